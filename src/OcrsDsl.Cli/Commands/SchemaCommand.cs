using System.CommandLine;
using OcrsDsl.Jobs;

namespace OcrsDsl.Cli;

internal sealed class SchemaCommand : ToolCommand
{
    private readonly Option<bool> study = Usual.Flag("--study", "Describes study files instead.");
    private readonly Option<string[]> rules = Usual.Rules();

    public SchemaCommand()
        : base("schema", "Prints the JSON Schema of scenario files, for editors.") => Take(study, rules);

    public override IReadOnlyList<string> Examples => ["schema > scenario.schema.json", "schema --study > study.schema.json"];

    public override Job JobOf(ParseResult parsed) => new SchemaJob(parsed.GetValue(study)) { RuleFiles = parsed.GetValue(rules) ?? [] };
}
