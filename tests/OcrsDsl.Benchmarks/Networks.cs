using System.Diagnostics;

namespace OcrsDsl.Benchmarks;

/// <summary>Comparisons on the scenarios named on the command line.</summary>
internal static class Networks
{
    public static void AgainstFixedPrices(string[] paths)
    {
        foreach (var network in paths.DefaultIfEmpty(Repository.Case("pacific-7")).Select(Measure.Load))
        {
            var (model, options) = (Optimal.Build(network), new SolveOptions { Gap = network.Ports.Count > 100 ? 0.01 : 0.001 });
            var (plan, free) = Measure.Steady(() => model.Solve(options));
            var priced = Optimal.Build(network.WithPrices(plan.PriceOn));
            var held = Measure.Steady(() => priced.Solve(options)).Seconds;
            Console.WriteLine(
                $"{network.Scenario.Name}: {network.Ports.Count} ports, {model.Columns.Count:N0} columns; profit {plan.Profit:N0}, gap {plan.Gap:P3} in {free:F2} s; "
                    + $"at fixed prices {held:F2} s; ratio {free / held:F1}; peak memory so far {Process.GetCurrentProcess().PeakWorkingSet64 / 1e9:F1} GB"
            );
        }
    }

    public static void BySolver(string[] paths)
    {
        foreach (
            var network in paths.Prepend(Repository.Case("pacific-7")).Select(Measure.Load).Where(network => network.Ports.Count <= 100)
        )
        {
            var model = Optimal.Build(network);
            var runs = Enum.GetValues<SolverKind>()
                .Except([SolverKind.Scip])
                .Select(solver =>
                    (solver, Run: Measure.Steady(() => model.Solve(new() { Solver = solver, TimeLimit = TimeSpan.FromSeconds(60) })))
                );
            Console.WriteLine(
                $"{network.Scenario.Name}: {string.Join("; ", runs.Select(each => $"{each.solver} {each.Run.Seconds:F2} s (gap {each.Run.Result.Gap:P3})"))}"
            );
        }
    }
}
