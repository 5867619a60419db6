using OcrsDsl.Planning;
using OcrsDsl.Reports;

namespace OcrsDsl.Jobs;

/// <summary>Estimates how demand answers to price, from a scenario's history.</summary>
/// <param name="File">The scenario.</param>
public sealed record FitJob(string File) : Job
{
    /// <summary>Whether to print JSON.</summary>
    public bool AsJson { get; init; }

    /// <summary>Where to write a scenario that uses the estimate, if anywhere.</summary>
    public string? Child { get; init; }

    private protected override ExitStatus Run(Inputs inputs, Terminal terminal)
    {
        var response = new PriceResponse(inputs.ReadPricedHistory(File));
        terminal.Warn(response.Cautions);
        terminal.Output.Write(AsJson ? response.ToJson() : FitSummary.Of(response));
        terminal.Output.Flush();
        if (Child is not null)
        {
            WriteChild(response, Child, inputs);
            terminal.Say($"Wrote {Child}. Give it to 'ocrs solve'.");
        }

        return ExitStatus.Done;
    }

    private void WriteChild(PriceResponse response, string path, Inputs inputs)
    {
        if (string.IsNullOrWhiteSpace(Path.GetFileName(path)))
        {
            throw new UsageException($"--out needs the name of a file, such as fitted.scenario.yaml, but is '{path}'.");
        }

        var folder = Path.GetDirectoryName(path) is { Length: > 0 } named ? named : ".";
        var yaml = response.ToScenario(Path.GetRelativePath(folder, File).Replace('\\', '/'));
        inputs.FolderApartFromInputs(folder).Replace([OutputFile.Text(Path.GetFileName(path), output => output.Write(yaml))]);
    }
}
