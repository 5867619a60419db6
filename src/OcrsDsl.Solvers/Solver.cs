namespace OcrsDsl.Solvers;

/// <summary>Picks the method from what a model holds, never from the names of its constraints.</summary>
internal static class Solver
{
    private const int MostColumnsForScip = 100;

    public static Incumbent Solve(Model model, SolveOptions options)
    {
        var objective = new Objective(model);
        var (best, budget) = (new Incumbent(model, objective, options), new Budget(options, model.Columns.Count));
        var problem = LinearProblem.Of(model, objective);
        if (options.Solver == SolverKind.Scip && objective.Products.Length == 0)
            Scip.Solve(problem, objective.Products, best, budget);
        else if (objective.Products.Length == 0)
            SolveLinear(model, problem, best, budget);
        else if (options.Solver == SolverKind.Scip || Decomposition.Find(model, objective) is not { } decomposition)
            SolveQuadratic(problem, objective, best, budget);
        else if (!problem.HasWholeColumns)
            new PriceSearch(decomposition, best, budget).Run();
        else
            SolveWholeWithPrices(model, objective, problem, decomposition, best, budget, options);
        return best;
    }

    /// <summary>Solves a problem with no products, whose bounds may be narrower than its model's.</summary>
    public static void SolveLinear(Model model, LinearProblem problem, Incumbent best, Budget budget)
    {
        using var program = new LinearProgram(problem, budget);
        var outcome = program.Solve();
        if (outcome != Outcome.Stopped)
            best.Limit(outcome == Outcome.Optimal ? program.Profit : double.NegativeInfinity);
        if (program.HasValues)
            best.Offer(program.Values);
        if (outcome == Outcome.Optimal && problem.HasWholeColumns && !best.IsProved)
            new WholeSearch(model, problem, program, best, budget).Run();
    }

    private static void SolveQuadratic(LinearProblem problem, Objective objective, Incumbent best, Budget budget)
    {
        // SCIP as shipped has no solver for local optima, and without a start may never find a plan.
        Alternation.Improve(problem, objective, best, budget);
        if (!best.IsInfeasible)
            Scip.Solve(problem, objective.Products, best, budget);
    }

    // Prices and the bound come from fractional containers; the plan from whole ones at those prices.
    private static void SolveWholeWithPrices(Model model, Objective objective, LinearProblem problem, Decomposition decomposition, Incumbent best, Budget budget, SolveOptions options)
    {
        var relaxedOptions = options with { Progress = null, TimeLimit = options.TimeLimit / 3, Effort = options.Effort / 3 ?? (options.TimeLimit is null ? 1.0 / 3 : null) };
        var (relaxed, share) = (new Incumbent(model, objective, relaxedOptions, mustBeWhole: false), new Budget(relaxedOptions, model.Columns.Count));
        new PriceSearch(decomposition, relaxed, share).Run();
        budget.Spend(share.Spent);
        best.Limit(Math.Max(relaxed.Bound, relaxed.Profit));
        if (relaxed.Values is { } fractional)
        {
            var atPrices = new Incumbent(model, objective, relaxedOptions);
            SolveLinear(model, Alternation.Fixing(problem, objective, decomposition.Blocks.Select(block => block.Price), fractional), atPrices, share = new(relaxedOptions, model.Columns.Count));
            budget.Spend(share.Spent);
            if (atPrices.Values is { } whole)
                best.Offer(whole);
        }

        // Whole rentals leave room to raise the prices. SCIP's root alone outlasts the effort on all but the smallest models.
        if (best.Values is not null)
            Alternation.Improve(problem, objective, best, budget);
        if (!best.IsInfeasible && !best.IsProved && (best.Values is null || problem.Columns <= MostColumnsForScip))
            Scip.Solve(problem, objective.Products, best, budget);
    }
}
