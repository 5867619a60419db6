namespace OcrsDsl.Solvers;

/// <summary>Chooses among the equally good plans of a linear model by a second aim, so that the solver's whim does not.</summary>
internal static class TieBreak
{
    // A dual or reduced profit this small is the solver's rounding, and marks a tie.
    private const double TieTolerance = 1e-7;

    /// <summary>Of the best plans, one with the least total weight. Null if the model is not a linear program with a plan.</summary>
    public static Incumbent? Solve(Model model, IEnumerable<(int Column, double Weight)> weights, SolveOptions options)
    {
        var objective = new Objective(model);
        var problem = LinearProblem.Of(model, objective);
        if (objective.Products.Length > 0 || problem.HasWholeColumns)
        {
            return null;
        }

        using var program = new LinearProgram(problem, new Budget(options, model.Columns.Count));
        if (program.Solve() != Outcome.Optimal)
        {
            return null;
        }

        var firstPlan = program.Values;
        var best = new Incumbent(model, objective, options);
        best.Limit(program.Profit);

        // Every best plan leaves the rows with a dual, and the columns with a reduced profit, where this one has them.
        HoldRowsWithDuals(program, problem);
        var settledColumns = problem.ColumnsWhere(column => Math.Abs(program.ReducedProfit(column)) > TieTolerance);
        var bestPlans = problem.Fixing(settledColumns, firstPlan);
        program.Adopt(bestPlans with { Profit = SecondAim(weights, problem.Columns) });
        if (program.Solve() == Outcome.Optimal)
        {
            best.Offer(program.Values);
        }

        if (!best.HasPlan)
        {
            best.Offer(firstPlan);
        }

        return best.HasPlan ? best : null;
    }

    private static void HoldRowsWithDuals(LinearProgram program, LinearProblem problem)
    {
        for (var row = 0; row < problem.Rows; row++)
        {
            var dual = program.Duals[row];
            if (Math.Abs(dual) > TieTolerance)
            {
                var limit = problem.LimitPricedBy(row, dual);
                program.SetRowBounds(row, limit, limit);
            }
        }
    }

    private static double[] SecondAim(IEnumerable<(int Column, double Weight)> weights, int columns)
    {
        var profits = new double[columns];
        foreach (var (column, weight) in weights)
        {
            profits[column] = -weight;
        }

        return profits;
    }
}
