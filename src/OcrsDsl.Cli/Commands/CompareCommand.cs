using System.CommandLine;
using OcrsDsl.Jobs;

namespace OcrsDsl.Cli;

internal sealed class CompareCommand : ToolCommand
{
    private readonly Argument<string> before = Usual.File("BEFORE", "A scenario, a saved plan.json, or the folder that holds one.");
    private readonly Argument<string> after = Usual.File("AFTER", "Likewise.");
    private readonly SolveSettings settings = new("Prints every change as JSON.");
    private readonly Option<string> folder = Usual.Folder();

    public CompareCommand()
        : base("compare", "Says what changed between two plans, and why: profit, prices and moves.") =>
        Take([before, after, folder, .. settings.Options]);

    public override IReadOnlyList<string> Examples =>
        ["compare last-week/plan.json plan/plan.json --out changes", "compare network.scenario.yaml what-if.scenario.yaml"];

    public override Job JobOf(ParseResult parsed)
    {
        var job = new CompareJob(parsed.GetRequiredValue(before), parsed.GetRequiredValue(after)) { Folder = parsed.GetValue(folder) };
        return settings.Applied(job, parsed);
    }
}
