using System.CommandLine;
using OcrsDsl.Jobs;

namespace OcrsDsl.Cli;

internal sealed class ShowCommand : ToolCommand
{
    private readonly Argument<string> file = Usual.Scenario();
    private readonly Option<bool> origins = Usual.Flag("--origins", "Says which file and line each value came from.");
    private readonly Option<string[]> rules = Usual.Rules();

    public ShowCommand()
        : base("show", "Prints a scenario with 'extends' and tables resolved, as one file that solves the same.") =>
        Take(file, origins, rules);

    public override IReadOnlyList<string> Examples => ["show network.scenario.yaml", "show network.scenario.yaml --origins"];

    public override Job JobOf(ParseResult parsed) =>
        new ShowJob(parsed.GetRequiredValue(file), parsed.GetValue(origins)) { RuleFiles = parsed.GetValue(rules) ?? [] };
}
