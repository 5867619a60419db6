namespace OcrsDsl;

/// <summary>
/// What each variable's range must be, inferred from the rows one at a time. Each way of tightening returns whether a bound moved.
/// </summary>
internal sealed class InferredBounds(Columns columns)
{
    private readonly double[] lower = [.. columns.Lower];
    private readonly double[] upper = [.. columns.Upper.Zip(columns.NeverAbove, Math.Min)];

    public bool IsUnbounded(int column) => !double.IsFinite(upper[column] - lower[column]);

    /// <summary>Narrows a row's variables to what the others leave room for.</summary>
    public bool Tighten(Rows rows, int row)
    {
        var changedByUpper = TightenToLimit(rows, row, sign: 1, rows.Upper[row]);
        var changedByLower = TightenToLimit(rows, row, sign: -1, -rows.Lower[row]);
        return changedByUpper || changedByLower;
    }

    /// <summary>Narrows variables to what one set of rows or the other allows.</summary>
    public bool TightenToEither(Rows rows, int[] first, int[] second)
    {
        var touched = ColumnsOf(rows, [.. first, .. second]);
        var underFirst = RangesGiven(rows, touched, first);
        var underSecond = RangesGiven(rows, touched, second);
        var changed = false;
        for (var i = 0; i < touched.Length; i++)
        {
            var least = Math.Min(underFirst[i].Least, underSecond[i].Least);
            var most = Math.Max(underFirst[i].Most, underSecond[i].Most);
            changed |= Narrow(touched[i], least, most);
        }

        return changed;
    }

    /// <summary>Narrows the helper of a Max to the most that any of its rows can push it up to, since it need never be more.</summary>
    public bool TightenToGreatest(Rows rows, int column, int[] floors)
    {
        var highestFloors = floors.Select(row => HighestFloor(rows, row, column));
        var most = highestFloors.Append(columns.Lower[column]).Max();
        return Narrow(column, double.NegativeInfinity, most);
    }

    /// <summary>The range of a row's terms while some other rows hold.</summary>
    public ValueRange RangeGiven(Rows rows, int row, int[] others)
    {
        var saved = Suppose(rows, others);
        var least = LeastOfRow(rows, row, sign: 1);
        var most = -LeastOfRow(rows, row, sign: -1);
        Restore(saved);

        // Another row over the very same terms bounds their sum, which the ranges of single variables cannot show.
        foreach (var other in others)
        {
            if (HaveSameTerms(rows, row, other))
            {
                least = Math.Max(least, rows.Lower[other]);
                most = Math.Min(most, rows.Upper[other]);
            }
        }

        return new ValueRange(least, most);
    }

    private static int[] ColumnsOf(Rows rows, int[] some) => [.. some.SelectMany(row => rows.ColumnsOf(row).ToArray()).Distinct()];

    private static bool HaveSameTerms(Rows rows, int row, int other) =>
        rows.ColumnsOf(other).SequenceEqual(rows.ColumnsOf(row)) && rows.CoefficientsOf(other).SequenceEqual(rows.CoefficientsOf(row));

    private ValueRange[] RangesOf(int[] some) => Array.ConvertAll(some, column => new ValueRange(lower[column], upper[column]));

    /// <summary>The ranges of some variables while some rows hold.</summary>
    private ValueRange[] RangesGiven(Rows rows, int[] some, int[] supposed)
    {
        var saved = Suppose(rows, supposed);
        var ranges = RangesOf(some);
        Restore(saved);
        return ranges;
    }

    /// <summary>Tightens as if these rows held, and returns what undoes that.</summary>
    private SavedRanges Suppose(Rows rows, int[] supposed)
    {
        var touched = ColumnsOf(rows, supposed);
        var saved = new SavedRanges(touched, RangesOf(touched));

        // Twice over, so that each row can use what the later ones show.
        foreach (var row in supposed.Concat(supposed))
        {
            Tighten(rows, row);
        }

        return saved;
    }

    private void Restore(SavedRanges saved)
    {
        for (var i = 0; i < saved.Columns.Length; i++)
        {
            var column = saved.Columns[i];
            lower[column] = saved.Ranges[i].Least;
            upper[column] = saved.Ranges[i].Most;
        }
    }

    private double LeastOfTerm(int column, double coefficient) => coefficient * (coefficient > 0 ? lower[column] : upper[column]);

    private double LeastOfRow(Rows rows, int row, int sign)
    {
        var total = 0.0;
        foreach (var (column, coefficient) in rows.EntriesOf(row))
        {
            total += LeastOfTerm(column, sign * coefficient);
        }

        return total;
    }

    /// <summary>The most that a row <c>helper + others &gt;= limit</c> can ask of the helper.</summary>
    private double HighestFloor(Rows rows, int row, int helper)
    {
        var leastOfOthers = 0.0;
        foreach (var (column, coefficient) in rows.EntriesOf(row))
        {
            if (column != helper)
            {
                leastOfOthers += LeastOfTerm(column, coefficient);
            }
        }

        return rows.Lower[row] - leastOfOthers;
    }

    /// <summary>From <c>sign * terms &lt;= limit</c>: no term can pass the limit less the least that the others come to.</summary>
    private bool TightenToLimit(Rows rows, int row, int sign, double limit)
    {
        if (!double.IsFinite(limit))
        {
            return false;
        }

        var least = LeastOfBoundedTerms(rows, row, sign, out var unboundedTerms);
        if (unboundedTerms > 1)
        {
            return false;
        }

        var changed = false;
        foreach (var (column, coefficient) in rows.EntriesOf(row))
        {
            var signed = sign * coefficient;
            var ownLeast = LeastOfTerm(column, signed);
            var anotherIsUnbounded = unboundedTerms == 1 && double.IsFinite(ownLeast);
            if (anotherIsUnbounded)
            {
                continue;
            }

            var ownShare = unboundedTerms == 0 ? ownLeast : 0;
            changed |= NarrowTerm(column, signed, most: limit - least + ownShare);
        }

        return changed;
    }

    private double LeastOfBoundedTerms(Rows rows, int row, int sign, out int unboundedTerms)
    {
        var total = 0.0;
        unboundedTerms = 0;
        foreach (var (column, coefficient) in rows.EntriesOf(row))
        {
            var least = LeastOfTerm(column, sign * coefficient);
            if (double.IsFinite(least))
            {
                total += least;
            }
            else
            {
                unboundedTerms++;
            }
        }

        return total;
    }

    private bool NarrowTerm(int column, double coefficient, double most)
    {
        var bound = most / coefficient;
        if (coefficient > 0)
        {
            return Narrow(column, double.NegativeInfinity, bound);
        }

        return Narrow(column, bound, double.PositiveInfinity);
    }

    // Bounds never cross: rows that contradict each other are for the solver to find.
    private bool Narrow(int column, double least, double most)
    {
        var oldLower = lower[column];
        var oldUpper = upper[column];
        lower[column] = Math.Min(Math.Max(oldLower, least), oldUpper);
        upper[column] = Math.Max(Math.Min(oldUpper, most), lower[column]);

        var lowerRose = lower[column] > oldLower + LinearisingTuning.LeastBoundChange;
        var upperFell = upper[column] < oldUpper - LinearisingTuning.LeastBoundChange;
        return lowerRose || upperFell;
    }

    private readonly record struct SavedRanges(int[] Columns, ValueRange[] Ranges);
}
