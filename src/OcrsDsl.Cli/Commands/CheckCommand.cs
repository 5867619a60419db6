using System.CommandLine;
using OcrsDsl.Jobs;

namespace OcrsDsl.Cli;

internal sealed class CheckCommand : ToolCommand
{
    private readonly Argument<string[]> files = new("FILE") { Description = "The scenarios or studies.", Arity = ArgumentArity.OneOrMore };
    private readonly Option<string[]> rules = Usual.Rules();

    public CheckCommand()
        : base("check", "Reports every fault in scenarios or studies, says what was understood, and solves nothing.") => Take(files, rules);

    public override IReadOnlyList<string> Examples => ["check network.scenario.yaml", "check *.yaml --rules Quota.cs"];

    public override Job JobOf(ParseResult parsed) =>
        new CheckJob(parsed.GetRequiredValue(files)) { RuleFiles = parsed.GetValue(rules) ?? [] };
}
