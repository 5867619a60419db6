using OcrsDsl.Scenarios;
using static System.FormattableString;

namespace OcrsDsl.Planning;

/// <summary>Says where training fell short, which runs are missing from the means, and which methods broke a rule.</summary>
internal static class ScoreCautions
{
    /// <summary>A mean gap in training beyond this is as large as the losses that methods are compared by.</summary>
    public const double WideGap = 0.01;

    private static readonly string[] StatusesWithoutPlan = [Run.Infeasible, Run.Unsolved];

    public static IEnumerable<string> Of(
        IEnumerable<Score> scores,
        IReadOnlyDictionary<string, int> failedTraining,
        IReadOnlyDictionary<string, double> wideGaps,
        bool isStudy
    ) =>
        [
            .. failedTraining.Select(failed => TrainingFailed(failed.Key, failed.Value)),
            .. wideGaps.Select(wide => TrainingStoppedShort(wide.Key, wide.Value, isStudy)),
            .. scores.SelectMany(Of),
        ];

    private static IEnumerable<string> Of(Score score)
    {
        if (score.Count(Run.Untrained) > 0)
        {
            yield return $"{score.Method} could not be trained, so it has no figures.";
        }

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

    private static string TrainingStoppedShort(string model, double gap, bool isStudy)
    {
        var percent = Invariant($"{100 * gap:0.0}%");
        return $"Training {model} stopped far from its bound, at a mean gap of {percent}. What it learnt may be poor, "
            + "so some of the loss of the methods that rest on it may be training's. "
            + (isStudy ? "Give the prices or levels, or allow the study more 'effort'." : AdviceInSimulation(model));
    }

    // A simulation has no effort to raise, and its user chose methods and not the models that train them.
    private static string AdviceInSimulation(string model) =>
        model == Models.Continuous.Formulation.Name
            ? "Only the method reorder does. Choose another with --method, or state 'policy.reorder_point' and 'policy.order_up_to'."
            : "State 'prices' in the scenario, such as the prices.csv of a plan.";

    private static string Share(int runs, Score score) => Invariant($"{runs} of {score.Runs.Count} runs");
}
