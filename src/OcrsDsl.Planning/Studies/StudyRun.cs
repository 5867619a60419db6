using System.Diagnostics;

namespace OcrsDsl.Planning;

/// <summary>A cell with its result, or with the reason it has none.</summary>
internal sealed record CellOutcome(StudyCell Cell, string Title, CellResult? Result, Exception? Failure = null);

/// <summary>How far a study has come.</summary>
internal readonly record struct StudyProgress(int Done, int Total, TimeSpan? Left, CellOutcome? Latest);

/// <summary>Runs the cells of a study that are not saved yet.</summary>
internal sealed class StudyRun(Study study, Catalogue catalogue, string folder)
{
    private readonly CellStore store = new(folder, study.Experiment, catalogue);
    private readonly Lock gate = new();

    /// <summary>The saved cells, with a failure for each that is missing.</summary>
    public CellOutcome[] Collect() =>
        [
            .. study.Cells.Select(cell =>
                store.Load(cell) is { } result
                    ? new CellOutcome(cell, TitleOf(cell), result)
                    : new(
                        cell,
                        TitleOf(cell),
                        null,
                        new NoPlanException("It has not finished. Run the study again to resume it.", isInfeasible: false)
                    )
            ),
        ];

    public CellOutcome[] Run(int jobs, Action<StudyProgress> onProgress, CancellationToken cancellation)
    {
        var outcomes = Collect();
        int[] missing = [.. Enumerable.Range(0, outcomes.Length).Where(i => outcomes[i].Result is null)];
        var (started, done) = (Stopwatch.GetTimestamp(), 0);
        onProgress(new(outcomes.Length - missing.Length, outcomes.Length, null, null));
        Parallelism.Map(missing.Length, jobs, RunMissing, cancellation);
        return outcomes;

        CellOutcome RunMissing(int i)
        {
            var outcome = outcomes[missing[i]] = Run(study.Cells[missing[i]], cancellation);
            lock (gate)
            {
                done++;
                onProgress(
                    new(
                        outcomes.Length - missing.Length + done,
                        outcomes.Length,
                        Stopwatch.GetElapsedTime(started) * (missing.Length - done) / Math.Max(done, Math.Min(jobs, missing.Length)),
                        outcome
                    )
                );
            }

            return outcome;
        }
    }

    private CellOutcome Run(StudyCell cell, CancellationToken cancellation)
    {
        CellResult result;
        try
        {
            result = CellResult.Of(new(cell.Scenario, catalogue.Rules), study.Experiment, store.FingerprintOf(cell), cancellation);
        }
        catch (Exception e) when (!cancellation.IsCancellationRequested)
        {
            return new(cell, TitleOf(cell), null, e);
        }

        store.Save(result);
        return new(cell, TitleOf(cell), result);
    }

    private string TitleOf(StudyCell cell) =>
        study.Axes.Count == 0 ? study.Name : string.Join(", ", study.Axes.Zip(cell.Labels, (axis, label) => $"{axis}={label}"));
}
