namespace OcrsDsl.Solvers;

/// <summary>What one more unit of a row's limit is worth.</summary>
/// <param name="Row">The model's row.</param>
/// <param name="Dual">The rate at the plan. Where the plan sits on a corner, a whole unit can be worth less.</param>
/// <param name="Gain">The gain found by solving again, or null where that was not done or has no plan.</param>
internal sealed record Worth(int Row, double Dual, double? Gain);

/// <summary>Values limits in a linear model, with its switches held as a plan has them and fractions allowed.</summary>
internal static class Sensitivity
{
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
        var (objective, budget, all) = (new Objective(model), new Budget(options, model.Columns.Count), model.Rows);
        if (objective.Products.Length > 0)
        {
            return [];
        }

        var held = new double[model.Columns.Count];
        foreach (var row in model.Switched)
        {
            held[row.Guard.Column] = switches(model.Columns.Labels[row.Guard.Column]);
        }

        // A row that is switched off has a constant sized for the fleet as it is, and could bind one more container.
        var off = model.Switched.Where(row => held[row.Guard.Column] > 0.5 != row.Guard.IsOn).Select(row => row.Row).ToHashSet();
        var problem = LinearProblem
            .Of(all, model.Columns, objective.Linear, objective.Constant, off.Contains, rows.Contains)
            .Fixing(model.Switched.Select(row => row.Guard.Column), held);
        using var program = new LinearProgram(problem, budget);
        if (program.Solve() != Outcome.Optimal)
        {
            return [];
        }

        var profit = program.Profit;
        int Direction(int row) => double.IsFinite(all.Upper[row]) ? 1 : -1;
        var rates = rows.Except(off)
            .Order()
            .Select(row => new Worth(row, Direction(row) * program.Duals[problem.RowOf[row]], null))
            .ToLookup(worth => all.Lower[worth.Row] == all.Upper[worth.Row]);
        return
        [
            .. rates[true]
                .Concat(rates[false].Where(worth => worth.Dual > 1e-7).OrderByDescending(worth => worth.Dual).Take(mostInequalities))
                .Select(Confirmed),
        ];

        Worth Confirmed(Worth worth)
        {
            var row = worth.Row;
            program.SetRowBounds(problem.RowOf[row], all.Lower[row] + Direction(row), all.Upper[row] + Direction(row));
            var gain = !budget.IsSpent && program.Solve() == Outcome.Optimal ? program.Profit - profit : (double?)null;
            program.SetRowBounds(problem.RowOf[row], all.Lower[row], all.Upper[row]);
            return worth with { Gain = gain };
        }
    }
}
