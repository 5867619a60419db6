using System.CommandLine;
using OcrsDsl.Jobs;

namespace OcrsDsl.Cli;

internal sealed class ExportCommand : ToolCommand
{
    private readonly Argument<string> file = Usual.Scenario();
    private readonly Option<string> model = Usual.Model();
    private readonly Option<string> format = Usual.Choice<ModelFormat>("--format", "The format. Default: text.");
    private readonly Option<string> outFile = new("--out")
    {
        HelpName = "FILE",
        Description = "Writes the model there, and prints nothing.",
    };
    private readonly Option<string[]> rules = Usual.Rules();

    public ExportCommand()
        : base("export", "Prints a model at full precision.") => Take(file, model, format, outFile, rules);

    public override IReadOnlyList<string> Examples =>
        [
            "export network.scenario.yaml --format text > model.txt",
            "export network.scenario.yaml --model periodic --format lp --out model.lp",
        ];

    public override Job JobOf(ParseResult parsed) =>
        new ExportJob(parsed.GetRequiredValue(file))
        {
            Model = parsed.GetValue(model),
            Format = parsed.GetChoice<ModelFormat>(format),
            OutFile = parsed.GetValue(outFile),
            RuleFiles = parsed.GetValue(rules) ?? [],
        };
}
