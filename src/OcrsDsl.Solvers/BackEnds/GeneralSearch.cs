namespace OcrsDsl.Solvers;

/// <summary>A solver's own branch and bound over whole numbers, which knows nothing of the model's shape.</summary>
internal static class GeneralSearch
{
    // The solvers work to eight digits. Past these sizes, and this far from the usual size, that no longer tells containers apart.
    private const double LargestAmount = 1e7;
    private const double LargestCoefficient = 1e6;
    private const double MostTimesUsual = 1e5;

    /// <summary>Whether its bound, and its word that there is no plan, count as proofs. Its plans are checked in any case.</summary>
    public static bool CanBeTrustedWith(LinearProblem problem)
    {
        var equalities = Enumerable.Range(0, problem.Rows).Where(row => problem.RowLower[row] == problem.RowUpper[row]);
        var amounts = problem.Lower.Concat(equalities.Select(row => problem.RowLower[row]));
        var largestAmount = SizesOf(amounts).LastOrDefault();

        var fractionalColumns = problem.ColumnsWhere(column => !problem.IsWhole[column]);
        var usualAmount = MedianOrOne(SizesOf(fractionalColumns.Select(column => problem.Upper[column])));
        var largestCoefficient = SizesOf(problem.Coefficient).LastOrDefault();
        var profits = SizesOf(problem.Profit);

        return largestAmount <= LargestAmount
            && largestCoefficient <= Math.Min(LargestCoefficient, MostTimesUsual * usualAmount)
            && profits.LastOrDefault() <= MostTimesUsual * MedianOrOne(profits);
    }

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

        var search = new HighsSearch(problem, work, budget);
        var result = Watchdog.Run(() => search.Run(start, gap), budget, whileWaiting: () => onBound?.Invoke(search.SoFar.Bound));
        budget.Spend(search.Spent + Work.OfStartingSearch(problem));
        return result ?? search.SoFar;
    }

    /// <summary>The sizes that are neither zero nor infinite, the smallest first.</summary>
    private static List<double> SizesOf(IEnumerable<double> numbers) =>
        [.. numbers.Where(number => number != 0 && double.IsFinite(number)).Select(Math.Abs).Order()];

    private static double MedianOrOne(List<double> sorted) => sorted.Count == 0 ? 1 : sorted[sorted.Count / 2];
}
