using System.Globalization;
using System.Text.RegularExpressions;
using OcrsDsl.Planning;
using OcrsDsl.Scenarios;

namespace OcrsDsl.Jobs;

/// <summary>A user's options for sbatch, with what they say of the array set apart: it must not reach the merge job.</summary>
/// <param name="ForBothJobs">All the others.</param>
/// <param name="MostTasks">The size of the range that was given, if any.</param>
/// <param name="MostAtOnce">The number after %, if any.</param>
internal sealed partial record SbatchOptions(IReadOnlyList<string> ForBothJobs, int? MostTasks, int? MostAtOnce)
{
    public static SbatchOptions Of(IEnumerable<string> options)
    {
        var others = new List<string>();
        var array = "";
        var waiting = new Queue<string>(options);
        while (waiting.TryDequeue(out var option))
        {
            var match = ArrayOption().Match(option);
            if (!match.Success)
            {
                others.Add(option);
                continue;
            }

            // The value may come as a word of its own.
            var value = match.Groups["value"].Value.Trim();
            array = value == "" && waiting.TryDequeue(out var next) ? next : value;
        }

        return WithArray(others, array);
    }

    // The tasks share the cells out by number, so the numbers are always the tool's own. A range only says how many there may be.
    private static SbatchOptions WithArray(List<string> others, string array)
    {
        var match = ArrayValue().Match(array);
        int? Number(string name) =>
            match.Groups[name] is { Success: true } group ? int.Parse(group.Value, CultureInfo.InvariantCulture) : null;

        var tasks = Number("last") - Number("first") + 1;
        if (!match.Success || tasks < 1)
        {
            throw new UsageException(
                $"--array cannot be {Wording.Quote(array)} here. Give --sbatch=--array=%4 for four tasks at a time, "
                    + "or --sbatch=--array=0-99%4 to have at most 100 tasks as well."
            );
        }

        return new(others, tasks, Number("atOnce"));
    }

    // sbatch takes any unambiguous start of a long option.
    [GeneratedRegex(@"^(?:--ar(?:r|ra|ray)?(?:[= ](?<value>.*))?|-a(?<value>.*))$")]
    private static partial Regex ArrayOption();

    [GeneratedRegex(@"^(?:(?<first>\d{1,9})-(?<last>\d{1,9}))?(?:%(?<atOnce>\d{1,9}))?$")]
    private static partial Regex ArrayValue();
}
