using System.Runtime.InteropServices;

namespace OcrsDsl.Solvers;

/// <summary>A program's columns as they now stand: first its problem's, with any changes, and then the extra ones.</summary>
internal sealed class ProgramColumns(LinearProblem problem)
{
    /// <summary>The new number of a column that was removed.</summary>
    public const int Removed = -1;

    private readonly List<double> profit = [.. problem.Profit];
    private readonly List<double> lower = [.. problem.Lower];
    private readonly List<double> upper = [.. problem.Upper];
    private readonly List<ExtraColumn> extras = [];
    private int crossedCount = problem.ColumnsWhere(column => problem.Lower[column] > problem.Upper[column]).Count();

    public int Count => profit.Count;

    public bool HasCrossedBounds => crossedCount > 0;

    public double ProfitOf(int column) => profit[column];

    public double LowerOf(int column) => lower[column];

    public double UpperOf(int column) => upper[column];

    public void SetProfit(int column, double value) => profit[column] = value;

    public void SetBounds(int column, double least, double most)
    {
        if (lower[column] > upper[column])
        {
            crossedCount--;
        }

        lower[column] = least;
        upper[column] = most;
        if (least > most)
        {
            crossedCount++;
        }
    }

    public void Add(ExtraColumn column)
    {
        extras.Add(column);
        profit.Add(column.Profit);
        lower.Add(0);
        upper.Add(double.PositiveInfinity);
    }

    /// <summary>Removes some extras and moves the later ones down. Returns each extra's new column, or <see cref="Removed"/>.</summary>
    public int[] RemoveExtras(bool[] isRemoved)
    {
        var newColumns = new int[isRemoved.Length];
        var keptCount = 0;
        for (var extra = 0; extra < isRemoved.Length; extra++)
        {
            if (isRemoved[extra])
            {
                newColumns[extra] = Removed;
                continue;
            }

            MoveExtra(extra, keptCount);
            newColumns[extra] = problem.Columns + keptCount;
            keptCount++;
        }

        CollectionsMarshal.SetCount(extras, keptCount);
        CollectionsMarshal.SetCount(profit, problem.Columns + keptCount);
        CollectionsMarshal.SetCount(lower, problem.Columns + keptCount);
        CollectionsMarshal.SetCount(upper, problem.Columns + keptCount);
        return newColumns;
    }

    public double ReducedProfit(int column, double[] duals)
    {
        if (IsExtra(column))
        {
            return ExtraAt(column).ReducedProfit(duals);
        }

        return profit[column] - problem.CostOf(column, duals);
    }

    /// <summary>Some columns in full, to be added to a solver.</summary>
    public ColumnBatch BatchOf(int[] columns)
    {
        var start = new int[columns.Length + 1];
        for (var i = 0; i < columns.Length; i++)
        {
            start[i + 1] = start[i] + RowsOf(columns[i]).Length;
        }

        var rows = new int[start[^1]];
        var coefficients = new double[start[^1]];
        for (var i = 0; i < columns.Length; i++)
        {
            RowsOf(columns[i]).CopyTo(rows.AsSpan(start[i]));
            CoefficientsOf(columns[i]).CopyTo(coefficients.AsSpan(start[i]));
        }

        return new(Pick(profit, columns), Pick(lower, columns), Pick(upper, columns), start, rows, coefficients);
    }

    /// <summary>The profits and bounds of some columns that a solver holds in these slots.</summary>
    public ColumnChanges ChangesOf(int[] columns, int[] slots) =>
        new(slots, Pick(profit, columns), Pick(lower, columns), Pick(upper, columns));

    private static double[] Pick(List<double> values, int[] columns) => Array.ConvertAll(columns, column => values[column]);

    private bool IsExtra(int column) => column >= problem.Columns;

    private ExtraColumn ExtraAt(int column) => extras[column - problem.Columns];

    private ReadOnlySpan<int> RowsOf(int column) => IsExtra(column) ? ExtraAt(column).Rows : problem.RowsOf(column);

    private ReadOnlySpan<double> CoefficientsOf(int column) =>
        IsExtra(column) ? ExtraAt(column).Coefficients : problem.CoefficientsOf(column);

    private void MoveExtra(int from, int to)
    {
        var first = problem.Columns;
        extras[to] = extras[from];
        profit[first + to] = profit[first + from];
        lower[first + to] = lower[first + from];
        upper[first + to] = upper[first + from];
    }
}
