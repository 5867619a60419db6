namespace OcrsDsl.Cli;

internal sealed class CheckCommand : ToolCommand
{
    private readonly Argument<string[]> files;

    public CheckCommand(Terminal terminal)
        : base(
            terminal,
            "check",
            "Reports every fault in scenarios or studies, and solves nothing.",
            "check network.scenario.yaml",
            "check *.yaml --rules Quota.cs"
        )
    {
        files = Argument<string[]>("FILE", "The scenarios or studies.", ArgumentArity.OneOrMore);
        TakeRules();
    }

    protected override int Run(ParseResult parsed)
    {
        var (catalogue, status) = (CatalogueOf(parsed), ExitStatus.Done);
        foreach (var path in parsed.GetRequiredValue(files))
        {
            try
            {
                var size = StudyReader.IsStudy(path)
                    ? Cells(new StudyReader(path, catalogue.Schemas).Read())
                    : Summaries.Size(Load(path, catalogue));
                Terminal.Output.Write($"{path}: no errors ({size})\n");
                Terminal.Output.Flush();
            }
            catch (ScenarioException faulty)
            {
                Terminal.Report(faulty);
                status = ExitStatus.BadInput;
            }
        }

        return status;
    }

    private string Cells(Study study)
    {
        Terminal.Report(study.Warnings);
        return Wording.Count(study.Cells.Count, "cell");
    }
}
