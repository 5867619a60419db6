using OcrsDsl.Models;
using OcrsDsl.Solvers;

namespace OcrsDsl.Benchmarks;

/// <summary>What the search among patterns adds to a general solver, under the (s,S) policy.</summary>
internal static class Policies
{
    private const int Seconds = 30;

    public static void AgainstSolversAlone()
    {
        var model = Continuous.Build(Measure.LoadCase("pacific-10-priced-cheap-moves"));
        var options = new SolveOptions { TimeLimit = TimeSpan.FromSeconds(Seconds) };
        var ours = model.Solve(options);
        Console.WriteLine($"ours in {Seconds} s: profit {ours.Profit:F2}, bound {ours.Bound:F2}");

        RunAlone(model, options with { Solver = SolverKind.Highs });
        RunAlone(model, options with { Solver = SolverKind.Scip });
    }

    private static void RunAlone(Model model, SolveOptions options)
    {
        var objective = new Objective(model);
        var problem = LinearProblem.Of(model, objective);
        var budget = new Budget(options, columns: 0);
        var (values, bound) = GeneralSearch.Run(problem, start: null, options.Gap, work: double.PositiveInfinity, budget);

        var profit = values is null ? "none" : $"{objective.At(values):F2}";
        Console.WriteLine($"{options.Solver} alone in {Seconds} s: profit {profit}, bound {bound:F2}");
    }
}
