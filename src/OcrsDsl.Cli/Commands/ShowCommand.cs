namespace OcrsDsl.Cli;

internal sealed class ShowCommand : ToolCommand
{
    private readonly Argument<string> file;
    private readonly Option<bool> origins;

    public ShowCommand(Terminal terminal)
        : base(
            terminal,
            "show",
            "Prints a scenario with 'extends' and tables resolved, as one file that solves the same.",
            "show network.scenario.yaml",
            "show network.scenario.yaml --origins"
        )
    {
        file = Argument<string>("FILE", "The scenario.");
        origins = Option<bool>("--origins", null, "Says which file and line each value came from.");
        TakeRules();
    }

    protected override int Run(ParseResult parsed)
    {
        var read = Read(parsed.GetRequiredValue(file), CatalogueOf(parsed));
        new ScenarioWriter(read.Require(), parsed.GetValue(origins) ? read.Origins : null).Write(Terminal.Output);
        return ExitStatus.Done;
    }
}
