using OcrsDsl.Planning;
using OcrsDsl.Reports;
using OcrsDsl.Scenarios;

namespace OcrsDsl.Jobs;

/// <summary>Trains, decides period by period, and compares that with hindsight. A setting that is null takes a study's default.</summary>
/// <param name="File">The scenario.</param>
public sealed record SimulateJob(string File) : Job
{
    /// <summary>The one method to run, or null for all.</summary>
    public string? Method { get; init; }

    /// <summary>The draws to test on.</summary>
    public int? Runs { get; init; }

    /// <summary>The draws to train on.</summary>
    public int? TrainingDraws { get; init; }

    /// <summary>Fixes the draws.</summary>
    public int? Seed { get; init; }

    /// <summary>Whether to run once against the scenario's own series.</summary>
    public bool Replay { get; init; }

    /// <summary>Whether to print JSON.</summary>
    public bool AsJson { get; init; }

    /// <summary>The folder for tables and the report, or null for none.</summary>
    public string? Folder { get; init; }

    /// <summary>How many cores to use, or null for all.</summary>
    public int? Cores { get; init; }

    private protected override ExitStatus Run(Inputs inputs, Terminal terminal)
    {
        var read = inputs.ReadScenario(File);
        var network = inputs.NetworkToDraw(read, drawnBy: "Training");
        inputs.WarnOfUnusedRules();
        var delivery = inputs.DeliveryTo(Folder);
        var experiment = WithSettings(new Experiment());
        var cores = Cores ?? Environment.ProcessorCount;
        if (Replay)
        {
            read.RequireSeries("--replay");
            var comparison = new Comparison(network, experiment, cores, terminal.Cancellation);
            delivery.Deliver(comparison.Replay(Method ?? Methods.Rolling, network), AsJson, terminal.WatchedSolve());
            return ExitStatus.Done;
        }

        terminal.Report(read.DoubtsAboutUnusedSeries());
        inputs.TryOwnRules(network);
        var simulation = Simulation.Of(network, experiment, cores, terminal.ShowRuns, terminal.Cancellation);
        var result = SimulationResult.Of(simulation);
        terminal.Warn(result.Cautions);
        delivery.Deliver(AsJson ? simulation.ToJson() : Summaries.Of(result), () => ResultFiles.Of(result));
        return ExitStatus.Done;
    }

    private Experiment WithSettings(Experiment usual) =>
        usual with
        {
            WarmUp = WarmUp.None,
            Methods = Method is null ? Methods.Operating : [Method],
            Seed = Seed ?? usual.Seed,
            TestDraws = Runs ?? usual.TestDraws,
            TrainingDraws = TrainingDraws ?? usual.TrainingDraws,
        };
}
