namespace OcrsDsl.Solvers;

/// <summary>Searches a linear model with whole columns: patterns first, then a general search from the best of them.</summary>
internal sealed class WholeSearch
{
    // Where only switches are whole, patterns find the plan. They get this share of the work, and the bound gets the rest.
    private const double AnnealingShare = 0.6;

    // With less work left than this many roots, a general search would prove little, so annealing gets all of it.
    private const double FewestRootsWorthSharing = 2;

    // Where other columns are whole too, a pattern is only a start, and gets at most this share.
    private const double AnnealingShareAmongWholeColumns = 0.25;

    // Making those other columns whole at the best pattern gets this share, which leaves most for the general search.
    private const double CompletingShare = 0.3;

    // With a plan in hand and less than this much of a root left, a general search would overrun the effort by too much.
    private const double LeastShareOfRoot = 0.5;

    // A bound further than this share below a checked plan is wrong, and not just rounded.
    private const double BoundTolerance = 1e-6;

    private readonly LinearProblem problem;
    private readonly LinearProgram relaxed;
    private readonly Incumbent best;
    private readonly Budget budget;
    private readonly PatternProgram patternProgram;
    private readonly PatternSearch patternSearch;
    private readonly double rootWork;
    private readonly bool areOnlySwitchesWhole;

    /// <param name="model">The model.</param>
    /// <param name="problem">Its linear problem.</param>
    /// <param name="relaxed">That problem, just solved with fractions allowed.</param>
    /// <param name="best">The best plan so far.</param>
    /// <param name="budget">What may be spent.</param>
    public WholeSearch(Model model, LinearProblem problem, LinearProgram relaxed, Incumbent best, Budget budget)
    {
        this.problem = problem;
        this.relaxed = relaxed;
        this.best = best;
        this.budget = budget;
        patternProgram = new PatternProgram(model, problem, relaxed, best, budget);
        patternSearch = new PatternSearch(model, patternProgram, best, budget);
        rootWork = Work.OfSearchRoot(problem);
        areOnlySwitchesWhole = problem.WholeColumns().Count() == patternProgram.Switches.Length;
    }

    public void Run()
    {
        if (patternProgram.Switches.Length > 0)
        {
            patternSearch.Start(relaxed.Values);
            patternSearch.Anneal(WorkForAnnealing());
        }

        if (!areOnlySwitchesWhole && patternProgram.Best is { } pattern)
        {
            Complete(pattern);
        }

        var isTooLate = best.HasPlan && budget.WorkLeft < LeastShareOfRoot * rootWork;
        if (!best.IsProved && !budget.IsInterrupted && !isTooLate)
        {
            SearchEverything();
        }
    }

    private double WorkForAnnealing()
    {
        if (!areOnlySwitchesWhole)
        {
            return Math.Min(rootWork, AnnealingShareAmongWholeColumns * budget.WorkLeft);
        }

        return budget.WorkLeft < FewestRootsWorthSharing * rootWork ? budget.WorkLeft : budget.Share(AnnealingShare);
    }

    /// <summary>Makes the other columns whole, with the switches held in a pattern.</summary>
    private void Complete(Pattern pattern)
    {
        var switchColumns = Array.ConvertAll(patternProgram.Switches, each => each.Column);
        var values = new double[problem.Columns];
        for (var i = 0; i < switchColumns.Length; i++)
        {
            values[switchColumns[i]] = Switch.ValueOf(pattern.On[i]);
        }

        var held = problem.Fixing(switchColumns, values);
        var result = GeneralSearch.Run(held, start: null, best.Gap, budget.Share(CompletingShare), budget);
        if (result.Values is not null)
        {
            OfferSolvedAgain(result.Values);
        }
    }

    private void SearchEverything()
    {
        // A bound on the way can be checked only against a plan.
        Action<double>? onBound = best.HasPlan ? LimitIfCredible : null;
        var work = Math.Max(budget.WorkLeft, rootWork);
        var result = GeneralSearch.Run(problem, best.Values, best.Gap, work, budget, onBound);
        if (result.Values is not null)
        {
            OfferSolvedAgain(result.Values);
            if (areOnlySwitchesWhole)
            {
                patternSearch.Adopt(result.Values);
            }
        }

        LimitIfCredible(result.Bound);
    }

    // A search that calls a model with a checked plan infeasible has been misled by rounding.
    private void LimitIfCredible(double bound)
    {
        if (!best.HasPlan || bound >= best.Profit - (BoundTolerance * Magnitude.Of(best.Profit)))
        {
            best.Limit(bound);
        }
    }

    // The other columns are solved again with the whole ones held, so that no constant's tolerance leaks into a plan.
    private void OfferSolvedAgain(double[] found)
    {
        var rounded = Array.ConvertAll(found, value => Math.Round(value));
        var held = problem.Fixing(problem.WholeColumns(), rounded);
        using var program = new LinearProgram(held, Budget.Uninterrupted(budget.Solver));
        var outcome = program.Solve();
        best.Offer(outcome == Outcome.Optimal ? program.Values : found);
    }
}
