using static OcrsDsl.Solvers.HighsNative;

namespace OcrsDsl.Solvers;

/// <summary>One search by HiGHS of a problem with whole columns, for at most so much work.</summary>
internal sealed unsafe class HighsSearch : IDisposable
{
    // HiGHS's primal_solution_status when it has a plan.
    private const int FeasibleSolution = 2;

    // Tighter than HiGHS's default, since a switch's large constant multiplies whatever a binary is off by.
    private const string FeasibilityTolerance = "1e-8";

    // Stands for no time limit, since an option is set as text and has to be a number.
    private const double MostSeconds = 1e9;

    private readonly LinearProblem problem;
    private readonly Budget budget;
    private readonly Action<double>? onBound;
    private readonly HighsInstance highs;
    private double spent;

    public HighsSearch(LinearProblem problem, double work, Budget budget, Action<double>? onBound)
    {
        this.problem = problem;
        this.budget = budget;
        this.onBound = onBound;
        highs = new HighsInstance(problem, shouldStop: () => spent > work || budget.IsInterrupted);
    }

    public SearchResult Run(double[]? start, double gap)
    {
        LoadColumns();
        Configure(gap);
        if (start is not null)
        {
            Check(SetSolution(highs.Handle, start, activities: null, reducedCosts: null, duals: null));
        }

        var status = highs.Solve();
        budget.Spend(spent + Work.OfStartingSearch(problem));
        return new(ReadValues(), ReadBound(status));
    }

    public void Dispose() => highs.Dispose();

    private void LoadColumns()
    {
        highs.Add(ColumnBatch.AllOf(problem));
        Check(ChangeIntegrality(highs.Handle, from: 0, to: problem.Columns - 1, HighsInstance.MaskOf(problem.IsWhole)));
        Check(ChangeOffset(highs.Handle, -problem.Constant));
    }

    private void Configure(double gap)
    {
        highs.WatchSearch(NoteProgress);
        highs.Set("presolve", "on");
        highs.UseDualSimplex();
        highs.Set("mip_rel_gap", gap);
        highs.Set("mip_abs_gap", Incumbent.Rounding);
        highs.Set("mip_feasibility_tolerance", FeasibilityTolerance);
        highs.Set("time_limit", Math.Clamp(budget.SecondsLeft, 0, MostSeconds));
    }

    private void NoteProgress(long iterations, double bound)
    {
        spent = Work.OfSearchIterations(Math.Max(0, iterations), problem);
        onBound?.Invoke(bound);
    }

    private double[]? ReadValues()
    {
        if (highs.WholeInfo("primal_solution_status") != FeasibleSolution)
        {
            return null;
        }

        var values = new double[problem.Columns];
        Check(GetSolution(highs.Handle, values, reducedCosts: null, activities: null, duals: null));
        return values;
    }

    private double ReadBound(HighsStatus status)
    {
        if (status is HighsStatus.Infeasible or HighsStatus.InfeasibleOrUnbounded)
        {
            return double.NegativeInfinity;
        }

        return highs.RealInfo("mip_dual_bound") is { } leastCost ? -leastCost : double.PositiveInfinity;
    }
}
