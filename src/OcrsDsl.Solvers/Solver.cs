namespace OcrsDsl.Solvers;

/// <summary>Picks the method from what a model holds, never from the names of its constraints.</summary>
internal static class Solver
{
    private const int MostWholeForScip = 60,
        MostColumnsForScip = 500;

    public static Incumbent Solve(Model model, SolveOptions options)
    {
        var objective = new Objective(model);
        var (best, budget) = (new Incumbent(model, objective, options), new Budget(options, model.Columns.Count));
        var problem = LinearProblem.Of(model, objective);
        if (options.Solver == SolverKind.Scip && objective.Products.Length == 0)
        {
            Scip.Solve(problem, objective.Products, best, budget);
        }
        else if (objective.Products.Length == 0)
        {
            SolveLinear(model, problem, best, budget);
        }
        else if (options.Solver == SolverKind.Scip || Decomposition.Find(model, objective) is not { } decomposition)
        {
            SolveQuadratic(model, problem, objective, best, budget);
        }
        else if (!problem.HasWholeColumns)
        {
            new PriceSearch(decomposition, best, budget).Run();
        }
        else
        {
            SolveWholeWithPrices(model, objective, problem, decomposition, best, budget);
        }

        return best;
    }

    /// <summary>Solves a problem with no products, whose bounds may be narrower than its model's.</summary>
    public static void SolveLinear(Model model, LinearProblem problem, Incumbent best, Budget budget)
    {
        using var program = new LinearProgram(problem, budget);
        var outcome = program.Solve();
        if (outcome != Outcome.Stopped)
        {
            best.Limit(outcome == Outcome.Optimal ? program.Profit : double.NegativeInfinity);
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

    private static void SolveQuadratic(Model model, LinearProblem problem, Objective objective, Incumbent best, Budget budget)
    {
        // SCIP as shipped has no solver for local optima, and without a start may never find a plan.
        new LocalSearch(model, problem, objective, best, budget).Run();
        if (!best.IsInfeasible)
        {
            Scip.Solve(problem, objective.Products, best, budget);
        }
    }

    // Prices and the bound come from fractional containers; the plan from whole ones at those prices.
    private static void SolveWholeWithPrices(
        Model model,
        Objective objective,
        LinearProblem problem,
        Decomposition decomposition,
        Incumbent best,
        Budget budget
    )
    {
        var (relaxed, share) = (new Incumbent(model, objective, new() { Gap = best.Gap }, mustBeWhole: false), budget.Part(1.0 / 3));
        new PriceSearch(decomposition, relaxed, share).Run();
        budget.Spend(share.Spent);
        best.Limit(Math.Max(relaxed.Bound, relaxed.Profit));
        if (relaxed.Values is { } fractional)
        {
            new LocalSearch(model, problem, objective, best, budget).MakeWhole(fractional);
        }

        // With many whole numbers, SCIP's root alone outlasts the effort.
        if (
            !best.IsInfeasible
            && !best.IsProved
            && (best.Values is null || (problem.Columns <= MostColumnsForScip && problem.IsWhole.Count(whole => whole) <= MostWholeForScip))
        )
        {
            Scip.Solve(problem, objective.Products, best, budget);
        }
    }
}
