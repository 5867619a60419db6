using static OcrsDsl.Solvers.HighsNative;

namespace OcrsDsl.Solvers;

/// <summary>One search by HiGHS of a problem with whole columns, for at most so much work. Another thread may watch it.</summary>
internal sealed unsafe class HighsSearch(LinearProblem problem, double work, Budget budget)
{
    // HiGHS's primal_solution_status when it has a plan.
    private const int FeasibleSolution = 2;

    // Tighter than HiGHS's default, since a switch's large constant multiplies whatever a binary is off by.
    private const string FeasibilityTolerance = "1e-8";

    // Stands for no time limit, since an option is set as text and has to be a number.
    private const double MostSeconds = 1e9;

    private volatile SearchResult soFar = SearchResult.Undecided;

    /// <summary>The best plan and bound that the search has told of.</summary>
    public SearchResult SoFar => soFar;

    public double Spent { get; private set; }

    public SearchResult Run(double[]? start, double gap)
    {
        using var highs = new HighsInstance(problem, shouldStop: () => Spent > work || budget.IsInterrupted);
        LoadColumns(highs);
        Configure(highs, gap);
        if (start is not null)
        {
            // A start that HiGHS will not take only costs time.
            _ = SetSolution(highs.Handle, start, activities: null, reducedCosts: null, duals: null);
        }

        var status = highs.Solve();
        return new(ReadValues(highs), ReadBound(highs, status));
    }

    private static double ReadBound(HighsInstance highs, HighsStatus status)
    {
        if (status is HighsStatus.Infeasible)
        {
            return double.NegativeInfinity;
        }

        var hasBound = status is HighsStatus.Optimal or HighsStatus.TimeLimit or HighsStatus.Interrupted;
        return hasBound && highs.RealInfo("mip_dual_bound") is { } leastCost ? BoundOf(-leastCost) : double.PositiveInfinity;
    }

    // Only the status can say that there is no plan.
    private static double BoundOf(double reported) => double.IsFinite(reported) ? reported : double.PositiveInfinity;

    private void LoadColumns(HighsInstance highs)
    {
        highs.Add(ColumnBatch.AllOf(problem));
        Check(ChangeIntegrality(highs.Handle, from: 0, to: problem.Columns - 1, HighsInstance.MaskOf(problem.IsWhole)));
        Check(ChangeOffset(highs.Handle, -problem.Constant));
    }

    private void Configure(HighsInstance highs, double gap)
    {
        highs.WatchSearch(NoteProgress, NotePlan);
        highs.Set("presolve", "on");
        highs.UseDualSimplex();
        highs.Set("mip_rel_gap", gap);
        highs.Set("mip_abs_gap", Incumbent.Rounding);
        highs.Set("mip_feasibility_tolerance", FeasibilityTolerance);
        highs.Set("time_limit", Math.Clamp(budget.SecondsLeft, 0, MostSeconds));
    }

    private void NoteProgress(long iterations, double bound)
    {
        Spent = Work.OfSearchIterations(Math.Max(0, iterations), problem);
        soFar = soFar with { Bound = BoundOf(bound) };
    }

    private void NotePlan(double* values) => soFar = soFar with { Values = new ReadOnlySpan<double>(values, problem.Columns).ToArray() };

    private double[]? ReadValues(HighsInstance highs)
    {
        if (highs.WholeInfo("primal_solution_status") != FeasibleSolution)
        {
            return null;
        }

        var values = new double[problem.Columns];
        Check(GetSolution(highs.Handle, values, reducedCosts: null, activities: null, duals: null));
        return values;
    }
}
