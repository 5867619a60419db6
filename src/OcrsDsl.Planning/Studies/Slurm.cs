using System.ComponentModel;
using System.Diagnostics;
using System.Globalization;
using System.Text.RegularExpressions;

namespace OcrsDsl.Planning;

/// <summary>Runs a study's cells as a Slurm job array, with a job that merges them afterwards.</summary>
/// <param name="command">The program and arguments that run the study, with full paths.</param>
/// <param name="cells">How many cells there are.</param>
/// <param name="mostTasks">The cluster's limit on the size of an array. Past it, each task takes several cells.</param>
internal sealed partial class Slurm(IReadOnlyList<string> command, int cells, int mostTasks)
{
    private const int UsualArrayLimit = 1001;

    public int Tasks => Math.Clamp(cells, 1, Math.Max(1, mostTasks));

    /// <summary>The two scripts by file name.</summary>
    public IReadOnlyList<(string Name, string Text)> Scripts =>
        [
            (
                "cells.sh",
                Script(
                    "cells",
                    Invariant($"#SBATCH --array=0-{Tasks - 1}\n"),
                    Invariant($"--jobs 1 --shares {Tasks} --share \"$SLURM_ARRAY_TASK_ID\"")
                )
            ),
            ("merge.sh", Script("merge", "", "--merge")),
        ];

    /// <summary>The limit that the cluster states, or Slurm's default where there is none to ask.</summary>
    public static int ArrayLimit()
    {
        try
        {
            return ArraySettings()
                .Matches(Call("scontrol", ["show", "config"], "."))
                .Select(match => int.Parse(match.Groups[1].Value, CultureInfo.InvariantCulture))
                .DefaultIfEmpty(UsualArrayLimit)
                .Min();
        }
        catch (UsageException)
        {
            return UsualArrayLimit;
        }
    }

    public static string Quoted(string word) => $"'{word.Replace("'", "'\\''", StringComparison.Ordinal)}'";

    /// <summary>Submits both jobs and returns their ids. The merge runs even if cells fail, so that it can report them.</summary>
    public (string Cells, string Merge) Submit(string folder, IReadOnlyList<string> sbatchOptions)
    {
        folder = Path.GetFullPath(Path.Combine(folder, "slurm"));
        new OutputFolder(folder).Replace(Scripts.Select(script => OutputFile.Text(script.Name, output => output.Write(script.Text))));
        string Batch(string log, params string[] arguments) =>
            Call("sbatch", ["--parsable", $"--output={Literal(folder)}/{log}", .. sbatchOptions, .. arguments], folder).Trim().Split(';')[
                0
            ];
        var array = Batch("cells-%A-%a.log", "cells.sh");
        return (array, Batch("merge-%j.log", $"--dependency=afterany:{array}", "merge.sh"));
    }

    // Slurm reads % anywhere in a log's path as a pattern, even in the working folder, unless the path has a backslash.
    private static string Literal(string folder) =>
        folder.Contains('\\') ? folder.Replace(@"\", @"\\", StringComparison.Ordinal) : folder.Replace("%", "%%", StringComparison.Ordinal);

    private static string Call(string program, string[] arguments, string folder)
    {
        try
        {
            using var process = Process.Start(
                new ProcessStartInfo(program, arguments)
                {
                    WorkingDirectory = folder,
                    RedirectStandardOutput = true,
                    RedirectStandardError = true,
                }
            )!;
            var errors = process.StandardError.ReadToEndAsync();
            var output = process.StandardOutput.ReadToEnd();
            process.WaitForExit();
            return process.ExitCode == 0 ? output : throw new UsageException($"{program} failed: {errors.Result.Trim()}");
        }
        catch (Win32Exception)
        {
            throw new UsageException(
                $"Cannot run {program}. Use --slurm on a machine that can submit jobs, or add --print-scripts to see what would be submitted."
            );
        }
    }

    [GeneratedRegex(@"(?:MaxArraySize\s*=\s*|max_array_tasks=)(\d{1,9})")]
    private static partial Regex ArraySettings();

    private string Script(string job, string directives, string arguments) =>
        $"#!/bin/sh\n#SBATCH --job-name=ocrs-{job}\n#SBATCH --cpus-per-task=1\n{directives}exec {string.Join(" ", command.Select(Quoted))} {arguments}\n";
}
