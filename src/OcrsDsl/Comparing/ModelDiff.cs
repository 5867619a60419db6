namespace OcrsDsl;

/// <summary>What differs between two models, by family, short enough to fit a screen.</summary>
internal sealed class ModelDiff
{
    private const int Width = 150;
    private const int ScreenExamples = 18;

    private readonly List<Change> changes = [];
    private readonly Dictionary<(string Section, string Family), int> sizes;

    public ModelDiff(List<ModelLine> before, List<ModelLine> after)
    {
        var old = before.ToDictionary(line => (line.Section, line.Name));
        foreach (var line in after)
        {
            if (!old.Remove((line.Section, line.Name), out var was))
            {
                changes.Add(new(line, '+', line.Body));
            }
            else if (was.Body != line.Body && Differences(was.Pieces(), line.Pieces()) is { Count: > 0 } differences)
            {
                changes.Add(
                    new(
                        line,
                        '~',
                        string.Join("; ", differences.Take(3))
                            + (differences.Count > 3 ? Invariant($"; and {differences.Count - 3} more") : "")
                    )
                );
            }
        }

        changes.AddRange(before.Where(line => old.ContainsKey((line.Section, line.Name))).Select(line => new Change(line, '-', line.Body)));
        sizes = before.CountBy(line => (line.Section, line.Family)).ToDictionary();
    }

    public bool IsEmpty => changes.Count == 0;

    /// <param name="output">Where to write.</param>
    /// <param name="all">Whether to list every change in full, and not a few of each kind.</param>
    public void Write(TextWriter output, bool all)
    {
        var families = changes.GroupBy(change => (change.Line.Section, change.Line.Family)).ToList();
        var examples = all
            ? int.MaxValue
            : Math.Clamp(ScreenExamples / Math.Max(1, families.Sum(family => family.DistinctBy(change => change.Mark).Count())), 1, 3);
        foreach (var family in families)
        {
            var kind = family.Key.Section switch
            {
                TextFormat.Variables => "variable",
                TextFormat.Profit => "objective",
                _ => "constraint",
            };
            output.Write($"{kind} {family.Key.Family}: {Counts(family, sizes.GetValueOrDefault(family.Key))}\n");
            foreach (var change in family.GroupBy(change => change.Mark).SelectMany(same => same.Take(examples)))
            {
                var line = $"  {change.Mark} {change.Line.Name}: {change.Text}";
                output.Write((all || line.Length <= Width ? line : $"{line[..(Width - 35)]} ... {line[^30..]}") + "\n");
            }
        }

        output.Write(IsEmpty ? "The models are the same.\n" : $"\nIn all: {Counts(changes, sizes.Values.Sum())}.\n");
    }

    private static string Counts(IEnumerable<Change> some, int before) =>
        string.Join(
            ", ",
            some.CountBy(change => change.Mark)
                .Select(count =>
                    count.Key switch
                    {
                        '+' => Invariant($"{count.Value:N0} added"),
                        '-' => Invariant($"{count.Value:N0} of {before:N0} removed"),
                        _ => Invariant($"{count.Value:N0} of {before:N0} changed"),
                    }
                )
        );

    private static List<string> Differences(Dictionary<string, string> before, Dictionary<string, string> after) =>
        [
            .. after
                .Keys.Union(before.Keys)
                .Select(name => (Name: name, Was: before.GetValueOrDefault(name, "none"), Now: after.GetValueOrDefault(name, "none")))
                .Where(piece => piece.Was != piece.Now)
                .Select(piece => $"{piece.Name} was {piece.Was}, now {piece.Now}"),
        ];

    private sealed record Change(ModelLine Line, char Mark, string Text);
}
