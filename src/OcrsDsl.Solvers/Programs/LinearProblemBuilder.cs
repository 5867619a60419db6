namespace OcrsDsl.Solvers;

/// <summary>Turns a model's rows, which are stored by row, into the bounds and the columns of a problem.</summary>
internal sealed class LinearProblemBuilder(Rows rows, Columns columns)
{
    // Rounding can leave a limit of 0 a hair below a bound of 0.
    private const double Hair = 1e-9;

    private readonly double[] lower = [.. columns.Lower];
    private readonly double[] upper = [.. columns.Upper];
    private readonly List<int> keptRows = [];

    /// <summary>Narrows the bounds of the only variable in a row.</summary>
    public void AddAsBound(int row)
    {
        var column = rows.ColumnsOf(row)[0];
        var coefficient = rows.CoefficientsOf(row)[0];
        var fromLower = rows.Lower[row] / coefficient;
        var fromUpper = rows.Upper[row] / coefficient;
        lower[column] = Math.Max(lower[column], Math.Min(fromLower, fromUpper));
        upper[column] = Math.Min(upper[column], Math.Max(fromLower, fromUpper));

        var crossesByHair = upper[column] < lower[column] && upper[column] > lower[column] - Hair;
        if (crossesByHair)
        {
            upper[column] = lower[column];
        }
    }

    public void AddAsRow(int row) => keptRows.Add(row);

    public LinearProblem Build(double[] profit, double constant)
    {
        var start = ColumnStarts();
        var entryCount = start[^1];
        var problem = new LinearProblem
        {
            Profit = profit,
            Constant = constant,
            Lower = lower,
            Upper = upper,
            IsWhole = [.. columns.IsWhole],
            RowLower = [.. keptRows.Select(row => rows.Lower[row])],
            RowUpper = [.. keptRows.Select(row => rows.Upper[row])],
            RowOf = PlacesOfRows(),
            Start = start,
            Row = new int[entryCount],
            Coefficient = new double[entryCount],
        };
        FillEntries(problem);
        return problem;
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
            for (var at = rows.Start[row]; at < rows.Start[row + 1]; at++)
            {
                var column = rows.Column[at];
                var entry = nextFree[column];
                problem.Row[entry] = problem.RowOf[row];
                problem.Coefficient[entry] = rows.Coefficient[at];
                nextFree[column]++;
            }
        }
    }
}
