namespace OcrsDsl.Planning;

/// <summary>Says which runs are missing from the means, and which methods broke a rule.</summary>
internal static class ScoreCautions
{
    private static readonly string[] StatusesWithoutPlan = [Run.Infeasible, Run.Unsolved];

    public static IEnumerable<string> Of(IEnumerable<Score> scores, IReadOnlyDictionary<string, int> failedTraining) =>
        [.. failedTraining.Select(failed => TrainingFailed(failed.Key, failed.Value)), .. scores.SelectMany(Of)];

    private static IEnumerable<string> Of(Score score)
    {
        foreach (var status in StatusesWithoutPlan)
        {
            if (score.Count(status) > 0)
            {
                yield return $"{score.Method} was {status} in {Share(score.Count(status), score)}, which its means leave out.";
            }
        }

        if (score.RuleBreakingRuns > 0)
        {
            var rules = Wording.List(score.BrokenRules);
            yield return $"{score.Method} breaks {rules} in {Share(score.RuleBreakingRuns, score)}, so its profit may be out of reach.";
        }
    }

    private static string TrainingFailed(string model, int draws) =>
        $"Training {model} found no plan for {Wording.Count(draws, "draw")}, which its averages leave out. "
        + $"For the cause, solve the scenario with --model {model}.";

    private static string Share(int runs, Score score) => Invariant($"{runs} of {score.Runs.Count} runs");
}
