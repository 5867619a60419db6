using System.Diagnostics;
using OcrsDsl.Scenarios;

namespace OcrsDsl.Planning;

/// <summary>Runs the cells of a study that are not saved yet.</summary>
internal sealed class StudyRun(Study study, Catalogue catalogue, string folder)
{
    private readonly CellStore store = new(folder, study.Experiment, catalogue);
    private readonly Lock gate = new();

    /// <summary>The saved cells, with a failure for each that is missing.</summary>
    public CellOutcome[] Collect() => [.. study.Cells.Select(Saved)];

    public CellOutcome[] Run(int jobs, Action<StudyProgress> onProgress, CancellationToken cancellation)
    {
        var outcomes = Collect();
        int[] missing = [.. Enumerable.Range(0, outcomes.Length).Where(i => outcomes[i].Result is null)];
        var saved = outcomes.Length - missing.Length;
        onProgress(new(saved, outcomes.Length, Left: null));

        var started = Stopwatch.GetTimestamp();
        var done = 0;
        CellOutcome RunAndReport(int i)
        {
            var outcome = Run(study.Cells[missing[i]], cancellation);
            lock (gate)
            {
                done++;

                // When the first cell ends, those that run beside it are nearly done too.
                var asGoodAsDone = Math.Max(done, Math.Min(jobs, missing.Length));
                var left = Stopwatch.GetElapsedTime(started) * (missing.Length - done) / asGoodAsDone;
                onProgress(new(saved + done, outcomes.Length, left));
            }

            return outcome;
        }

        var fresh = Parallelism.Map(missing.Length, jobs, RunAndReport, cancellation);
        foreach (var (position, outcome) in missing.Zip(fresh))
        {
            outcomes[position] = outcome;
        }

        return outcomes;
    }

    private CellOutcome Saved(StudyCell cell)
    {
        var result = store.Load(cell);
        return new(cell, TitleOf(cell), result, result is null ? CellFaults.Unfinished() : null);
    }

    private CellOutcome Run(StudyCell cell, CancellationToken cancellation)
    {
        CellResult result;
        try
        {
            var network = new Network(cell.Scenario, catalogue.Rules);
            result = CellResult.Of(network, study.Experiment, store.FingerprintOf(cell), cancellation);
        }
        catch (Exception e) when (!cancellation.IsCancellationRequested)
        {
            return new(cell, TitleOf(cell), Result: null, e);
        }

        store.Save(result);
        return new(cell, TitleOf(cell), result);
    }

    private string TitleOf(StudyCell cell) =>
        study.Axes.Count == 0 ? study.Name : string.Join(", ", study.Axes.Zip(cell.Labels, (axis, label) => $"{axis}={label}"));
}
