using System.CommandLine;
using OcrsDsl.Jobs;

namespace OcrsDsl.Cli;

internal sealed class SimulateCommand : ToolCommand
{
    private readonly Argument<string> file = Usual.Scenario();
    private readonly Option<string> method = Usual.Choice(
        "--method",
        Choices.OperatingMethods,
        "The method. Default: all of them, or rolling with --replay."
    );
    private readonly Option<int?> runs = Usual.Count("--runs", NumberRange.Draws, "Draws of demand to test on. Default: 30.");
    private readonly Option<int?> training = Usual.Count("--training", NumberRange.Draws, "Draws of demand to train on. Default: 10.");
    private readonly Option<int?> seed = Usual.Count("--seed", NumberRange.Seed, "Fixes the draws. Default: 1.");
    private readonly Option<bool> replay = Usual.Flag(
        "--replay",
        "Runs once against 'demand.series', and prints the plan as 'solve' does."
    );
    private readonly Option<bool> json = Usual.Flag("--json", "Prints JSON.");
    private readonly Option<string> folder = Usual.Folder();
    private readonly Option<int?> cores = Usual.Cores();
    private readonly Option<string[]> rules = Usual.Rules();

    public SimulateCommand()
        : base("simulate", "Trains on mean and stddev, then decides period by period, and compares that with hindsight.") =>
        Take(file, method, runs, training, seed, replay, json, folder, cores, rules);

    public override IReadOnlyList<string> Examples =>
        ["simulate network.scenario.yaml --runs 50", "simulate last-year.scenario.yaml --method rolling --replay --json"];

    public override Job JobOf(ParseResult parsed) =>
        new SimulateJob(parsed.GetRequiredValue(file))
        {
            Method = parsed.GetValue(method),
            Runs = parsed.GetValue(runs),
            TrainingDraws = parsed.GetValue(training),
            Seed = parsed.GetValue(seed),
            Replay = parsed.GetValue(replay),
            AsJson = parsed.GetValue(json),
            Folder = parsed.GetValue(folder),
            Cores = parsed.GetValue(cores),
            RuleFiles = parsed.GetValue(rules) ?? [],
        };
}
