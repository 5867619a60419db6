using Google.OrTools.Graph;
using OcrsDsl.Models;
using OcrsDsl.Planning;
using OcrsDsl.Solvers;
using OcrsDsl.Tests;

namespace OcrsDsl.Benchmarks;

/// <summary>The network simplex method beside other solvers of the same rows, and how a solve grows with its network.</summary>
internal static class FixedPrices
{
    // MinCostFlow takes only whole numbers, so containers and money are counted in thousandths.
    private const double Thousandths = 1000;

    // Stands for no limit on an arc, and is more than any fleet.
    private const double MostContainers = 1e8;

    private const double BytesPerMegabyte = 1e6;

    private static readonly TimeSpan TimeForScip = TimeSpan.FromSeconds(60);

    // A base, then ten times its periods, then about ten times its lanes.
    private static readonly (int Ports, int Periods)[] Sizes = [(20, 26), (20, 260), (62, 26)];

    public static void AgainstOtherSolvers(string[] paths)
    {
        foreach (var network in paths.Select(Measure.Load))
        {
            Console.WriteLine($"{network.Scenario.Name}: {AtPricesOf(network, Optimal.Build(network).Solve())}");
        }
    }

    public static void Growth()
    {
        var hasScipKeptUp = true;
        foreach (var (ports, periods) in Sizes)
        {
            var network = Ring.Of(ports, periods, price: null);
            var allocatedBefore = GC.GetTotalAllocatedBytes();
            var plan = Optimal.Build(network).Solve();
            var megabytes = (GC.GetTotalAllocatedBytes() - allocatedBefore) / BytesPerMegabyte;
            var seconds = Measure.Steady(() => Optimal.Build(network).Solve(), Heap.Warm).ProcessorSeconds;
            Console.WriteLine(
                $"{network.Lanes.Count} lanes, {periods} periods: built and solved to {plan.Gap:P3} in {seconds:F3} s, "
                    + $"allocating {megabytes:F0} MB; at fixed prices {AtPricesOf(network, plan)}"
            );
            hasScipKeptUp = hasScipKeptUp && IsProvedByScip(network);
        }
    }

    private static bool IsProvedByScip(Network network)
    {
        var options = new SolveOptions { Solver = SolverKind.Scip, TimeLimit = TimeForScip };
        var (plan, seconds) = Measure.Once(() => Optimal.Build(network).Solve(options));
        Console.WriteLine($"  SCIP at free prices: profit {plan.Profit:F0}, gap {plan.Gap:P3} after {seconds:F1} s");
        return plan.IsOptimal;
    }

    private static string AtPricesOf(Network network, Plan plan)
    {
        var model = Optimal.Build(network.WithPricesOf(plan));
        var problem = LinearProblem.Of(model, new Objective(model));
        var ours = Measure.Steady(() => ProfitOf(problem, new()), Heap.Warm);
        var highs = Measure.Steady(() => ProfitOf(problem, new() { IgnoresNetworks = true }), Heap.Warm);
        var results = $"ours {ours.ProcessorSeconds:F3} s ({ours.Result:F0}), HiGHS {highs.ProcessorSeconds:F3} s ({highs.Result:F0})";
        if (NetworkShape.SignsOf(problem) is not { } signs)
        {
            return results;
        }

        var flow = Measure.Steady(() => ProfitByMinCostFlow(problem, signs), Heap.Warm);
        return $"{results}, MinCostFlow {flow.ProcessorSeconds:F3} s ({flow.Result:F0})";
    }

    private static double ProfitOf(LinearProblem problem, SolveOptions options)
    {
        using var program = new LinearProgram(problem, new Budget(options, problem.Columns));
        return program.Solve() == Outcome.Optimal ? program.Profit : double.NaN;
    }

    private static double ProfitByMinCostFlow(LinearProblem problem, int[] signs)
    {
        using var flow = new MinCostFlow();
        var root = problem.Rows;
        var supplies = new long[root + 1];
        var profitOfLeastFlows = problem.Constant;

        // An arc's least flow is sent beforehand, since MinCostFlow starts every arc at zero.
        void Add(Arc arc, double lower, double upper)
        {
            var least = Scaled(lower);
            supplies[arc.From] -= least;
            supplies[arc.To] += least;
            profitOfLeastFlows += arc.Profit * least / Thousandths;
            flow.AddArcWithCapacityAndUnitCost(arc.From, arc.To, Scaled(upper) - least, -Scaled(arc.Profit));
        }

        var columns = ColumnBatch.AllOf(problem);
        for (var column = 0; column < problem.Columns; column++)
        {
            Add(NetworkShape.ArcOf(columns, column, signs), problem.Lower[column], problem.Upper[column]);
        }

        for (var row = 0; row < problem.Rows; row++)
        {
            Add(signs[row] > 0 ? new(root, row, Profit: 0) : new(row, root, Profit: 0), problem.RowLower[row], problem.RowUpper[row]);
        }

        for (var node = 0; node <= root; node++)
        {
            flow.SetNodeSupply(node, supplies[node]);
        }

        var isSolved = flow.Solve() == MinCostFlowBase.Status.OPTIMAL;
        return isSolved ? profitOfLeastFlows - (flow.OptimalCost() / Thousandths / Thousandths) : double.NaN;
    }

    private static long Scaled(double number) => (long)Math.Round(Thousandths * Math.Clamp(number, -MostContainers, MostContainers));
}
