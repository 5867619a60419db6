namespace OcrsDsl.Solvers;

/// <summary>Solves a problem with no products.</summary>
internal static class LinearSolver
{
    /// <summary>The problem's bounds may be narrower than its model's. Ties are settled only if it has no whole columns.</summary>
    public static void Solve(Model model, LinearProblem problem, Incumbent best, Budget budget, TieBreak? ties = null)
    {
        if (problem.HasWholeColumns)
        {
            SearchWholeNumbers(model, problem, best, budget);
            return;
        }

        using var program = new LinearProgram(problem, budget);
        program.TryStartFrom(budget.Start);
        var outcome = program.Solve();
        if (outcome == Outcome.Optimal)
        {
            best.TightenBound(program.Profit);
            ties?.Settle(program, problem, best);
        }
        else if (outcome == Outcome.Infeasible)
        {
            best.MarkInfeasible();
        }

        if (!best.HasPlan && program.HasValues)
        {
            best.Consider(program.Values);
        }
    }

    private static void SearchWholeNumbers(Model model, LinearProblem problem, Incumbent best, Budget budget)
    {
        Search(model, problem, Margins.KeptClear, best, budget);

        var hasMargins = model.Switched.Exists(row => row.Leeway > 0);
        var isWorthLookingInside = best.IsInfeasible || (best.IsProved && WholeSearch.IsSmall(problem));
        if (!hasMargins || !isWorthLookingInside)
        {
            return;
        }

        var inside = best.Blank();
        Search(model, problem, Margins.Open, inside, budget);
        if (best.IsInfeasible || MakesOtherChoices(model, problem, inside, best, budget))
        {
            best.Widen(inside);
        }
    }

    private static void Search(Model model, LinearProblem problem, Margins margins, Incumbent best, Budget budget)
    {
        using var search = new WholeSearch(model, problem, margins, best, budget);
        search.Run();
    }

    // A plan that only leans into a margin gains a thousandth of a container's worth, which is no reason to leave the clear one.
    private static bool MakesOtherChoices(Model model, LinearProblem problem, Incumbent inside, Incumbent clear, Budget budget)
    {
        if (!inside.HasPlan || inside.Profit <= clear.Progress.Bound)
        {
            return false;
        }

        using var exact = SwitchedProgram.Exact(model, problem, budget);
        return !Completion.CanKeepClear(exact, inside.Values);
    }
}
