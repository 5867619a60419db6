namespace OcrsDsl.Cli;

internal sealed class ExportCommand : ToolCommand
{
    private readonly Argument<string> file;
    private readonly Option<string> model,
        format;

    public ExportCommand(Terminal terminal)
        : base(
            terminal,
            "export",
            "Prints a model at full precision.",
            "export network.scenario.yaml --format text > model.txt",
            "export network.scenario.yaml --model periodic --format lp > model.lp"
        )
    {
        file = Argument<string>("FILE", "The scenario.");
        model = ModelOption();
        format = Choice("--format", Enum.GetNames<ModelFormat>().Select(name => name.ToLowerInvariant()), "The format. Default: text.");
        TakeRules();
    }

    protected override int Run(ParseResult parsed)
    {
        var (formulation, network) = (
            Catalogue.Formulation(parsed.GetValue(model)),
            Load(parsed.GetRequiredValue(file), CatalogueOf(parsed))
        );
        var chosen = Enum.Parse<ModelFormat>(parsed.GetValue(format) ?? nameof(ModelFormat.Text), ignoreCase: true);

        // Formulas hold no numbers, so they need no prices.
        (chosen == ModelFormat.Latex ? formulation.Build(network) : Solving.Priced(formulation, network, Defaults())).Write(
            Terminal.Output,
            chosen
        );
        return ExitStatus.Done;
    }
}
