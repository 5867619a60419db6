namespace OcrsDsl;

/// <summary>What each variable's range must be, inferred from the rows one at a time.</summary>
internal sealed class Bounds(Columns columns)
{
    private readonly double[] lower = [.. columns.Lower];
    private readonly double[] upper = [.. columns.Upper.Zip(columns.NeverAbove, Math.Min)];

    public bool IsUnbounded(int column) => !double.IsFinite(upper[column] - lower[column]);

    /// <summary>Narrows a row's variables to what the others leave room for.</summary>
    public bool Tighten(Rows rows, int row)
    {
        var changed = Tighten(rows, row, 1, rows.Upper[row]);
        return Tighten(rows, row, -1, -rows.Lower[row]) || changed;
    }

    /// <summary>Narrows variables to what one set of rows or the other allows.</summary>
    public bool TightenToEither(Rows rows, int[] first, int[] second)
    {
        var touched = ColumnsOf(rows, [.. first, .. second]);
        var (one, other) = (Supposing(rows, first, () => Save(touched)), Supposing(rows, second, () => Save(touched)));
        var changed = false;
        for (var i = 0; i < touched.Length; i++)
        {
            changed |= Narrow(touched[i], Math.Min(one[i].Lower, other[i].Lower), Math.Max(one[i].Upper, other[i].Upper));
        }

        return changed;
    }

    /// <summary>Narrows the helper of a Max to the most that any of its rows can push it up to, since it need never be more.</summary>
    public bool TightenToGreatest(Rows rows, int column, int[] floors)
    {
        double Most(int row) =>
            rows.Lower[row]
            - Enumerable
                .Range(rows.Start[row], rows.Start[row + 1] - rows.Start[row])
                .Where(at => rows.Column[at] != column)
                .Sum(at => Least(rows.Column[at], rows.Coefficient[at]));
        return Narrow(column, double.NegativeInfinity, floors.Select(Most).Append(columns.Lower[column]).Max());
    }

    /// <summary>The range of a row's terms while some other rows hold.</summary>
    public (double Least, double Most) RangeGiven(Rows rows, int row, int[] others)
    {
        var (least, most) = Supposing(rows, others, () => (Least(rows, row, 1), -Least(rows, row, -1)));

        // Another row over the very same terms bounds their sum, which the ranges of single variables cannot show.
        foreach (
            var same in others.Where(other =>
                rows.ColumnsOf(other).SequenceEqual(rows.ColumnsOf(row))
                && rows.CoefficientsOf(other).SequenceEqual(rows.CoefficientsOf(row))
            )
        )
        {
            (least, most) = (Math.Max(least, rows.Lower[same]), Math.Min(most, rows.Upper[same]));
        }

        return (least, most);
    }

    private static int[] ColumnsOf(Rows rows, int[] some) => [.. some.SelectMany(row => rows.ColumnsOf(row).ToArray()).Distinct()];

    private (double Lower, double Upper)[] Save(int[] some) => Array.ConvertAll(some, column => (lower[column], upper[column]));

    private T Supposing<T>(Rows rows, int[] supposed, Func<T> read)
    {
        var touched = ColumnsOf(rows, supposed);
        var saved = Save(touched);
        foreach (var row in supposed.Concat(supposed))
        {
            Tighten(rows, row);
        }

        var result = read();
        for (var i = 0; i < touched.Length; i++)
        {
            (lower[touched[i]], upper[touched[i]]) = saved[i];
        }

        return result;
    }

    private double Least(int column, double coefficient) => coefficient * (coefficient > 0 ? lower[column] : upper[column]);

    private double Least(Rows rows, int row, int sign)
    {
        var total = 0.0;
        for (var at = rows.Start[row]; at < rows.Start[row + 1]; at++)
        {
            total += Least(rows.Column[at], sign * rows.Coefficient[at]);
        }

        return total;
    }

    // From sign * terms <= limit.
    private bool Tighten(Rows rows, int row, int sign, double limit)
    {
        if (!double.IsFinite(limit))
        {
            return false;
        }

        var (finite, unbounded, changed) = (0.0, 0, false);
        for (var at = rows.Start[row]; at < rows.Start[row + 1]; at++)
        {
            var least = Least(rows.Column[at], sign * rows.Coefficient[at]);
            (finite, unbounded) = double.IsFinite(least) ? (finite + least, unbounded) : (finite, unbounded + 1);
        }

        for (var at = rows.Start[row]; at < rows.Start[row + 1] && unbounded <= 1; at++)
        {
            var (column, coefficient) = (rows.Column[at], sign * rows.Coefficient[at]);
            var own = Least(column, coefficient);
            if (unbounded == 1 && double.IsFinite(own))
            {
                continue;
            }

            var bound = (limit - finite + (unbounded == 1 ? 0 : own)) / coefficient;
            changed |= coefficient > 0 ? Narrow(column, double.NegativeInfinity, bound) : Narrow(column, bound, double.PositiveInfinity);
        }

        return changed;
    }

    // Bounds never cross: rows that contradict each other are for the solver to find.
    private bool Narrow(int column, double least, double most)
    {
        var (oldLower, oldUpper) = (lower[column], upper[column]);
        lower[column] = Math.Min(Math.Max(oldLower, least), oldUpper);
        upper[column] = Math.Max(Math.Min(oldUpper, most), lower[column]);
        return lower[column] > oldLower + 1e-6 || upper[column] < oldUpper - 1e-6;
    }
}
