namespace OcrsDsl.Solvers;

/// <summary>Values limits in a linear model, with its switches held as a plan has them and fractions allowed.</summary>
internal sealed class Sensitivity
{
    // An inequality with a smaller dual has it only from rounding, and does not bind.
    private const double LeastDual = 1e-7;

    private readonly Rows modelRows;
    private readonly LinearProblem problem;
    private readonly LinearProgram program;
    private readonly Budget budget;
    private readonly double profitOfPlan;

    private Sensitivity(Rows modelRows, LinearProblem problem, LinearProgram solved, Budget budget)
    {
        this.modelRows = modelRows;
        this.problem = problem;
        this.budget = budget;
        program = solved;
        profitOfPlan = solved.Profit;
    }

    /// <param name="model">A model with no products.</param>
    /// <param name="switches">The value of each switch, by its label.</param>
    /// <param name="rows">The rows to value. An equality is raised, and an inequality loosened.</param>
    /// <param name="mostInequalities">How many of the inequalities, those with the highest duals, to confirm and return.</param>
    /// <param name="options">The solver, and when to stop confirming.</param>
    public static List<Worth> Of(
        Model model,
        Func<Label, double> switches,
        IReadOnlySet<int> rows,
        int mostInequalities,
        SolveOptions options
    )
    {
        var objective = new Objective(model);
        if (objective.Products.Length > 0)
        {
            return [];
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
        var problem = LinearProblem.Of(model, objective, omits: rowsOff.Contains, stays: rows.Contains).Fixing(switchColumns, held);
        using var program = new LinearProgram(problem, budget);
        if (program.Solve() != Outcome.Optimal)
        {
            return [];
        }

        return new Sensitivity(model.Rows, problem, program, budget).Value(rows.Except(rowsOff), mostInequalities);
    }

    private static HashSet<int> RowsSwitchedOff(Model model, double[] values)
    {
        var off = model.Switched.Where(row => Switch.IsOn(values[row.Guard.Column]) != row.Guard.IsOn);
        return [.. off.Select(row => row.Row)];
    }

    private List<Worth> Value(IEnumerable<int> rows, int mostInequalities)
    {
        // Every dual is read before the first confirming solve replaces them.
        var rates = rows.Order().Select(RateOf).ToList();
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

    private bool IsOfEquality(Worth worth) => modelRows.Lower[worth.Row] == modelRows.Upper[worth.Row];

    /// <summary>Which way a row's limit moves: up, unless it has only a lower one.</summary>
    private int DirectionOf(int row) => double.IsFinite(modelRows.Upper[row]) ? 1 : -1;

    private double ScaleOf(int row) => problem.RowScale[problem.RowOf[row]];

    private Worth RateOf(int row) => new(row, DirectionOf(row) * ScaleOf(row) * program.Duals[problem.RowOf[row]], Gain: null);

    private double? GainFromOneMore(int row)
    {
        var lower = problem.RowLower[problem.RowOf[row]];
        var upper = problem.RowUpper[problem.RowOf[row]];
        var unit = DirectionOf(row) * ScaleOf(row);
        program.SetRowBounds(problem.RowOf[row], lower + unit, upper + unit);

        double? gain = null;
        if (!budget.IsSpent && program.Solve() == Outcome.Optimal)
        {
            gain = program.Profit - profitOfPlan;
        }

        program.SetRowBounds(problem.RowOf[row], lower, upper);
        return gain;
    }
}
