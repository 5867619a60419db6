using System.CommandLine;
using OcrsDsl.Jobs;

namespace OcrsDsl.Cli;

internal sealed class FitCommand : ToolCommand
{
    private readonly Argument<string> file = Usual.File("FILE", "A scenario whose history has a column of prices.");
    private readonly Option<bool> json = Usual.Flag("--json", "Prints JSON.");
    private readonly Option<string> child = new("--out")
    {
        HelpName = "CHILD.yaml",
        Description = "Writes a scenario that uses the estimate.",
    };
    private readonly Option<string[]> rules = Usual.Rules();

    public FitCommand()
        : base("fit", "Estimates how demand answers to price, from past bookings.") => Take(file, json, child, rules);

    public override IReadOnlyList<string> Examples => ["fit week.scenario.yaml", "fit week.scenario.yaml --out fitted.scenario.yaml"];

    public override Job JobOf(ParseResult parsed) =>
        new FitJob(parsed.GetRequiredValue(file))
        {
            AsJson = parsed.GetValue(json),
            Child = parsed.GetValue(child),
            RuleFiles = parsed.GetValue(rules) ?? [],
        };
}
