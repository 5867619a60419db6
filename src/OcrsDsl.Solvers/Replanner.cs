namespace OcrsDsl.Solvers;

/// <summary>Solves a run of like models, each with some columns held, from the basis of the one before.</summary>
internal sealed class Replanner(SolveOptions options) : IDisposable
{
    // Earnings at the horizon count this much less than today's. It only settles ties, in favour of the sure over the forecast.
    private const double Discount = 3e-4;

    private LinearProblem? last;
    private LinearProgram? program;

    /// <summary>The best values with the columns held that have a value, or null if none were found.</summary>
    public double[]? Solve(Model model, double?[] held)
    {
        var objective = new Objective(model);
        if (objective.Products.Length > 0)
        {
            throw Refusals.ReplanningNeedsLinearModel();
        }

        var heldColumns = Enumerable.Range(0, held.Length).Where(column => held[column] is not null);
        var heldValues = Array.ConvertAll(held, value => value ?? 0);
        var problem = LinearProblem.Of(model, objective).Fixing(heldColumns, heldValues);
        return problem.HasWholeColumns ? SolveAfresh(model, objective, problem) : SolveFromLastBasis(model, problem);
    }

    public void Dispose() => program?.Dispose();

    private static double[] DiscountedProfits(Model model, LinearProblem problem)
    {
        var labels = model.Columns.Labels;
        var periods = model.Network.Periods.Count;
        double[] profits = [.. problem.Profit];
        for (var column = 0; column < profits.Length; column++)
        {
            if (profits[column] > 0)
            {
                profits[column] *= 1 - (Discount * labels[column].Period / periods);
            }
        }

        return profits;
    }

    private double[]? SolveAfresh(Model model, Objective objective, LinearProblem problem)
    {
        var best = new Incumbent(model, objective, options);
        LinearSolver.Solve(model, problem, best, new Budget(options, problem.Columns));
        return best.Values;
    }

    private double[]? SolveFromLastBasis(Model model, LinearProblem problem)
    {
        if (program is null || last is null || !problem.HasSameMatrixAs(last))
        {
            program?.Dispose();
            program = new LinearProgram(problem, new Budget(options, problem.Columns));
            last = problem;
        }

        program.Adopt(problem with { Profit = DiscountedProfits(model, problem) });
        for (var row = 0; row < problem.Rows; row++)
        {
            if (problem.RowLower[row] != last.RowLower[row] || problem.RowUpper[row] != last.RowUpper[row])
            {
                program.SetRowBounds(row, problem.RowLower[row], problem.RowUpper[row]);
            }
        }

        last = problem;
        return program.Solve() == Outcome.Optimal ? program.Values : null;
    }
}
