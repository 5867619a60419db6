using OcrsDsl.Planning;
using OcrsDsl.Scenarios;

namespace OcrsDsl.Jobs;

/// <summary>Writes a commented scenario to start from.</summary>
/// <param name="Folder">Where; by default the current folder.</param>
public sealed record InitJob(string? Folder) : Job
{
    /// <summary>What the scenario's file is called.</summary>
    public const string FileName = "network.scenario.yaml";

    private protected override ExitStatus Run(Inputs inputs, Terminal terminal)
    {
        var folder = new OutputFolder(Folder ?? ".");
        var path = folder.PathOf(FileName);
        if (Path.Exists(path))
        {
            throw new UsageException($"'{path}' exists already, and was left as it is. Name another folder.");
        }

        folder.Replace([OutputFile.Text(FileName, output => output.Write(ScenarioWriter.Starter()))]);
        terminal.Output.Write($"Wrote {path}. Edit it, then give it to 'ocrs solve'.\n");
        return ExitStatus.Done;
    }
}
