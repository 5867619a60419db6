using System.ComponentModel;
using System.Diagnostics;
using System.Globalization;
using System.Text.RegularExpressions;
using OcrsDsl.Planning;
using static System.FormattableString;

namespace OcrsDsl.Jobs;

/// <summary>Runs a study's cells as a Slurm job array, with a job that merges them afterwards.</summary>
/// <param name="command">The program and arguments that run the study, with full paths.</param>
/// <param name="cells">How many cells there are.</param>
/// <param name="mostTasks">The cluster's limit on the size of an array. Past it, each task takes several cells.</param>
internal sealed partial class Slurm(IReadOnlyList<string> command, int cells, int mostTasks)
{
    // Slurm's default for MaxArraySize.
    private const int UsualArrayLimit = 1001;

    public int Tasks => Math.Clamp(cells, 1, Math.Max(1, mostTasks));

    public IReadOnlyList<Script> Scripts => [CellsScript, MergeScript];

    private Script CellsScript =>
        ScriptOf(
            "cells",
            directives: Invariant($"#SBATCH --array=0-{Tasks - 1}\n"),
            arguments: Invariant($"--jobs 1 --shares {Tasks} --share \"$SLURM_ARRAY_TASK_ID\"")
        );

    private Script MergeScript => ScriptOf("merge", directives: "", arguments: "--merge");

    /// <summary>The limit that the cluster states, or Slurm's default where there is none to ask.</summary>
    public static int ArrayLimit()
    {
        try
        {
            var settings = ArraySettings().Matches(Call("scontrol", ["show", "config"], folder: "."));
            var limits = settings.Select(match => int.Parse(match.Groups[1].Value, CultureInfo.InvariantCulture));
            return limits.DefaultIfEmpty(UsualArrayLimit).Min();
        }
        catch (UsageException)
        {
            return UsualArrayLimit;
        }
    }

    /// <summary>Submits both jobs. The merge runs even if cells fail, so that it can report them.</summary>
    public JobIds Submit(string results, IReadOnlyList<string> sbatchOptions)
    {
        var folder = Path.GetFullPath(Path.Combine(results, "slurm"));
        new OutputFolder(folder).Replace(Scripts.Select(script => OutputFile.Text(script.Name, output => output.Write(script.Text))));

        string Batch(string log, params string[] arguments)
        {
            var printed = Call("sbatch", ["--parsable", $"--output={AsLogFolder(folder)}/{log}", .. sbatchOptions, .. arguments], folder);

            // It prints the job's id, and may add the cluster's name after a semicolon.
            return printed.Trim().Split(';')[0];
        }

        var array = Batch("cells-%A-%a.log", CellsScript.Name);
        var merge = Batch("merge-%j.log", $"--dependency=afterany:{array}", MergeScript.Name);
        return new(array, merge);
    }

    private static string Quoted(string word) => "'" + word.Replace("'", @"'\''", StringComparison.Ordinal) + "'";

    // Slurm reads % anywhere in a log's path as a pattern, even in the working folder, unless the path has a backslash.
    private static string AsLogFolder(string folder) =>
        folder.Contains('\\') ? folder.Replace(@"\", @"\\", StringComparison.Ordinal) : folder.Replace("%", "%%", StringComparison.Ordinal);

    private static string Call(string program, string[] arguments, string folder)
    {
        var start = new ProcessStartInfo(program, arguments)
        {
            WorkingDirectory = folder,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        try
        {
            using var process = Process.Start(start)!;
            var errors = process.StandardError.ReadToEndAsync();
            var output = process.StandardOutput.ReadToEnd();
            process.WaitForExit();
            return process.ExitCode == 0 ? output : throw new UsageException($"{program} failed: {errors.Result.Trim()}");
        }
        catch (Win32Exception)
        {
            throw new UsageException(
                $"Cannot run {program}. Use --slurm on a machine that can submit jobs, "
                    + "or add --print-scripts to see what would be submitted."
            );
        }
    }

    [GeneratedRegex(@"(?:MaxArraySize\s*=\s*|max_array_tasks=)(\d{1,9})")]
    private static partial Regex ArraySettings();

    private Script ScriptOf(string job, string directives, string arguments)
    {
        var words = string.Join(" ", command.Select(Quoted));
        var text = $"#!/bin/sh\n#SBATCH --job-name=ocrs-{job}\n#SBATCH --cpus-per-task=1\n{directives}exec {words} {arguments}\n";
        return new(job + ".sh", text);
    }

    public sealed record Script(string Name, string Text);

    public sealed record JobIds(string Cells, string Merge);
}
