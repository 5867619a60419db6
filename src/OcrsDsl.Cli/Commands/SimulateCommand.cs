namespace OcrsDsl.Cli;

internal sealed class SimulateCommand : ToolCommand
{
    private readonly Argument<string> file;
    private readonly Option<string> method,
        folder;
    private readonly Option<double?> runs,
        training,
        seed,
        jobs;
    private readonly Option<bool> replay,
        json;

    public SimulateCommand(Terminal terminal)
        : base(
            terminal,
            "simulate",
            "Trains on mean and stddev, then decides period by period, and compares that with hindsight.",
            "simulate network.scenario.yaml --runs 50",
            "simulate last-year.scenario.yaml --method rolling --replay --json"
        )
    {
        file = Argument<string>("FILE", "The scenario.");
        method = Choice("--method", Comparison.OperatingMethods, "The method. Default: all of them, or rolling with --replay.");
        runs = Number("--runs", "N", StudyFormat.Draws, "Draws of demand to test on. Default: 30.");
        training = Number("--training", "N", StudyFormat.Draws, "Draws of demand to train on. Default: 10.");
        seed = SeedOption("Fixes the draws. Default: 1.");
        replay = Option<bool>("--replay", null, "Runs once against 'demand.series', and prints the plan as 'solve' does.");
        json = Option<bool>("--json", null, "Prints JSON.");
        folder = Option<string>("--out", "DIR", "Writes tables, a workbook and report.html there.");
        jobs = JobsOption();
        TakeRules();
    }

    protected override int Run(ParseResult parsed)
    {
        var catalogue = CatalogueOf(parsed);
        var read = Read(parsed.GetRequiredValue(file), catalogue);
        var network = NetworkOf(read, catalogue, drawnBy: "Training");
        var (results, cores, usual) = (
            Folder(parsed.GetValue(folder)),
            (int?)parsed.GetValue(jobs) ?? Environment.ProcessorCount,
            new Experiment()
        );
        var experiment = usual with
        {
            WarmUp = WarmUp.None,
            Methods = parsed.GetValue(method) is { } chosen ? [chosen] : Comparison.OperatingMethods,
            Seed = (int?)parsed.GetValue(seed) ?? usual.Seed,
            TestDraws = (int?)parsed.GetValue(runs) ?? usual.TestDraws,
            TrainingDraws = (int?)parsed.GetValue(training) ?? usual.TrainingDraws,
        };
        if (parsed.GetValue(replay))
        {
            read.RequireSeries("--replay");
            return Deliver(
                new Comparison(network, experiment, cores, Terminal.Cancellation).Replay(experiment.Methods[^1], network),
                parsed.GetValue(json),
                results,
                Defaults()
            );
        }

        var simulation = Simulation.Of(
            network,
            experiment,
            cores,
            (done, all) => Terminal.Progress(() => Invariant($"{done} of {all} runs")),
            Terminal.Cancellation
        );
        Terminal.Warn(simulation.Cautions);
        return Deliver(parsed.GetValue(json) ? simulation.ToJson() : Summaries.Of(simulation), results, () => ResultFiles.Of(simulation));
    }
}
