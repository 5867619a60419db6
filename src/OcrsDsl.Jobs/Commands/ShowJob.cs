using OcrsDsl.Scenarios;

namespace OcrsDsl.Jobs;

/// <summary>Prints a scenario resolved, as one file that solves the same.</summary>
/// <param name="File">The scenario.</param>
/// <param name="WithOrigins">Whether to say which file and line each value came from.</param>
public sealed record ShowJob(string File, bool WithOrigins) : Job
{
    private protected override ExitStatus Run(Inputs inputs, Terminal terminal)
    {
        var read = inputs.ReadScenario(File);
        var writer = new ScenarioWriter(read.Require(), WithOrigins ? read.Origins : null);
        writer.Write(terminal.Output);
        return ExitStatus.Done;
    }
}
