namespace OcrsDsl.Cli;

internal sealed class InitCommand : ToolCommand
{
    private const string FileName = "network.scenario.yaml";

    private readonly Argument<string?> directory;

    public InitCommand(Terminal terminal)
        : base(terminal, "init", $"Writes a commented scenario to start from, as {FileName}.", "init", "init my-network") =>
        directory = Argument<string?>("DIR", "The folder. Default: this one.", ArgumentArity.ZeroOrOne);

    protected override int Run(ParseResult parsed)
    {
        var folder = new OutputFolder(parsed.GetValue(directory) ?? ".");
        var path = folder.PathOf(FileName);
        if (Path.Exists(path))
        {
            throw new UsageException($"'{path}' exists already, and was left as it is. Name another folder.");
        }

        folder.Replace([OutputFile.Text(FileName, output => output.Write(ScenarioWriter.Starter()))]);
        Terminal.Output.Write($"Wrote {path}. Edit it, then give it to 'ocrs solve'.\n");
        return ExitStatus.Done;
    }
}
