namespace OcrsDsl.Solvers;

/// <summary>Searches a linear model with whole columns: patterns first, then a general search from the best of them.</summary>
/// <param name="model">The model.</param>
/// <param name="problem">Its linear problem.</param>
/// <param name="relaxed">That problem, just solved with fractions allowed.</param>
/// <param name="best">The best plan so far.</param>
/// <param name="budget">What may be spent.</param>
internal sealed class WholeSearch(Model model, LinearProblem problem, LinearProgram relaxed, Incumbent best, Budget budget)
{
    // The root of a general search alone takes thousands of iterations, and cannot be cut short by counting them.
    private const double RootIterationsPerRow = 30;

    public static WholeResult Search(
        LinearProblem problem,
        double[]? start,
        double gap,
        double work,
        Budget budget,
        Action<double>? onBound = null
    ) =>
        budget.Solver == SolverKind.Highs
            ? HighsBackEnd.SolveWhole(problem, start, gap, work, budget, onBound)
            : Scip.Solve(problem, [], start, gap, work, budget);

    public void Run()
    {
        var patterns = new PatternSearch(model, problem, relaxed, best, budget);
        var rootWork = RootIterationsPerRow * problem.Rows * Budget.OfIteration(problem.Rows, problem.Columns);
        var onlySwitches = problem.IsWhole.Count(whole => whole) == patterns.Columns.Count();
        if (model.Switched.Count > 0)
        {
            patterns.Start(relaxed.Values);
            patterns.Anneal(
                !onlySwitches ? Math.Min(rootWork, budget.WorkLeft / 4)
                : budget.WorkLeft < 2 * rootWork ? budget.WorkLeft
                : budget.Share(0.6)
            );
        }

        if (!onlySwitches && patterns.Best is { } pattern)
        {
            var values = new double[problem.Columns];
            foreach (var (column, on) in patterns.Columns.Zip(pattern.On))
            {
                values[column] = on ? 1 : 0;
            }

            Take(Search(problem.Fixing(patterns.Columns, values), null, best.Gap, budget.Share(0.3), budget).Values);
        }

        if (best.IsProved || budget.IsInterrupted || (best.Values is not null && budget.WorkLeft < rootWork / 2))
        {
            return;
        }

        var (found, bound) = Search(
            problem,
            best.Values,
            best.Gap,
            Math.Max(budget.WorkLeft, rootWork),
            budget,
            best.Values is null ? null : Limit
        );
        Take(found);
        if (found is not null && onlySwitches)
        {
            patterns.Adopt(found);
        }

        Limit(bound);
    }

    // A search that calls a model with a checked plan infeasible has been misled by rounding.
    private void Limit(double bound)
    {
        if (best.Values is null || bound >= best.Profit - (1e-6 * Math.Max(1, Math.Abs(best.Profit))))
        {
            best.Limit(bound);
        }
    }

    // The other columns are solved again with the whole ones held, so that no constant's tolerance leaks into a plan.
    private void Take(double[]? found)
    {
        if (found is null)
        {
            return;
        }

        var whole = Enumerable.Range(0, problem.Columns).Where(column => problem.IsWhole[column]);
        using var program = new LinearProgram(
            problem.Fixing(whole, Array.ConvertAll(found, value => Math.Round(value))),
            new(new() { Solver = budget.Solver }, 0)
        );
        best.Offer(program.Solve() == Outcome.Optimal ? program.Values : found);
    }
}
