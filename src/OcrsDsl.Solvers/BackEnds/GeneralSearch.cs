namespace OcrsDsl.Solvers;

/// <summary>A solver's own branch and bound over whole numbers, which knows nothing of the model's shape.</summary>
internal static class GeneralSearch
{
    /// <param name="problem">A problem with whole columns.</param>
    /// <param name="start">A plan to start from, if there is one.</param>
    /// <param name="gap">The gap at which to stop.</param>
    /// <param name="work">The work after which to stop.</param>
    /// <param name="budget">Names the solver, and is charged for the work.</param>
    /// <param name="onBound">Is told the bound as the search goes, if the solver can say.</param>
    public static SearchResult Run(
        LinearProblem problem,
        double[]? start,
        double gap,
        double work,
        Budget budget,
        Action<double>? onBound = null
    )
    {
        if (budget.Solver != SolverKind.Highs)
        {
            return Scip.Search(problem, products: [], start, gap, work, budget);
        }

        using var search = new HighsSearch(problem, work, budget, onBound);
        return search.Run(start, gap);
    }
}
