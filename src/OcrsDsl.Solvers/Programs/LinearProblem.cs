using System.Runtime.CompilerServices;

namespace OcrsDsl.Solvers;

/// <summary>A model's linear part by columns, to be maximised. A row with one variable becomes a bound on it.</summary>
internal sealed record LinearProblem
{
    /// <summary>In <see cref="RowOf"/>, a row that was left out or became a bound.</summary>
    public const int NoRow = -1;

    // With fewer columns than this, or fewer for each row, handing the solver all of them costs less than choosing.
    private const int FewestColumnsOfWide = 20_000;
    private const int ColumnsPerRowOfWide = 4;

    // From this many rows on, a basis of split returns or of positions factors densely.
    private const int FewestRowsOfTall = 3_000;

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

    /// <summary>What each row here was multiplied by. It is 1 but for a row in units so small that tolerances would swallow it.</summary>
    public required double[] RowScale { get; init; }

    public int Columns => Profit.Length;

    public int Rows => RowLower.Length;

    /// <summary>Whether it is large, with far more columns than a plan can use.</summary>
    public bool IsWide => Columns >= FewestColumnsOfWide && Columns > ColumnsPerRowOfWide * Rows;

    /// <summary>Whether it also has so many rows that each step of a general simplex method is slow.</summary>
    public bool IsWideAndTall => IsWide && Rows >= FewestRowsOfTall;

    public bool HasWholeColumns => IsWhole.Contains(true);

    /// <param name="model">The model.</param>
    /// <param name="objective">Its objective, whose products are the caller's to deal with.</param>
    /// <param name="omits">Rows to leave out.</param>
    /// <param name="stays">Rows that stay rows even with one variable.</param>
    public static LinearProblem Of(Model model, Objective objective, Predicate<int>? omits = null, Predicate<int>? stays = null) =>
        Of(model.RowsToSolve, model.Columns, objective.Linear, objective.Constant, omits, SwitchedOr(model, stays));

    /// <summary>The problem of finding any plan at all.</summary>
    public static LinearProblem WithoutProfit(Model model, Predicate<int>? omits = null, Predicate<int>? stays = null) =>
        Of(model.RowsToSolve, model.Columns, new double[model.Columns.Count], constant: 0, omits, SwitchedOr(model, stays));

    /// <summary>
    /// The problem with some columns held at values. A row of one of them and one other variable becomes a bound: at held
    /// prices, that is every row of demand.
    /// </summary>
    public static LinearProblem Holding(Model model, Objective objective, IReadOnlySet<int> held, double[] values)
    {
        var rows = model.RowsToSolve;
        var isSwitched = SwitchedOr(model, stays: null);
        var builder = new LinearProblemBuilder(rows, model.Columns);
        for (var row = 0; row < rows.Count; row++)
        {
            switch (rows.ColumnsOf(row))
            {
                case [_] when !isSwitched(row):
                    builder.AddAsBound(row);
                    break;
                case [var first, var second] when !isSwitched(row) && held.Contains(first) != held.Contains(second):
                    var heldColumn = held.Contains(first) ? first : second;
                    builder.AddAsBound(row, heldColumn, values[heldColumn]);
                    break;
                default:
                    builder.AddAsRow(row);
                    break;
            }
        }

        return builder.Build(objective.Linear, objective.Constant).Fixing(held, values);
    }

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
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double ReducedProfit(int column, double[] duals) => Profit[column] - CostOf(column, duals);

    /// <summary>What a column's entries cost at these duals.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double CostOf(int column, double[] duals)
    {
        // Locals, so that the loop reads no fields: every search spends much of its time here.
        var rows = Row;
        var coefficients = Coefficient;
        var end = Start[column + 1];
        var cost = 0.0;
        for (var at = Start[column]; at < end; at++)
        {
            cost += coefficients[at] * duals[rows[at]];
        }

        return cost;
    }

    public double ProfitAt(double[] values) => Constant + Profit.Zip(values, (profit, value) => profit * value).Sum();

    public bool HasSameMatrixAs(LinearProblem other) =>
        Rows == other.Rows
        && Start.AsSpan().SequenceEqual(other.Start)
        && Row.AsSpan().SequenceEqual(other.Row)
        && Coefficient.AsSpan().SequenceEqual(other.Coefficient);

    /// <summary>A copy whose columns' profits and bounds the caller may change. The matrix is shared.</summary>
    public LinearProblem WithOwnProfitsAndBounds() => this with { Profit = [.. Profit], Lower = [.. Lower], Upper = [.. Upper] };

    /// <summary>The same problem with the bounds of whole columns moved in to whole numbers.</summary>
    public LinearProblem WithWholeBounds()
    {
        var rounded = WithOwnProfitsAndBounds();
        foreach (var column in WholeColumns())
        {
            rounded.Lower[column] = Math.Ceiling(Lower[column] - BoundTolerance);
            rounded.Upper[column] = Math.Floor(Upper[column] + BoundTolerance);
        }

        return rounded;
    }

    /// <summary>The same problem of a model, but with no plan inside the margin of a condition.</summary>
    public LinearProblem ClearOfMargins(Model model)
    {
        var clear = this with { RowLower = [.. RowLower], RowUpper = [.. RowUpper] };
        foreach (var row in model.Switched.Where(row => RowOf[row.Row] != NoRow))
        {
            var place = RowOf[row.Row];
            clear.RowLower[place] += RowScale[place] * row.Leeway;
            clear.RowUpper[place] -= RowScale[place] * row.Leeway;
        }

        return clear;
    }

    /// <summary>The problem of another aim, with one more row that keeps the present profit at or above a floor.</summary>
    public LinearProblem Seeking(double[] aim, double floor)
    {
        var start = new int[Start.Length];
        var rows = new List<int>(Row.Length + Columns);
        var coefficients = new List<double>(Row.Length + Columns);
        for (var column = 0; column < Columns; column++)
        {
            rows.AddRange(RowsOf(column));
            coefficients.AddRange(CoefficientsOf(column));
            if (Profit[column] != 0)
            {
                rows.Add(Rows);
                coefficients.Add(Profit[column]);
            }

            start[column + 1] = rows.Count;
        }

        return this with
        {
            Profit = aim,
            Constant = 0,
            RowLower = [.. RowLower, floor - Constant],
            RowUpper = [.. RowUpper, double.PositiveInfinity],
            RowScale = [.. RowScale, 1],
            Start = start,
            Row = [.. rows],
            Coefficient = [.. coefficients],
        };
    }

    /// <summary>The same problem with some columns taken out of every row.</summary>
    public LinearProblem WithoutEntriesOf(IReadOnlySet<int> columns)
    {
        var start = new int[Start.Length];
        var rows = new List<int>(Row.Length);
        var coefficients = new List<double>(Row.Length);
        for (var column = 0; column < Columns; column++)
        {
            if (!columns.Contains(column))
            {
                rows.AddRange(RowsOf(column));
                coefficients.AddRange(CoefficientsOf(column));
            }

            start[column + 1] = rows.Count;
        }

        return this with
        {
            Start = start,
            Row = [.. rows],
            Coefficient = [.. coefficients],
        };
    }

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

    // A switched row stays a row even where its constant is zero, so that it can still be switched off. Such rows come last.
    private static Predicate<int> SwitchedOr(Model model, Predicate<int>? stays)
    {
        var firstSwitched = model.Rows.Count - model.Switched.Count;
        return row => row >= firstSwitched || stays?.Invoke(row) == true;
    }
}
