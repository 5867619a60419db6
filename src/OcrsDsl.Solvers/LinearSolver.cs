namespace OcrsDsl.Solvers;

/// <summary>Solves a problem with no products: first with fractions allowed, and then, if it must, in whole numbers.</summary>
internal static class LinearSolver
{
    /// <summary>The problem's bounds may be narrower than its model's.</summary>
    public static void Solve(Model model, LinearProblem problem, Incumbent best, Budget budget)
    {
        using var program = new LinearProgram(problem, budget);
        var outcome = program.Solve();
        if (outcome == Outcome.Optimal)
        {
            best.Limit(program.Profit);
        }
        else if (outcome == Outcome.Infeasible)
        {
            best.MarkInfeasible();
        }

        if (program.HasValues)
        {
            best.Offer(program.Values);
        }

        if (outcome == Outcome.Optimal && problem.HasWholeColumns && !best.IsProved)
        {
            new WholeSearch(model, problem, program, best, budget).Run();
        }
    }
}
