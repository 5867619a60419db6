namespace OcrsDsl.Solvers;

/// <summary>A model's linear part by columns, to be maximised. A row with one variable becomes a bound on it.</summary>
internal sealed record LinearProblem
{
    /// <summary>In <see cref="RowOf"/>, a row that was left out or became a bound.</summary>
    public const int NoRow = -1;

    // With fewer columns than this, or fewer for each row, handing the solver all of them costs less than choosing.
    private const int FewestColumnsOfWide = 20_000;
    private const int ColumnsPerRowOfWide = 4;

    // A value that a solver found may lie this far outside its bounds.
    private const double BoundTolerance = 1e-6;

    public required double[] Profit { get; init; }

    public required double Constant { get; init; }

    public required double[] Lower { get; init; }

    public required double[] Upper { get; init; }

    public required bool[] IsWhole { get; init; }

    public required double[] RowLower { get; init; }

    public required double[] RowUpper { get; init; }

    /// <summary>Where each column's entries start in <see cref="Row"/> and <see cref="Coefficient"/>, and where the last ends.</summary>
    public required int[] Start { get; init; }

    public required int[] Row { get; init; }

    public required double[] Coefficient { get; init; }

    /// <summary>Where each of the model's rows is, or <see cref="NoRow"/>.</summary>
    public required int[] RowOf { get; init; }

    public int Columns => Profit.Length;

    public int Rows => RowLower.Length;

    /// <summary>Whether it is large, with far more columns than a plan can use.</summary>
    public bool IsWide => Columns >= FewestColumnsOfWide && Columns > ColumnsPerRowOfWide * Rows;

    public bool HasWholeColumns => IsWhole.Contains(true);

    /// <param name="model">The model.</param>
    /// <param name="objective">Its objective, whose products are the caller's to deal with.</param>
    /// <param name="omits">Rows to leave out.</param>
    /// <param name="stays">Rows that stay rows even with one variable.</param>
    public static LinearProblem Of(Model model, Objective objective, Predicate<int>? omits = null, Predicate<int>? stays = null) =>
        Of(model.Rows, model.Columns, objective.Linear, objective.Constant, omits, stays);

    /// <summary>The problem of finding any plan at all.</summary>
    public static LinearProblem WithoutProfit(Model model, Predicate<int>? omits = null, Predicate<int>? stays = null) =>
        Of(model.Rows, model.Columns, new double[model.Columns.Count], constant: 0, omits, stays);

    public static LinearProblem Of(
        Rows rows,
        Columns columns,
        double[] profit,
        double constant,
        Predicate<int>? omits = null,
        Predicate<int>? stays = null
    )
    {
        var builder = new LinearProblemBuilder(rows, columns);
        for (var row = 0; row < rows.Count; row++)
        {
            if (omits?.Invoke(row) == true)
            {
                continue;
            }

            if (rows.ColumnsOf(row).Length == 1 && stays?.Invoke(row) != true)
            {
                builder.AddAsBound(row);
            }
            else
            {
                builder.AddAsRow(row);
            }
        }

        return builder.Build(profit, constant);
    }

    public ReadOnlySpan<int> RowsOf(int column) => Row.AsSpan(Start[column]..Start[column + 1]);

    public ReadOnlySpan<double> CoefficientsOf(int column) => Coefficient.AsSpan(Start[column]..Start[column + 1]);

    public IEnumerable<int> ColumnsWhere(Func<int, bool> test) => Enumerable.Range(0, Columns).Where(test);

    public IEnumerable<int> WholeColumns() => ColumnsWhere(column => IsWhole[column]);

    /// <summary>The limit of a row that a dual of this sign puts a price on. If that is infinite, the sign is wrong.</summary>
    public double LimitPricedBy(int row, double dual) => dual > 0 ? RowUpper[row] : RowLower[row];

    /// <summary>A column's profit less what its entries cost at these duals.</summary>
    public double ReducedProfit(int column, double[] duals)
    {
        // Locals, so that the loop reads no fields: every search spends much of its time here.
        var rows = Row;
        var coefficients = Coefficient;
        var end = Start[column + 1];
        var profit = Profit[column];
        for (var at = Start[column]; at < end; at++)
        {
            profit -= coefficients[at] * duals[rows[at]];
        }

        return profit;
    }

    public bool HasSameMatrixAs(LinearProblem other) =>
        Rows == other.Rows
        && Start.AsSpan().SequenceEqual(other.Start)
        && Row.AsSpan().SequenceEqual(other.Row)
        && Coefficient.AsSpan().SequenceEqual(other.Coefficient);

    /// <summary>A copy whose columns' profits and bounds the caller may change. The matrix is shared.</summary>
    public LinearProblem WithOwnProfitsAndBounds() => this with { Profit = [.. Profit], Lower = [.. Lower], Upper = [.. Upper] };

    /// <summary>The same problem with some columns held at values. It has no plan if one of those is out of bounds.</summary>
    public LinearProblem Fixing(IEnumerable<int> columns, double[] values)
    {
        double[] lower = [.. Lower];
        double[] upper = [.. Upper];
        foreach (var column in columns)
        {
            var value = values[column];
            var isOutside = value < Lower[column] - BoundTolerance || value > Upper[column] + BoundTolerance;

            // Crossed bounds are how a problem says that it has no plan.
            lower[column] = isOutside ? 1 : value;
            upper[column] = isOutside ? 0 : value;
        }

        return this with
        {
            Lower = lower,
            Upper = upper,
        };
    }
}
