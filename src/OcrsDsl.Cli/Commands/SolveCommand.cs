using System.CommandLine;
using OcrsDsl.Jobs;

namespace OcrsDsl.Cli;

internal sealed class SolveCommand : ToolCommand
{
    private readonly Argument<string> file = Usual.Scenario();
    private readonly SolveSettings settings = new("Prints the whole plan as JSON.");
    private readonly Option<int?> seed = Usual.Count("--seed", NumberRange.Seed, "Draws demand from its mean and stddev.");
    private readonly Option<string> folder = Usual.Folder("Writes this week's actions, tables, a workbook and report.html there.");

    public SolveCommand()
        : base("solve", "Finds prices and flows, with a proved gap.") => Take([file, folder, seed, .. settings.Options]);

    public override IReadOnlyList<string> Examples =>
        [
            "solve network.scenario.yaml --out plan",
            "solve network.scenario.yaml --model continuous --time-limit 30",
            "solve network.scenario.yaml --seed 7 --gap 0.0001 --json",
        ];

    public override Job JobOf(ParseResult parsed)
    {
        var job = new SolveJob(parsed.GetRequiredValue(file)) { Seed = parsed.GetValue(seed), Folder = parsed.GetValue(folder) };
        return settings.Applied(job, parsed);
    }
}
