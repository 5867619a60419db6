using System.Globalization;
using System.Text.RegularExpressions;

namespace OcrsDsl.Jobs;

/// <summary>Finds how many tasks a cluster will take from this user now. Each task of an array counts as a job.</summary>
/// <param name="ask">Runs a program with arguments, and gives what it prints.</param>
/// <param name="user">The user's name.</param>
internal sealed partial class SlurmLimits(Func<string, string[], string> ask, string user)
{
    // Slurm's default for MaxArraySize.
    private const int UsualArrayLimit = 1001;

    private const int MergeJobs = 1;

    /// <summary>At least 1, so that a cluster with no room gives its own reason.</summary>
    public int MostTasks()
    {
        var settings = ask("scontrol", ["show", "config"]);
        var inArray = NumbersIn(ArraySettings(), settings).DefaultIfEmpty(UsualArrayLimit).Min();
        var forCluster = NumbersIn(JobCountSetting(), settings).Select(limit => limit - Queued("--all") - MergeJobs);
        var forUser = SubmitLimits().Select(limit => limit - Queued($"--user={user}") - MergeJobs);
        return Math.Max(1, forCluster.Concat(forUser).Append(inArray).Min());
    }

    private static List<int> NumbersIn(Regex pattern, string text) =>
        [.. pattern.Matches(text).Select(match => int.Parse(match.Groups[1].Value, CultureInfo.InvariantCulture))];

    [GeneratedRegex(@"(?:MaxArraySize\s*=\s*|max_array_tasks=)(\d{1,9})")]
    private static partial Regex ArraySettings();

    [GeneratedRegex(@"MaxJobCount\s*=\s*(\d{1,9})")]
    private static partial Regex JobCountSetting();

    [GeneratedRegex(@"(?<=^|\|)(\d{1,9})(?=\||$)", RegexOptions.Multiline)]
    private static partial Regex WholeFields();

    // Which account and quality of service a job gets is the cluster's choice, so the least limit of any is taken.
    private IEnumerable<int> SubmitLimits()
    {
        string Show(params string[] what) => ask("sacctmgr", ["--noheader", "--parsable2", "show", .. what]);

        var ofAssociations = Show("associations", $"user={user}", "format=MaxSubmitJobs,GrpSubmitJobs");
        var qualities = Show("associations", $"user={user}", "format=QOS").Split([',', '\n'], StringSplitOptions.RemoveEmptyEntries);
        var names = string.Join(",", qualities.Distinct());
        var ofQualities = names == "" ? "" : Show("qos", $"name={names}", "format=MaxSubmitJobsPerUser,GrpSubmitJobs");
        return [.. NumbersIn(WholeFields(), ofAssociations), .. NumbersIn(WholeFields(), ofQualities)];
    }

    private int Queued(string whose) => ask("squeue", ["--noheader", "--array", "--format=%i", whose]).Count(c => c == '\n');
}
