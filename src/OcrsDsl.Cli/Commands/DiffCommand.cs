using System.CommandLine;
using OcrsDsl.Jobs;

namespace OcrsDsl.Cli;

internal sealed class DiffCommand : ToolCommand
{
    private readonly Argument<string> before = Usual.File("BEFORE", "A scenario, or a model saved by 'export --format text'.");
    private readonly Argument<string> after = Usual.File("AFTER", "Likewise.");
    private readonly Option<string> model = Usual.Model("The formulation. Default: that of the saved model, or else optimal.");
    private readonly Option<bool> all = Usual.Flag("--all", "Lists every change in full.");
    private readonly Option<string[]> rules = Usual.Rules();

    public DiffCommand()
        : base("diff", "Shows what differs between two models, by family. Exits with 1 if anything does.") =>
        Take(before, after, model, all, rules);

    public override IReadOnlyList<string> Examples =>
        ["diff old.scenario.yaml new.scenario.yaml", "diff saved-model.txt network.scenario.yaml --all"];

    public override Job JobOf(ParseResult parsed) =>
        new DiffJob(parsed.GetRequiredValue(before), parsed.GetRequiredValue(after))
        {
            Model = parsed.GetValue(model),
            All = parsed.GetValue(all),
            RuleFiles = parsed.GetValue(rules) ?? [],
        };
}
