namespace OcrsDsl.Solvers;

/// <summary>Asks only whether a problem has a plan, whatever that earns.</summary>
internal static class Feasibility
{
    /// <summary>True and false are both proved. Null if the budget ran out first.</summary>
    /// <param name="model">The model.</param>
    /// <param name="problem">A linear problem of it.</param>
    /// <param name="budget">What may be spent.</param>
    /// <param name="omits">The model's rows that the problem leaves out.</param>
    public static bool? HasPlan(Model model, LinearProblem problem, Budget budget, Predicate<int>? omits = null)
    {
        var found = new Incumbent(new PlanCheck(model, omits: omits), profitOf: _ => 0, new SolveOptions());
        LinearSolver.Solve(model, problem with { Profit = new double[problem.Columns], Constant = 0 }, found, budget);
        if (found.HasPlan)
        {
            return true;
        }

        return found.IsInfeasible ? false : null;
    }
}
