using System.Text.RegularExpressions;

namespace OcrsDsl.Pins;

/// <summary>What a build offers to be called: its public API, and its commands with their flags and choices.</summary>
internal static partial class Surface
{
    private const string Removed = "*REMOVED*";

    private static readonly string[] LibraryFolders = ["src", "models"];

    // The build fails unless these lists match the code, so they can stand for it.
    public static IEnumerable<Fact> OfLibraries(Build build)
    {
        var lists = LibraryFolders.SelectMany(folder =>
            Directory.EnumerateFiles(Path.Combine(build.Checkout, folder), "PublicAPI.*.txt", SearchOption.AllDirectories)
        );
        var lines = lists.SelectMany(File.ReadLines).Where(line => line is not ("" or ['#', ..])).ToList();
        var removals = lines.Where(line => line.StartsWith(Removed, StringComparison.Ordinal)).ToList();
        var members = lines.Except(removals).Except(removals.Select(line => line[Removed.Length..]));
        return members.Order(StringComparer.Ordinal).Select(member => new Fact($"api: {member}"));
    }

    public static IEnumerable<Fact> OfCommands(Build build)
    {
        var listed = build.Ocrs(".", "--help").Output.Split("Commands:")[1].Split("Examples:")[0];
        return CommandLine().Matches(listed).SelectMany(line => OfCommand(build, line.Groups["name"].Value));
    }

    private static IEnumerable<Fact> OfCommand(Build build, string command)
    {
        yield return new($"command: {command}");
        foreach (Match line in FlagLine().Matches(build.Ocrs(".", command, "--help").Output))
        {
            var flag = $"command: {command} {line.Groups["name"].Value}";
            yield return new(flag);
            foreach (var choice in line.Groups["choices"].Value.Split('|', StringSplitOptions.RemoveEmptyEntries))
            {
                yield return new($"{flag} {choice}");
            }
        }
    }

    [GeneratedRegex(@"^  (?<name>[a-z]+) ", RegexOptions.Multiline)]
    private static partial Regex CommandLine();

    [GeneratedRegex(@"^  (?<name>--[a-z-]+)( <(?<choices>[a-z|-]+)>)?", RegexOptions.Multiline)]
    private static partial Regex FlagLine();
}
