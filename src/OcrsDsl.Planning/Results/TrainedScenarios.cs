using OcrsDsl.Scenarios;
using static System.FormattableString;

namespace OcrsDsl.Planning;

/// <summary>For each finished cell of a study, a folder with its scenario and a child of it at each policy's trained values.</summary>
internal static class TrainedScenarios
{
    private const string Root = "trained";
    private const string Parent = "cell.yaml";

    // Well within the longest name that file systems allow.
    private const int LongestFolderName = 80;

    public static IEnumerable<OutputFile> Of(IEnumerable<CellOutcome> cells, Catalogue catalogue)
    {
        // Some file systems take names that differ only in case for the same.
        var taken = new HashSet<string>(StringComparer.OrdinalIgnoreCase);
        foreach (var outcome in cells)
        {
            if (outcome.Result is not { } result)
            {
                continue;
            }

            var scenario = outcome.Cell.Scenario;
            var folder = Path.Combine(Root, Unused(FolderName(outcome.Cell.Labels), taken));
            yield return OutputFile.Text(Path.Combine(folder, Parent), new ScenarioWriter(scenario).Write);

            var policies = result.Levels.Select(level => level.Policy).Prepend(Methods.Hindsight).Distinct();
            foreach (var policy in policies)
            {
                yield return OutputFile.Text(Path.Combine(folder, policy + ".yaml"), output =>
                {
                    var trained = result.Trained(new Network(scenario, catalogue.Rules), policy);
                    new ScenarioWriter(trained).WriteAsChildOf(Parent, output);
                });
            }
        }
    }

    private static string FolderName(IReadOnlyList<string> labels)
    {
        var joined = string.Join("_", labels.DefaultIfEmpty("base"));
        var safe = joined.Take(LongestFolderName).Select(c => char.IsLetterOrDigit(c) || c is '.' or '_' ? c : '-');
        var name = string.Concat(safe).Trim('.');
        return name.Length == 0 ? "-" : name;
    }

    private static string Unused(string name, HashSet<string> taken)
    {
        var candidate = name;
        for (var copy = 2; !taken.Add(candidate); copy++)
        {
            candidate = Invariant($"{name}~{copy}");
        }

        return candidate;
    }
}
