using OcrsDsl.Scenarios;

namespace OcrsDsl.Planning;

/// <summary>Operating methods beside hindsight on the same draws of one scenario.</summary>
/// <param name="Network">The network at the trained prices.</param>
/// <param name="Experiment">The draws.</param>
/// <param name="Scores">Hindsight first, then each method.</param>
/// <param name="Cautions">What a reader of the figures must know.</param>
internal sealed record Simulation(Network Network, Experiment Experiment, IReadOnlyList<Score> Scores, IReadOnlyList<string> Cautions)
{
    /// <summary>The trained prices.</summary>
    public required IReadOnlyList<TrainedPrice> Prices { get; init; }

    /// <summary>The trained levels.</summary>
    public required IReadOnlyList<TrainedLevel> Levels { get; init; }

    public static Simulation Of(
        Network network,
        Experiment experiment,
        int jobs,
        Action<int, int> onProgress,
        CancellationToken cancellation
    )
    {
        var comparison = new Comparison(network, experiment, jobs, cancellation);
        var total = (experiment.Methods.Count + 1) * experiment.TestDraws;
        var done = 0;
        var runs = comparison.Test(() => onProgress(Interlocked.Increment(ref done), total));

        var hindsight = runs[Methods.Hindsight];
        List<Score> scores = [.. runs.Select(method => new Score(ShownName(method.Key), method.Value, hindsight))];
        var cautions = ScoreCautions.Of(scores, comparison.Training.Failed, comparison.Training.WideGaps, isStudy: false);
        return new(comparison.Priced, experiment, scores, [.. cautions]) { Prices = comparison.Prices, Levels = comparison.Levels };
    }

    public string ToJson() => SimulationJson.Write(this);

    private static string ShownName(string method) => method == Methods.Hindsight ? "hindsight" : method;
}
