using System.Runtime.InteropServices;
using OcrsDsl.Scenarios;
using static OcrsDsl.Solvers.HighsNative;

namespace OcrsDsl.Solvers;

/// <summary>
/// One native HiGHS solver that holds a problem's rows, on one thread so that results repeat. It minimises, so its
/// costs are the profits negated.
/// </summary>
internal sealed unsafe class HighsInstance : IDisposable
{
    // HiGHS's numbers for its callbacks.
    private const int SimplexInterrupt = 1;
    private const int InteriorPointInterrupt = 2;
    private const int BetterPlanFound = 4;
    private const int SearchInterrupt = 6;

    // HiGHS's values for simplex_strategy.
    private const string PrimalOrDualSimplex = "0";
    private const string DualSimplex = "1";

    // HiGHS's values for simplex_dual_edge_weight_strategy.
    private const string AnyWeights = "-1";
    private const string DevexWeights = "1";

    private readonly Func<bool> shouldStop;
    private GCHandle<HighsInstance> self;
    private SearchProgress? onSearchProgress;
    private BetterPlan? onBetterPlan;

    /// <param name="problem">Gives the rows. No column is added.</param>
    /// <param name="shouldStop">Is asked again and again during a run.</param>
    public HighsInstance(LinearProblem problem, Func<bool> shouldStop)
    {
        this.shouldStop = shouldStop;
        self = new GCHandle<HighsInstance>(this);
        Set("output_flag", "false");
        Set("threads", "1");
        Set("presolve", "off");

        // After columns are added, the primal simplex method is twice as fast on five ports, and far slower on fifty.
        // A tall problem takes many new columns from the interior, and for a few the primal method is again the faster.
        Set("simplex_strategy", problem is { IsWide: true, IsWideAndTall: false } ? DualSimplex : PrimalOrDualSimplex);
        Set("simplex_dual_edge_weight_strategy", problem.IsWide ? DevexWeights : AnyWeights);
        Check(AddRows(Handle, problem.Rows, problem.RowLower, problem.RowUpper, entries: 0, starts: null, index: null, value: null));
        Check(SetCallback(Handle, &Poll, GCHandle<HighsInstance>.ToIntPtr(self)));
        Check(StartCallback(Handle, SimplexInterrupt));
        Check(StartCallback(Handle, InteriorPointInterrupt));
    }

    /// <summary>How far a whole-number search has come: its simplex iterations, and its limit on profit.</summary>
    public delegate void SearchProgress(long iterations, double bound);

    /// <summary>A plan that a search has just found, with a value for each column. It lasts only for the call.</summary>
    public delegate void BetterPlan(double* values);

    public nint Handle { get; } = Create();

    public static double[] CostsOf(double[] profits) => Array.ConvertAll(profits, profit => -profit);

    public static int[] MaskOf(bool[] flags) => Array.ConvertAll(flags, flag => flag ? 1 : 0);

    public void Set(string option, string value) => Check(SetOption(Handle, option, value));

    public void Set(string option, double value) => Set(option, Numbers.Exact(value));

    public void UseDualSimplex() => Set("simplex_strategy", DualSimplex);

    public void Add(ColumnBatch batch)
    {
        var costs = CostsOf(batch.Profit);
        var entries = batch.Row.Length;
        Check(AddColumns(Handle, batch.Count, costs, batch.Lower, batch.Upper, entries, batch.Start, batch.Row, batch.Coefficient));
    }

    public void WatchSearch(SearchProgress onProgress, BetterPlan onPlan)
    {
        onSearchProgress = onProgress;
        onBetterPlan = onPlan;
        Check(StartCallback(Handle, BetterPlanFound));
        Check(StartCallback(Handle, SearchInterrupt));
    }

    public HighsStatus Solve()
    {
        // The model's status says all that the run's own does.
        _ = Run(Handle);
        return GetModelStatus(Handle);
    }

    public int? WholeInfo(string name) => GetInfo(Handle, name, out int value) == 0 ? value : null;

    public double? RealInfo(string name) => GetInfo(Handle, name, out double value) == 0 ? value : null;

    public void Dispose()
    {
        Destroy(Handle);
        self.Dispose();
    }

    [UnmanagedCallersOnly]
    private static void Poll(int kind, nint message, nint data, int* interrupt, nint state)
    {
        var instance = GCHandle<HighsInstance>.FromIntPtr(state).Target;
        if (kind == BetterPlanFound)
        {
            instance.onBetterPlan?.Invoke((double*)CallbackItem(data, "mip_solution"));
            return;
        }

        if (interrupt is null)
        {
            return;
        }

        if (kind == SearchInterrupt && data != 0)
        {
            var iterations = *(long*)CallbackItem(data, "mip_total_lp_iterations");
            var leastCost = *(double*)CallbackItem(data, "mip_dual_bound");
            instance.onSearchProgress?.Invoke(iterations, -leastCost);
        }

        *interrupt = instance.shouldStop() ? 1 : 0;
    }
}
