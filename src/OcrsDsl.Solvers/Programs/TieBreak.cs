namespace OcrsDsl.Solvers;

/// <summary>Chooses among the equally good plans of a linear model by a second aim, so that the solver's whim does not.</summary>
internal static class TieBreak
{
    private const double Nothing = 1e-7;

    /// <summary>Of the best plans, one with the least total weight. Null if the model is not a linear program with a plan.</summary>
    public static Incumbent? Solve(Model model, IEnumerable<(int Column, double Weight)> weights, SolveOptions options)
    {
        var objective = new Objective(model);
        var (problem, budget) = (LinearProblem.Of(model, objective), new Budget(options, model.Columns.Count));
        if (objective.Products.Length > 0 || problem.HasWholeColumns)
        {
            return null;
        }

        using var program = new LinearProgram(problem, budget);
        if (program.Solve() != Outcome.Optimal)
        {
            return null;
        }

        // Every best plan leaves the columns with a reduced profit, and the rows with a dual, where this one has them.
        var best = new Incumbent(model, objective, options);
        best.Limit(program.Profit);
        for (var row = 0; row < problem.Rows; row++)
        {
            if (
                Math.Abs(program.Duals[row]) > Nothing
                && (program.Duals[row] > 0 ? problem.RowUpper[row] : problem.RowLower[row]) is var limit
            )
            {
                program.SetRowBounds(row, limit, limit);
            }
        }

        var aim = new double[problem.Columns];
        foreach (var (column, weight) in weights)
        {
            aim[column] = -weight;
        }

        var first = program.Values;
        program.Adopt(
            problem.Fixing(
                Enumerable.Range(0, problem.Columns).Where(column => Math.Abs(program.ReducedProfit(column)) > Nothing),
                first
            ) with
            {
                Profit = aim,
            }
        );
        return (program.Solve() == Outcome.Optimal && best.Offer(program.Values)) || best.Offer(first) ? best : null;
    }
}
