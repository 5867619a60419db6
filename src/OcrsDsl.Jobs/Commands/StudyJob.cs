using OcrsDsl.Planning;
using OcrsDsl.Reports;
using OcrsDsl.Scenarios;

namespace OcrsDsl.Jobs;

/// <summary>Runs the cells of a study that are not saved yet, and reports on all of them.</summary>
/// <param name="File">The study.</param>
/// <param name="Folder">Where the finished cells, the tables and the report go.</param>
public sealed record StudyJob(string File, string Folder) : Job
{
    /// <summary>Filters of the form AXIS=VALUE,... that pick some of the cells.</summary>
    public IReadOnlyList<string> Only { get; init; } = [];

    /// <summary>How many cores to use, or null for all.</summary>
    public int? Cores { get; init; }

    /// <summary>For a task on a cluster: the share of the cells to run, with no report.</summary>
    public int? Share { get; init; }

    /// <summary>How many such shares there are.</summary>
    public int? Shares { get; init; }

    /// <summary>Whether to run nothing, and report on the cells that are saved.</summary>
    public bool MergeOnly { get; init; }

    private protected override ExitStatus Run(Inputs inputs, Terminal terminal)
    {
        var study = inputs.ReadStudy(File).Only(Only);
        var delivery = inputs.DeliveryTo(Folder);
        var cells = RunCells(study, inputs.Catalogue, terminal);
        var result = StudyResult.Of(study, cells);
        terminal.Warn(Cautions.Few(result.Cautions));

        var failed = cells.Where(cell => cell.Failure is not null).ToList();
        foreach (var cell in failed)
        {
            terminal.Report(cell.Failure!, preface: $"The cell {cell.Title} failed. ");
        }

        if (Share is null)
        {
            delivery.Deliver(Summaries.Of(result), () => [.. ResultFiles.Of(result), .. TrainedScenarios.Of(cells, inputs.Catalogue)]);
        }

        return failed.Count == 0 ? ExitStatus.Done : failed.Max(cell => Failures.StatusOf(cell.Failure!));
    }

    private CellOutcome[] RunCells(Study study, Catalogue catalogue, Terminal terminal)
    {
        var own = Share is { } share ? study.Share(share, Shares ?? 1) : study;
        var run = new StudyRun(own, catalogue, Folder);
        if (MergeOnly)
        {
            return run.Collect();
        }

        using var hint = terminal.Cancellation.Register(() => terminal.Say("Finished cells are kept. Run the same command to resume."));
        return run.Run(Cores ?? Environment.ProcessorCount, terminal.ShowCells, terminal.Cancellation);
    }
}
