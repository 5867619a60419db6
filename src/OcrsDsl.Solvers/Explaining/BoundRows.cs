namespace OcrsDsl.Solvers;

/// <summary>
/// Rows of one variable that are to be valued. They act as bounds on their columns, since as rows they would spoil a network.
/// </summary>
/// <param name="modelRows">The model's rows.</param>
/// <param name="rows">Those of one variable.</param>
/// <param name="without">The problem that leaves them out.</param>
internal sealed class BoundRows(Rows modelRows, IReadOnlySet<int> rows, LinearProblem without)
{
    private readonly ILookup<int, int> rowsByColumn = rows.ToLookup(row => modelRows.ColumnsOf(row)[0]);

    public bool Contains(int row) => rows.Contains(row);

    public int ColumnOf(int row) => modelRows.ColumnsOf(row)[0];

    /// <summary>The problem with every row applied.</summary>
    public LinearProblem Applied()
    {
        var problem = without.WithOwnProfitsAndBounds();
        foreach (var ofColumn in rowsByColumn)
        {
            (problem.Lower[ofColumn.Key], problem.Upper[ofColumn.Key]) = RangeIfMoved(ofColumn.First(), by: 0);
        }

        return problem;
    }

    /// <summary>The range of a row's column, were the limits of that row to move by some amount.</summary>
    public ValueRange RangeIfMoved(int moved, double by)
    {
        var column = ColumnOf(moved);
        var range = new ValueRange(without.Lower[column], without.Upper[column]);
        foreach (var row in rowsByColumn[column])
        {
            range = LinearProblemBuilder.Narrowed(range, RangeUnder(row, row == moved ? by : 0), sizeOfRest: 0);
        }

        return range;
    }

    /// <summary>The dual that a row would have: its column's reduced profit, if this row is what holds the column back.</summary>
    public double DualOf(int row, LinearProgram solved)
    {
        var column = ColumnOf(row);
        var gain = solved.ReducedProfit(column);
        var own = RangeUnder(row, movedBy: 0);
        var ofAll = solved.RangeOf(column);
        var holdsBack = gain > 0 ? own.Most <= ofAll.Most : own.Least >= ofAll.Least;
        return holdsBack ? gain / modelRows.CoefficientsOf(row)[0] : 0;
    }

    private ValueRange RangeUnder(int row, double movedBy) => LinearProblemBuilder.RangeUnder(modelRows, row, place: 0, rest: -movedBy);
}
