using OcrsDsl.Planning;
using OcrsDsl.Reports;
using static System.FormattableString;

namespace OcrsDsl.Jobs;

/// <summary>Lets a person watch long work, and stop it.</summary>
internal static class Watching
{
    /// <summary>The default options of a solve, with its progress shown and Ctrl-C obeyed.</summary>
    public static SolveOptions WatchedSolve(this Terminal terminal) =>
        new() { Cancellation = terminal.Cancellation, Progress = now => terminal.Progress(() => LineOf(now)) };

    public static void ShowRuns(this Terminal terminal, int done, int total) =>
        terminal.Progress(() => Invariant($"{done} of {total} runs"));

    public static void ShowCells(this Terminal terminal, StudyProgress now)
    {
        if (now is { Left: null, Done: > 0 })
        {
            terminal.Say(Invariant($"{now.Done} of {now.Total} cells are saved already."));
        }

        terminal.Progress(() => LineOf(now));
    }

    private static string LineOf(SolveProgress now) =>
        $"plan {Show.Amount(now.Profit)}   bound {Show.Amount(now.Bound)}   gap {Show.Gap(now.Gap)}   (Ctrl-C keeps the best so far)";

    private static string LineOf(StudyProgress now)
    {
        var cells = Invariant($"{now.Done} of {now.Total} cells");
        return now.Left is { } left ? Invariant($"{cells}, about {(int)left.TotalMinutes} min {left.Seconds} s left") : cells;
    }
}
