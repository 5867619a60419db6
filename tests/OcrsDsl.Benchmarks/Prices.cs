using OcrsDsl.Models;
using OcrsDsl.Scenarios;
using OcrsDsl.Solvers;
using OcrsDsl.Tests;

namespace OcrsDsl.Benchmarks;

/// <summary>How quickly prices are proved on five ports.</summary>
internal static class Prices
{
    private const int DrawsPerCell = 2;

    // The draws proved to within this are counted.
    private const double TightGap = 1e-4;

    // Looser than the default, to give SCIP a chance of proving it.
    private const double GapAgainstScip = 0.005;

    private static readonly TimeSpan TimeLimit = TimeSpan.FromSeconds(60);

    private static readonly string[] FreePriceCases = ["pacific-4-cheap-moves", "pacific-5-tolerant", "pacific-7"];

    private static readonly string[] ScipSettings =
    [
        "",
        "propagating/obbt/freq = 1\nseparating/rlt/freq = 1\nseparating/rlt/detecthidden = TRUE",
        "propagating/obbt/freq = -1\nconstraints/nonlinear/branching/external = TRUE",
    ];

    public static void Cases()
    {
        foreach (var name in FreePriceCases)
        {
            var model = Optimal.Build(Measure.LoadCase(name));
            var (plan, seconds) = Measure.Steady(() => model.Solve(new() { TimeLimit = TimeLimit }));
            Console.WriteLine($"{name}: profit {plan.Profit:F2}, gap {plan.Gap:P4} in {seconds:F3} s");
        }
    }

    public static void Draws()
    {
        var runs = ModelsOfPublishedStudy().Select(model => Measure.Once(() => model.Solve().Gap)).ToList();
        var gaps = runs.Select(run => run.Result).Order().ToList();
        var times = runs.Select(run => run.Seconds).Order().ToList();
        var middle = runs.Count / 2;
        var tightCount = gaps.Count(gap => gap <= TightGap);
        Console.WriteLine(
            $"{runs.Count} draws: median gap {gaps[middle]:P4}, {tightCount} at most 0.01%, worst {gaps[^1]:P4}; "
                + $"median {times[middle]:F3} s, longest {times[^1]:F2} s"
        );
    }

    public static void AgainstScip()
    {
        var options = new SolveOptions { Gap = GapAgainstScip };
        foreach (var name in FreePriceCases)
        {
            var model = Optimal.Build(Measure.LoadCase(name));
            var plan = model.Solve(options);
            var ourSeconds = Measure.Steady(() => UntilProved(model, options)).Seconds;

            var runs = ScipSettings.Select(settings => Measure.Once(() => ProveWithScip(plan, options, settings))).ToList();
            var (scip, scipSeconds) = BestOf(runs);

            var verdict = scip.IsProved ? "proves" : "is still at";
            var over = scip.IsProved ? "" : "over ";
            var ratio = scipSeconds / ourSeconds;
            Console.WriteLine(
                $"{name}: ours {ourSeconds:F3} s; SCIP at its best of {runs.Count} settings {verdict} {scip.Progress.Gap:P2} "
                    + $"after {scipSeconds:F1} s; ratio {over}{ratio:F0}"
            );
        }
    }

    private static IEnumerable<Model> ModelsOfPublishedStudy()
    {
        var study = new StudyReader(Repository.File("models/park-moon-2025.study.yaml"), []).Read();
        foreach (var (index, cell) in study.Cells.Index())
        {
            for (var draw = 0; draw < DrawsPerCell; draw++)
            {
                var drawn = Planning.Draws.Test(new Network(cell.Scenario, []), index, draw);
                yield return Optimal.Build(drawn);
            }
        }
    }

    // SCIP starts from our own plan, so that all it has to do is the proof.
    private static Incumbent ProveWithScip(Plan plan, SolveOptions options, string settings)
    {
        var objective = new Objective(plan.Model);
        var best = new Incumbent(plan.Model, objective, options);
        best.Consider(plan.Values);

        var budget = new Budget(options with { TimeLimit = TimeLimit }, columns: 0);
        var problem = LinearProblem.Of(plan.Model, objective);
        best.TightenBound(Scip.Search(problem, objective.Products, plan.Values, options.Gap, budget.WorkLeft, budget, settings).Bound);
        return best;
    }

    /// <summary>The quickest proof or, if there is none, the run with the lowest bound.</summary>
    private static Timed<Incumbent> BestOf(List<Timed<Incumbent>> runs)
    {
        var proofs = runs.FindAll(run => run.Result.IsProved);
        return proofs.Count > 0 ? proofs.MinBy(run => run.Seconds) : runs.MinBy(run => run.Result.Bound);
    }

    // Left alone, the search goes on for a moment to prove more than was asked.
    private static Plan UntilProved(Model model, SolveOptions options)
    {
        using var stop = new CancellationTokenSource();
        var plan = model.Solve(options with { Cancellation = stop.Token, Progress = StopIfProved });
        return plan.IsOptimal ? plan : throw new InvalidOperationException("The gap was not proved.");

        void StopIfProved(SolveProgress progress)
        {
            if (progress.Gap <= options.Gap)
            {
                stop.Cancel();
            }
        }
    }
}
