namespace OcrsDsl.Solvers;

/// <summary>Values limits in a linear model, with its switches held as a plan has them and fractions allowed.</summary>
internal sealed class Sensitivity : IDisposable
{
    // An inequality with a smaller dual has it only from rounding, and does not bind.
    private const double LeastDual = 1e-7;

    private readonly Rows modelRows;
    private readonly BoundRows boundRows;
    private readonly LinearProblem problem;
    private readonly LinearProgram program;
    private readonly Budget budget;
    private readonly double profitOfPlan;

    private Sensitivity(Rows modelRows, BoundRows boundRows, LinearProblem problem, LinearProgram solved, Budget budget)
    {
        this.modelRows = modelRows;
        this.boundRows = boundRows;
        this.problem = problem;
        this.budget = budget;
        program = solved;
        profitOfPlan = solved.Profit;
    }

    /// <summary>Null if the model has products, or no best plan was found.</summary>
    /// <param name="model">The model.</param>
    /// <param name="switches">The value of each switch, by its label.</param>
    /// <param name="limits">The rows that <see cref="Value"/> may be asked about.</param>
    /// <param name="balances">The rows that <see cref="RatesOfMore"/> may be asked about.</param>
    /// <param name="options">The solver, and when to stop solving again.</param>
    public static Sensitivity? At(
        Model model,
        Func<Label, double> switches,
        IReadOnlySet<int> limits,
        IReadOnlySet<int> balances,
        SolveOptions options
    )
    {
        var objective = new Objective(model);
        if (objective.Products.Length > 0)
        {
            return null;
        }

        var budget = new Budget(options, model.Columns.Count);
        int[] switchColumns = [.. model.Switched.Select(row => row.Guard.Column)];
        var held = new double[model.Columns.Count];
        foreach (var column in switchColumns)
        {
            held[column] = switches(model.Columns.Labels[column]);
        }

        // A row that is switched off has a constant sized for the fleet as it is, and could bind one more container.
        var rowsOff = RowsSwitchedOff(model, held);
        var ofOneVariable = limits
            .Where(row => model.Rows.ColumnsOf(row).Length == 1)
            .Except(model.Switched.Select(row => row.Row))
            .ToHashSet();
        var without = LinearProblem.Of(
            model,
            objective,
            omits: row => rowsOff.Contains(row) || ofOneVariable.Contains(row),
            balances.Contains
        );
        var boundRows = new BoundRows(model.Rows, ofOneVariable, without);
        var problem = boundRows.Applied().Fixing(switchColumns, held);
        var program = new LinearProgram(problem, budget);
        if (program.Solve() != Outcome.Optimal)
        {
            program.Dispose();
            return null;
        }

        return new Sensitivity(model.Rows, boundRows, problem, program, budget);
    }

    /// <summary>Raises each equality and loosens each inequality by one. It reads the first solve's duals, so call it first.</summary>
    /// <param name="rows">The rows to value.</param>
    /// <param name="mostInequalities">How many of the inequalities, those with the highest duals, to confirm and return.</param>
    public List<Worth> Value(IEnumerable<int> rows, int mostInequalities)
    {
        // Every dual is read before the first confirming solve replaces them.
        var rates = rows.Where(row => IsInProblem(row) || boundRows.Contains(row)).Order().Select(RateOf).ToList();
        var equalities = rates.Where(IsOfEquality);
        var binding = rates.Where(worth => !IsOfEquality(worth) && worth.Dual > LeastDual);
        var dearest = binding.OrderByDescending(worth => worth.Dual).Take(mostInequalities);

        var confirmed = new List<Worth>();
        foreach (var worth in equalities.Concat(dearest))
        {
            confirmed.Add(worth with { Gain = GainFromOneMore(worth.Row) });
        }

        return confirmed;
    }

    /// <summary>
    /// The rate at which a little more of each equality adds to profit. On a corner a row has many duals, and a solver returns any.
    /// With every row raised by a nudge, it returns the least.
    /// </summary>
    public List<Worth> RatesOfMore(IReadOnlyList<int> equalities, double nudge)
    {
        var rows = equalities.Where(IsInProblem).ToList();
        rows.ForEach(row => Move(row, nudge));
        var isSolved = program.Solve() == Outcome.Optimal;
        rows.ForEach(row => Move(row, by: 0));

        // A limit may leave no room for the nudges.
        return isSolved || program.Solve() == Outcome.Optimal ? rows.ConvertAll(RateOf) : [];
    }

    /// <summary>The profit lost by holding columns at values: infinite if no plan has those, and null if the solve was stopped.</summary>
    public double? LossIfHeld(IReadOnlyList<(int Column, double Value)> held)
    {
        if (held.Any(each => each.Value < problem.Lower[each.Column] || each.Value > problem.Upper[each.Column]))
        {
            return double.PositiveInfinity;
        }

        foreach (var (column, value) in held)
        {
            program.SetBounds(column, value, value);
        }

        var outcome = budget.IsSpent ? Outcome.Stopped : program.Solve();
        foreach (var (column, _) in held)
        {
            program.SetBounds(column, problem.Lower[column], problem.Upper[column]);
        }

        return outcome switch
        {
            Outcome.Optimal => Math.Max(0, profitOfPlan - program.Profit),
            Outcome.Infeasible => double.PositiveInfinity,
            _ => null,
        };
    }

    public void Dispose() => program.Dispose();

    private static HashSet<int> RowsSwitchedOff(Model model, double[] values)
    {
        var off = model.Switched.Where(row => Switch.IsOn(values[row.Guard.Column]) != row.Guard.IsOn);
        return [.. off.Select(row => row.Row)];
    }

    private bool IsInProblem(int row) => problem.RowOf[row] != LinearProblem.NoRow;

    private bool IsOfEquality(Worth worth) => modelRows.Lower[worth.Row] == modelRows.Upper[worth.Row];

    /// <summary>Which way a row's limit moves: up, unless it has only a lower one.</summary>
    private int DirectionOf(int row) => double.IsFinite(modelRows.Upper[row]) ? 1 : -1;

    private double ScaleOf(int row) => problem.RowScale[problem.RowOf[row]];

    private Worth RateOf(int row)
    {
        var dual = boundRows.Contains(row) ? boundRows.DualOf(row, program) : ScaleOf(row) * program.Duals[problem.RowOf[row]];
        return new(row, DirectionOf(row) * dual, Gain: null);
    }

    private double? GainFromOneMore(int row)
    {
        Move(row, DirectionOf(row));
        var isSolved = !budget.IsSpent && program.Solve() == Outcome.Optimal;
        Move(row, by: 0);
        return isSolved ? program.Profit - profitOfPlan : null;
    }

    /// <summary>Sets a row's limits this far from where the model has them.</summary>
    private void Move(int row, double by)
    {
        if (boundRows.Contains(row))
        {
            var range = boundRows.RangeIfMoved(row, by);
            program.SetBounds(boundRows.ColumnOf(row), range.Least, range.Most);
            return;
        }

        var place = problem.RowOf[row];
        var scaled = by * ScaleOf(row);
        program.SetRowBounds(place, problem.RowLower[place] + scaled, problem.RowUpper[place] + scaled);
    }
}
