namespace OcrsDsl.Planning;

/// <summary>Operating methods beside hindsight on the same draws of one scenario.</summary>
/// <param name="Network">The network at the trained prices.</param>
/// <param name="Experiment">The draws.</param>
/// <param name="Scores">Hindsight first, then each method.</param>
/// <param name="Cautions">What a reader of the figures must know.</param>
internal sealed record Simulation(Network Network, Experiment Experiment, IReadOnlyList<Score> Scores, IReadOnlyList<string> Cautions)
{
    public static Simulation Of(
        Network network,
        Experiment experiment,
        int jobs,
        Action<int, int> onProgress,
        CancellationToken cancellation
    )
    {
        var (comparison, done) = (new Comparison(network, experiment, jobs, cancellation), 0);
        var runs = comparison.Test(() =>
            onProgress(Interlocked.Increment(ref done), (experiment.Methods.Count + 1) * experiment.TestDraws)
        );
        List<Score> scores =
        [
            .. runs.Select(method => new Score(
                method.Key == Comparison.Hindsight ? "hindsight" : method.Key,
                method.Value,
                runs[Comparison.Hindsight]
            )),
        ];
        return new(comparison.Priced, experiment, scores, [.. CautionsOf(scores, comparison.Training.Failed)]);
    }

    /// <summary>Says which runs are missing from the means, and which methods broke a rule.</summary>
    public static IEnumerable<string> CautionsOf(IEnumerable<Score> scores, IReadOnlyDictionary<string, int> failedTraining)
    {
        foreach (var (model, count) in failedTraining)
        {
            yield return $"Training {model} found no plan for {Wording.Count(count, "draw")}, which its averages leave out. For the cause, solve the scenario with --model {model}.";
        }

        foreach (var score in scores)
        {
            foreach (var status in new[] { Run.Infeasible, Run.Unsolved }.Where(status => score.Count(status) > 0))
            {
                yield return Invariant(
                    $"{score.Method} was {status} in {score.Count(status)} of {score.Runs.Count} runs, which its means leave out."
                );
            }

            if (score.RuleBreakingRuns > 0)
            {
                yield return Invariant(
                    $"{score.Method} breaks {Wording.List(score.BrokenRules)} in {score.RuleBreakingRuns} of {score.Runs.Count} runs, so its profit may be out of reach."
                );
            }
        }
    }

    public string ToJson() =>
        Json.Write(
            new()
            {
                ["format"] = 1,
                ["scenario"] = Network.Scenario.Name,
                ["seed"] = Experiment.Seed,
                ["training_draws"] = Experiment.TrainingDraws,
                ["methods"] = Json.List(Scores, score => new()
                    {
                        ["method"] = score.Method,
                        ["profit"] = score.Profit?.Mean,
                        ["profit_ci95"] = score.Profit?.Margin,
                        ["loss"] = score.Loss?.Mean,
                        ["loss_ci95"] = score.Loss?.Margin,
                        ["service_level"] = score.ServiceLevel,
                        ["repositioned"] = score.Mean(run => run.Repositioned),
                        ["runs"] = score.Runs.Count,
                        ["infeasible_runs"] = score.Count(Run.Infeasible),
                        ["unsolved_runs"] = score.Count(Run.Unsolved),
                        ["rule_breaking_runs"] = score.RuleBreakingRuns,
                    }),
                ["prices"] = PlanJson.Prices(Network, lane => lane.GivenPrice!.Value),
            }
        );
}
