namespace OcrsDsl.Cli;

internal sealed class DiffCommand : ToolCommand
{
    private readonly Argument<string> before,
        after;
    private readonly Option<string> model;
    private readonly Option<bool> all;

    public DiffCommand(Terminal terminal)
        : base(
            terminal,
            "diff",
            "Shows what differs between two models, by family. Exits with 1 if anything does.",
            "diff old.scenario.yaml new.scenario.yaml",
            "diff saved-model.txt network.scenario.yaml --all"
        )
    {
        before = Argument<string>("BEFORE", "A scenario, or a model saved by 'export --format text'.");
        after = Argument<string>("AFTER", "Likewise.");
        model = ModelOption();
        model.Description = "The formulation. Default: that of the saved model, or else optimal.";
        all = Option<bool>("--all", null, "Lists every change in full.");
        TakeRules();
    }

    protected override int Run(ParseResult parsed)
    {
        var catalogue = CatalogueOf(parsed);
        var sides = new[] { before, after }
            .Select(parsed.GetRequiredValue)
            .Select(path => (Path: path, Saved: ModelText.Load(path)))
            .ToList();
        var name = parsed.GetValue(model)
            ?? sides.Select(side => side.Saved).OfType<string>().Select(ModelText.FormulationOf).FirstOrDefault();
        var lines = sides.ConvertAll(side =>
            ModelText.Parse(
                side.Saved ?? Solving.Priced(Catalogue.Formulation(name), Load(side.Path, catalogue), Defaults()).ToText(),
                side.Path
            )
        );
        var diff = new ModelDiff(lines[0], lines[1]);
        diff.Write(Terminal.Output, parsed.GetValue(all));
        return diff.IsEmpty ? ExitStatus.Done : ExitStatus.Different;
    }
}
