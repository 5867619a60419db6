using System.Diagnostics;
using OcrsDsl.Models;
using OcrsDsl.Planning;
using OcrsDsl.Tests;

namespace OcrsDsl.Benchmarks;

/// <summary>Comparisons on the scenarios named on the command line.</summary>
internal static class Networks
{
    // A network with more ports is left out of the comparison of solvers.
    private const int MostPortsOfOrdinaryNetwork = 100;

    private const double BytesPerGigabyte = 1e9;

    private static readonly SolverKind[] LinearSolvers = [SolverKind.Highs, SolverKind.Glop, SolverKind.Clp];

    private static string DefaultScenario => Repository.Case("pacific-7");

    public static void AgainstFixedPrices(string[] paths)
    {
        foreach (var network in paths.DefaultIfEmpty(DefaultScenario).Select(Measure.Load))
        {
            CompareWithFixedPrices(network);
        }
    }

    public static void BySolver(string[] paths)
    {
        foreach (var network in paths.Prepend(DefaultScenario).Select(Measure.Load).Where(IsOrdinary))
        {
            var model = Optimal.Build(network);
            var runs = string.Join("; ", LinearSolvers.Select(solver => RunOn(solver, model)));
            Console.WriteLine($"{network.Scenario.Name}: {runs}");
        }
    }

    private static bool IsOrdinary(Network network) => network.Ports.Count <= MostPortsOfOrdinaryNetwork;

    private static void CompareWithFixedPrices(Network network)
    {
        var options = new SolveOptions();
        var model = Optimal.Build(network);
        var free = Measure.Steady(() => model.Solve(options));
        var plan = free.Result;

        var priced = Optimal.Build(network.WithPricesOf(plan));
        var fixedSeconds = Measure.Steady(() => priced.Solve(options)).ProcessorSeconds;

        var ratio = free.ProcessorSeconds / fixedSeconds;
        var peakGigabytes = Process.GetCurrentProcess().PeakWorkingSet64 / BytesPerGigabyte;
        Console.WriteLine(
            $"{network.Scenario.Name}: {network.Ports.Count} ports, {model.Columns.Count:N0} columns; "
                + $"profit {plan.Profit:N0}, gap {plan.Gap:P3} in {free.ProcessorSeconds:F2} s; "
                + $"at fixed prices {fixedSeconds:F2} s; ratio {ratio:F1}; peak memory so far {peakGigabytes:F1} GB"
        );
    }

    private static string RunOn(SolverKind solver, Model model)
    {
        var options = new SolveOptions { Solver = solver, TimeLimit = TimeSpan.FromSeconds(60) };
        var run = Measure.Steady(() => model.Solve(options));
        return $"{solver} {run.ProcessorSeconds:F2} s (gap {run.Result.Gap:P3})";
    }
}
