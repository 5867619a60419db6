namespace OcrsDsl.Solvers;

/// <summary>Turns a model's rows, which are stored by row, into the bounds and the columns of a problem.</summary>
internal sealed class LinearProblemBuilder(Rows rows, Columns columns)
{
    // Rounding can leave a limit of 0 a hair below a bound of 0.
    private const double Hair = 1e-9;

    // A row whose coefficients are all below this is scaled up, since a solver's tolerance on a row is a fixed amount.
    private const double LeastUnscaledCoefficient = 0.01;

    private readonly double[] lower = [.. columns.Lower];
    private readonly double[] upper = [.. columns.Upper];
    private readonly List<int> keptRows = [];

    /// <summary>What a row allows the variable at one place in it, when the other terms come to <paramref name="rest"/>.</summary>
    public static ValueRange RangeUnder(Rows rows, int row, int place, double rest)
    {
        var coefficient = rows.CoefficientsOf(row)[place];
        var fromLower = (rows.Lower[row] - rest) / coefficient;
        var fromUpper = (rows.Upper[row] - rest) / coefficient;
        return new(Math.Min(fromLower, fromUpper), Math.Max(fromLower, fromUpper));
    }

    /// <summary>What two ranges have in common. Ends that cross only by the rounding of numbers of that size are made to meet.</summary>
    public static ValueRange Narrowed(ValueRange range, ValueRange allowed, double sizeOfRest)
    {
        var least = Math.Max(range.Least, allowed.Least);
        var most = Math.Min(range.Most, allowed.Most);
        var hair = Hair + new RowSize(sizeOfRest + Math.Abs(least), Steepest: 1).LastDigits;
        var crossesByHair = most < least && most > least - hair;
        return new(least, crossesByHair ? least : most);
    }

    /// <summary>Narrows the bounds of the only variable in a row.</summary>
    public void AddAsBound(int row) => Narrow(row, place: 0, rest: 0);

    /// <summary>Narrows the bounds of one of a row's two variables, where the other is held at a value.</summary>
    public void AddAsBound(int row, int heldColumn, double value)
    {
        var heldPlace = rows.ColumnsOf(row).IndexOf(heldColumn);
        Narrow(row, place: 1 - heldPlace, rest: rows.CoefficientsOf(row)[heldPlace] * value);
    }

    public void AddAsRow(int row) => keptRows.Add(row);

    public LinearProblem Build(double[] profit, double constant)
    {
        var start = ColumnStarts();
        var entryCount = start[^1];
        double[] scales = [.. keptRows.Select(ScaleOf)];
        var problem = new LinearProblem
        {
            Profit = profit,
            Constant = constant,
            Lower = lower,
            Upper = upper,
            IsWhole = [.. columns.IsWhole],
            RowLower = [.. keptRows.Select((row, place) => scales[place] * rows.Lower[row])],
            RowUpper = [.. keptRows.Select((row, place) => scales[place] * rows.Upper[row])],
            RowScale = scales,
            RowOf = PlacesOfRows(),
            Start = start,
            Row = new int[entryCount],
            Coefficient = new double[entryCount],
        };
        FillEntries(problem);
        return problem;
    }

    private void Narrow(int row, int place, double rest)
    {
        var column = rows.ColumnsOf(row)[place];
        var sizeOfRest = Math.Abs(rest / rows.CoefficientsOf(row)[place]);
        (lower[column], upper[column]) = Narrowed(new(lower[column], upper[column]), RangeUnder(rows, row, place, rest), sizeOfRest);
    }

    // A power of two, so that scaling loses no digit. A whole column's coefficient may be a large constant, and counts last.
    private double ScaleOf(int row)
    {
        var ofFractional = 0.0;
        var ofAny = 0.0;
        foreach (var (column, coefficient) in rows.EntriesOf(row))
        {
            ofAny = Math.Max(ofAny, Math.Abs(coefficient));
            ofFractional = columns.IsWhole[column] ? ofFractional : Math.Max(ofFractional, Math.Abs(coefficient));
        }

        var largest = ofFractional > 0 ? ofFractional : ofAny;
        return largest is > 0 and < LeastUnscaledCoefficient ? Math.ScaleB(1, -Math.ILogB(largest)) : 1;
    }

    private int[] ColumnStarts()
    {
        var start = new int[columns.Count + 1];
        foreach (var row in keptRows)
        {
            foreach (var column in rows.ColumnsOf(row))
            {
                start[column + 1]++;
            }
        }

        for (var column = 0; column < columns.Count; column++)
        {
            start[column + 1] += start[column];
        }

        return start;
    }

    private int[] PlacesOfRows()
    {
        var places = new int[rows.Count];
        Array.Fill(places, LinearProblem.NoRow);
        for (var place = 0; place < keptRows.Count; place++)
        {
            places[keptRows[place]] = place;
        }

        return places;
    }

    private void FillEntries(LinearProblem problem)
    {
        int[] nextFree = [.. problem.Start];
        foreach (var row in keptRows)
        {
            var scale = problem.RowScale[problem.RowOf[row]];
            for (var at = rows.Start[row]; at < rows.Start[row + 1]; at++)
            {
                var column = rows.Column[at];
                var entry = nextFree[column];
                problem.Row[entry] = problem.RowOf[row];
                problem.Coefficient[entry] = scale * rows.Coefficient[at];
                nextFree[column]++;
            }
        }
    }
}
