using System.ComponentModel;
using System.Diagnostics;
using OcrsDsl.Planning;

namespace OcrsDsl.Jobs;

/// <summary>Runs one of Slurm's programs.</summary>
internal static class SlurmCommand
{
    /// <summary>What it prints.</summary>
    /// <exception cref="UsageException">It is not there, or it failed.</exception>
    public static string Run(string program, IEnumerable<string> arguments, string folder)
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

    /// <summary>What it prints, or nothing if it cannot say: a cluster need not keep accounts, and a laptop has no Slurm.</summary>
    public static string Ask(string program, string[] arguments)
    {
        try
        {
            return Run(program, arguments, folder: ".");
        }
        catch (UsageException)
        {
            return "";
        }
    }
}
