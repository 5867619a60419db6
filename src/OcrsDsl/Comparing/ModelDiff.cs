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

    // The first and the last are shown even if they overflow it.
    private const int FewestExamplesPerKind = 2;

    // A few examples show the pattern of a family's changes, and a few pieces that of a row's.
    private const int MostExamplesPerKind = 3;
    private const int MostPiecesPerRow = 3;

    // A line too long for a wide screen loses its middle, since its end holds the limit.
    private const int LongestLine = 150;
    private const int KeptAtEnd = 30;
    private const string Ellipsis = " ... ";

    private readonly List<LineChange> changes;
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

        var examplesPerKind = ExamplesThatFit();
        foreach (var family in changes.GroupBy(change => change.Line.Family))
        {
            var tally = Tally(family, sizesBefore.GetValueOrDefault(family.Key));
            output.Write($"{family.Key}: {tally}\n");
            foreach (var kind in family.GroupBy(change => change.Mark))
            {
                var lines = all ? kind.Select(InFull) : InBrief(new ChangeExamples([.. kind], examplesPerKind));
                output.Write(string.Concat(lines.Select(line => line + "\n")));
            }
        }

        var total = Tally(changes, sizesBefore.Values.Sum());
        output.Write($"\nIn all: {total}.\n");
    }

    private static List<LineChange> FindChanges(List<ModelLine> before, List<ModelLine> after)
    {
        var found = new List<LineChange>();
        var unmatched = before.ToDictionary(line => line.Identity);
        foreach (var line in after)
        {
            if (!unmatched.Remove(line.Identity, out var earlier))
            {
                found.Add(new LineChange(line, Added, [line.Body]));
            }
            else if (earlier.Body != line.Body && Differences(earlier.Pieces(), line.Pieces()) is [_, ..] differences)
            {
                // Terms that are only in another order make no difference.
                found.Add(new LineChange(line, Changed, differences));
            }
        }

        var removed = before.Where(line => unmatched.ContainsKey(line.Identity));
        found.AddRange(removed.Select(line => new LineChange(line, Removed, [line.Body])));
        return found;
    }

    private static string InFull(LineChange change) => $"  {change.Mark} {change.Line.Name}: {string.Join("; ", change.Pieces)}";

    private static string InBrief(LineChange change)
    {
        var hidden = change.Pieces.Count - MostPiecesPerRow;
        var pieces = hidden > 0 ? [.. change.Pieces.Take(MostPiecesPerRow), Invariant($"and {hidden} more")] : change.Pieces;
        return Shortened(InFull(change with { Pieces = pieces }));
    }

    private static IEnumerable<string> InBrief(ChangeExamples examples)
    {
        var lines = examples.Shown.Select(InBrief);
        if (examples.Hidden == 0)
        {
            return lines;
        }

        var likeness = examples.HiddenAndUnlike == 0 ? " like these" : Invariant($", {examples.HiddenAndUnlike:N0} of them unlike these");
        return lines.Append(Invariant($"    and {examples.Hidden:N0} more{likeness}; use --all"));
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

    private static string Tally(IEnumerable<LineChange> some, int sizeBefore)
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
        return Math.Clamp(ExamplesPerScreen / kinds, FewestExamplesPerKind, MostExamplesPerKind);
    }
}
