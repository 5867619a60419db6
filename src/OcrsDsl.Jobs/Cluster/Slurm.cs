using OcrsDsl.Planning;
using static System.FormattableString;

namespace OcrsDsl.Jobs;

/// <summary>Runs a study's cells as a Slurm job array, with a job that merges them afterwards.</summary>
/// <param name="command">The program and arguments that run the study, with full paths.</param>
/// <param name="cells">How many cells there are.</param>
/// <param name="mostTasks">The limit on the size of the array. Past it, each task takes several cells.</param>
/// <param name="mostAtOnce">How many tasks may run at a time, or null for all.</param>
internal sealed class Slurm(IReadOnlyList<string> command, int cells, int mostTasks, int? mostAtOnce = null)
{
    public int Tasks => Math.Clamp(cells, 1, Math.Max(1, mostTasks));

    public IReadOnlyList<Script> Scripts => [CellsScript, MergeScript];

    private string Throttle => mostAtOnce is { } most ? Invariant($"%{most}") : "";

    private Script CellsScript =>
        ScriptOf(
            "cells",
            directives: Invariant($"#SBATCH --array=0-{Tasks - 1}{Throttle}\n"),
            arguments: Invariant($"--jobs 1 --shares {Tasks} --share \"$SLURM_ARRAY_TASK_ID\"")
        );

    private Script MergeScript => ScriptOf("merge", directives: "", arguments: "--merge");

    /// <summary>Writes both scripts, and gives the id of the array.</summary>
    public string SubmitCells(string results, IReadOnlyList<string> sbatchOptions)
    {
        var scripts = Scripts.Select(script => OutputFile.Text(script.Name, output => output.Write(script.Text)));
        new OutputFolder(FolderIn(results)).Replace(scripts);
        return Submit(results, "cells-%A-%a.log", [.. sbatchOptions, CellsScript.Name]);
    }

    /// <summary>Gives the id of the merge. It runs even if cells fail, so that it can report them.</summary>
    public string SubmitMerge(string results, IReadOnlyList<string> sbatchOptions, string arrayId) =>
        Submit(results, "merge-%j.log", [.. sbatchOptions, $"--dependency=afterany:{arrayId}", MergeScript.Name]);

    private static string FolderIn(string results) => Path.GetFullPath(Path.Combine(results, "slurm"));

    private static string Submit(string results, string log, string[] arguments)
    {
        var folder = FolderIn(results);
        var printed = SlurmCommand.Run("sbatch", ["--parsable", $"--output={AsLogFolder(folder)}/{log}", .. arguments], folder);

        // It prints the job's id, and may add the cluster's name after a semicolon.
        return printed.Trim().Split(';')[0];
    }

    private static string Quoted(string word) => "'" + word.Replace("'", @"'\''", StringComparison.Ordinal) + "'";

    // Slurm reads % anywhere in a log's path as a pattern, even in the working folder, unless the path has a backslash.
    private static string AsLogFolder(string folder) =>
        folder.Contains('\\') ? folder.Replace(@"\", @"\\", StringComparison.Ordinal) : folder.Replace("%", "%%", StringComparison.Ordinal);

    private Script ScriptOf(string job, string directives, string arguments)
    {
        var words = string.Join(" ", command.Select(Quoted));
        var text = $"#!/bin/sh\n#SBATCH --job-name=ocrs-{job}\n#SBATCH --cpus-per-task=1\n{directives}exec {words} {arguments}\n";
        return new(job + ".sh", text);
    }

    public sealed record Script(string Name, string Text);
}
