namespace OcrsDsl.Scenarios;

/// <summary>Where each value of a scenario was written, by its dotted path.</summary>
internal sealed class Origins
{
    public Mapping? Root { get; set; }

    /// <summary>The ports' own mappings, which may have come from a table.</summary>
    public IReadOnlyList<Pair> Ports { get; set; } = [];

    public Dictionary<string, Table> Tables { get; } = [];

    /// <summary>The place of the value under a chain of keys and list positions, or null if it was not written.</summary>
    public Place? Of(params object[] steps)
    {
        Node? node = steps is ["ports", _, ..] && Root is not null ? new Mapping(Root.Place, Ports) : Root;
        foreach (var step in steps.Skip(steps is ["ports", _, ..] ? 1 : 0))
        {
            node = (node, step) switch
            {
                (Mapping mapping, string key) => mapping[key],
                (Sequence list, int i) => list.Items[i],
                _ => null,
            };
        }

        return node?.Place;
    }
}
