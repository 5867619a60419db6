using OcrsDsl.Models;
using OcrsDsl.Solvers;
using OcrsDsl.Tests;

namespace OcrsDsl.Benchmarks;

/// <summary>The time from a network to a loaded solver, for the optimal model at fixed prices.</summary>
internal static class Building
{
    private const int Ports = 20;

    // Two solvers agree on a profit to about this share of it.
    private const double ProfitTolerance = 1e-6;

    private const int BytesPerMegabyte = 1 << 20;

    private static readonly Heap[] Heaps = [Heap.Emptied, Heap.Warm];

    public static void AgainstOperators()
    {
        var oneYear = Ring.Of(Ports, periods: 52);
        var tenYears = Ring.Of(Ports, periods: 520);
        CheckThatModelsAgree(oneYear);

        foreach (var network in new[] { oneYear, tenYears })
        {
            foreach (var heap in Heaps)
            {
                CompareWithOperators(network, heap);
            }
        }
    }

    public static void Growth()
    {
        var small = Ring.Of(Ports, periods: 52);
        var large = Ring.Of(Ports, periods: 520);
        var huge = Ring.Of(Ports, periods: 5200);

        // The first pass only lets the code be optimised.
        SecondsToLoad(small, Heap.Emptied);
        foreach (var heap in Heaps)
        {
            var smallSeconds = SecondsToLoad(small, heap);
            var largeSeconds = SecondsToLoad(large, heap);
            var hugeSeconds = SecondsToLoad(huge, heap);
            var firstRatio = largeSeconds / smallSeconds;
            var secondRatio = hugeSeconds / largeSeconds;
            Console.WriteLine(
                $"{heap} heap, 52, 520 and 5,200 periods: {smallSeconds:F3}, {largeSeconds:F3} and {hugeSeconds:F3} s; "
                    + $"ratios {firstRatio:F1} and {secondRatio:F1}"
            );
        }

        var smallBytes = BytesToLoad(small);
        var largeBytes = BytesToLoad(large);
        var ratio = (double)largeBytes / smallBytes;
        Console.WriteLine($"allocated {smallBytes / BytesPerMegabyte} to {largeBytes / BytesPerMegabyte} MB; ratio {ratio:F1}");
    }

    private static void CheckThatModelsAgree(Network network)
    {
        using var byOperators = new OperatorModel(network);
        var theirs = byOperators.BestProfit();
        var ours = Optimal.Build(network).Solve().Profit;
        var agree = Math.Abs(theirs - ours) < ProfitTolerance * ours;
        if (!agree)
        {
            throw new InvalidOperationException($"The models differ: {theirs} and {ours}.");
        }

        Console.WriteLine($"both models earn {ours:F2}");
    }

    private static void CompareWithOperators(Network network, Heap heap)
    {
        var (columns, generated) = Measure.Steady(() => Load(network), heap);
        var operators = Measure.Steady(() => LoadWithOperators(network), heap).Seconds;
        var ratio = operators / generated;
        Console.WriteLine(
            $"{heap} heap, {columns:N0} columns: generated {generated:F3} s, LinearExpr operators {operators:F3} s; ratio {ratio:F1}"
        );
    }

    private static double SecondsToLoad(Network network, Heap heap) => Measure.Steady(() => Load(network), heap).Seconds;

    private static long BytesToLoad(Network network)
    {
        var before = GC.GetAllocatedBytesForCurrentThread();
        Load(network);
        return GC.GetAllocatedBytesForCurrentThread() - before;
    }

    /// <summary>Loads every column, though a real solve would hold most of them back, and returns how many there are.</summary>
    private static int Load(Network network)
    {
        var model = Optimal.Build(network);
        var problem = LinearProblem.Of(model, new Objective(model));
        using var solver = new HighsBackEnd(problem, new Budget(new SolveOptions(), columns: 0));
        solver.Add(ColumnBatch.AllOf(problem));
        return problem.Columns;
    }

    private static int LoadWithOperators(Network network)
    {
        using var model = new OperatorModel(network);
        return model.Columns;
    }
}
