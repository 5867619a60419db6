using static System.FormattableString;

namespace OcrsDsl;

/// <summary>What differs between two models, by family, short enough to fit a screen.</summary>
internal sealed class ModelDiff
{
    private const char Added = '+';
    private const char Removed = '-';
    private const char Changed = '~';

    // With the headings of their families, about so many examples fill a screen.
    private const int ExamplesPerScreen = 18;

    // A few examples show the pattern of a family's changes, and a few pieces that of a row's.
    private const int MostExamplesPerKind = 3;
    private const int MostPiecesPerRow = 3;

    // A line too long for a wide screen loses its middle, since its end holds the limit.
    private const int LongestLine = 150;
    private const int KeptAtEnd = 30;
    private const string Ellipsis = " ... ";

    private readonly List<Change> changes;
    private readonly Dictionary<LineFamily, int> sizesBefore;

    public ModelDiff(List<ModelLine> before, List<ModelLine> after)
    {
        changes = FindChanges(before, after);
        sizesBefore = before.CountBy(line => line.Family).ToDictionary();
    }

    public bool IsEmpty => changes.Count == 0;

    /// <param name="output">Where to write.</param>
    /// <param name="all">Whether to list every change in full, and not a few of each kind.</param>
    public void Write(TextWriter output, bool all)
    {
        if (IsEmpty)
        {
            output.Write("The models are the same.\n");
            return;
        }

        var examplesPerKind = all ? int.MaxValue : ExamplesThatFit();
        foreach (var family in changes.GroupBy(change => change.Line.Family))
        {
            var tally = Tally(family, sizesBefore.GetValueOrDefault(family.Key));
            output.Write($"{family.Key}: {tally}\n");

            var examples = family.GroupBy(change => change.Mark).SelectMany(kind => kind.Take(examplesPerKind));
            foreach (var change in examples)
            {
                var line = $"  {change.Mark} {change.Line.Name}: {change.Text}";
                output.Write(all ? line : Shortened(line));
                output.Write("\n");
            }
        }

        var total = Tally(changes, sizesBefore.Values.Sum());
        output.Write($"\nIn all: {total}.\n");
    }

    private static List<Change> FindChanges(List<ModelLine> before, List<ModelLine> after)
    {
        var found = new List<Change>();
        var unmatched = before.ToDictionary(line => line.Identity);
        foreach (var line in after)
        {
            if (!unmatched.Remove(line.Identity, out var earlier))
            {
                found.Add(new Change(line, Added, line.Body));
            }
            else if (DescribeChange(earlier, line) is { } description)
            {
                found.Add(new Change(line, Changed, description));
            }
        }

        var removed = before.Where(line => unmatched.ContainsKey(line.Identity));
        found.AddRange(removed.Select(line => new Change(line, Removed, line.Body)));
        return found;
    }

    /// <summary>How a line changed, or null if at most the order of its terms did.</summary>
    private static string? DescribeChange(ModelLine before, ModelLine after)
    {
        if (before.Body == after.Body)
        {
            return null;
        }

        var differences = Differences(before.Pieces(), after.Pieces());
        if (differences.Count == 0)
        {
            return null;
        }

        var shown = string.Join("; ", differences.Take(MostPiecesPerRow));
        var hidden = differences.Count - MostPiecesPerRow;
        return hidden > 0 ? Invariant($"{shown}; and {hidden} more") : shown;
    }

    private static List<string> Differences(Dictionary<string, string> before, Dictionary<string, string> after)
    {
        var differences = new List<string>();
        foreach (var name in after.Keys.Union(before.Keys))
        {
            var was = before.GetValueOrDefault(name, "none");
            var now = after.GetValueOrDefault(name, "none");
            if (was != now)
            {
                differences.Add($"{name} was {was}, now {now}");
            }
        }

        return differences;
    }

    private static string Tally(IEnumerable<Change> some, int sizeBefore)
    {
        var counts = some.CountBy(change => change.Mark);
        return string.Join(", ", counts.Select(count => DescribeCount(count.Key, count.Value, sizeBefore)));
    }

    private static string DescribeCount(char mark, int count, int sizeBefore) =>
        mark switch
        {
            Added => Invariant($"{count:N0} added"),
            Removed => Invariant($"{count:N0} of {sizeBefore:N0} removed"),
            _ => Invariant($"{count:N0} of {sizeBefore:N0} changed"),
        };

    private static string Shortened(string line)
    {
        if (line.Length <= LongestLine)
        {
            return line;
        }

        var keptAtStart = LongestLine - Ellipsis.Length - KeptAtEnd;
        return line[..keptAtStart] + Ellipsis + line[^KeptAtEnd..];
    }

    private int ExamplesThatFit()
    {
        var kinds = changes.DistinctBy(change => (change.Line.Family, change.Mark)).Count();
        return Math.Clamp(ExamplesPerScreen / kinds, 1, MostExamplesPerKind);
    }

    private sealed record Change(ModelLine Line, char Mark, string Text);
}
