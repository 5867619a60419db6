namespace OcrsDsl.Benchmarks;

/// <summary>How quickly prices are proved on five ports.</summary>
internal static class Prices
{
    private const double ScipSeconds = 60;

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
            var model = Optimal.Build(Measure.Load(Repository.Case(name)));
            var (plan, seconds) = Measure.Steady(() => model.Solve(new() { TimeLimit = TimeSpan.FromSeconds(60) }));
            Console.WriteLine($"{name}: profit {plan.Profit:F2}, gap {plan.Gap:P4} in {seconds:F3} s");
        }
    }

    public static void Draws()
    {
        var cells = new StudyReader(Repository.File("models/park-moon-2025.study.yaml"), []).Read().Cells;
        var models = cells.SelectMany(
            (cell, i) => Enumerable.Range(0, 2).Select(draw => Optimal.Build(Planning.Draws.Test(new(cell.Scenario, []), i, draw)))
        );
        var runs = models.Select(model => Measure.Once(() => model.Solve().Gap)).ToList();
        var (gaps, times) = (runs.Select(run => run.Result).Order().ToList(), runs.Select(run => run.Seconds).Order().ToList());
        Console.WriteLine(
            $"{runs.Count} draws: median gap {gaps[gaps.Count / 2]:P4}, {gaps.Count(gap => gap <= 1e-4)} at most 0.01%, worst {gaps[^1]:P4}; median {times[times.Count / 2]:F3} s, longest {times[^1]:F2} s"
        );
    }

    // SCIP starts from our own plan, so that all it has to do is the proof.
    public static void AgainstScip()
    {
        foreach (var name in FreePriceCases)
        {
            var (model, options) = (Optimal.Build(Measure.Load(Repository.Case(name))), new SolveOptions { Gap = 0.005 });
            var (plan, ours) = (model.Solve(options), Measure.Steady(() => UntilProved(model, options)).Seconds);
            var objective = new Objective(model);
            var runs = ScipSettings
                .Select(settings =>
                    Measure.Once(() =>
                    {
                        var best = new Incumbent(model, objective, options);
                        best.Offer(plan.Values);
                        Scip.Solve(
                            LinearProblem.Of(model, objective),
                            objective.Products,
                            best,
                            new(options with { TimeLimit = TimeSpan.FromSeconds(ScipSeconds) }, 0),
                            settings
                        );
                        return best;
                    })
                )
                .ToList();
            var (result, seconds) = runs.MinBy(run => (!run.Result.IsProved, run.Result.IsProved ? run.Seconds : run.Result.Bound));
            Console.WriteLine(
                $"{name}: ours {ours:F3} s; SCIP at its best of {runs.Count} settings {(result.IsProved ? "proves" : "is still at")} {result.Progress.Gap:P2} after {seconds:F1} s; ratio {(result.IsProved ? "" : "over ")}{seconds / ours:F0}"
            );
        }
    }

    // Left alone, the search goes on for a moment to prove more than was asked.
    private static Plan UntilProved(Model model, SolveOptions options)
    {
        using var stop = new CancellationTokenSource();
        void StopIfProved(SolveProgress progress)
        {
            if (progress.Gap <= options.Gap)
            {
                stop.Cancel();
            }
        }

        return model.Solve(options with { Cancellation = stop.Token, Progress = StopIfProved }) is { IsOptimal: true } plan
            ? plan
            : throw new InvalidOperationException("The gap was not proved.");
    }
}
