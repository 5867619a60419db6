namespace OcrsDsl.Scenarios;

/// <summary>Where each value of a scenario was written.</summary>
internal sealed class Origins
{
    /// <summary>The file merged over those it extends, or null if it could not be parsed.</summary>
    public Mapping? Root { get; set; }

    /// <summary>The ports' own mappings, which may have come from a table.</summary>
    public IReadOnlyList<Pair> Ports { get; set; } = [];

    /// <summary>The tables as they were read, by dotted path.</summary>
    public Dictionary<string, Table> Tables { get; } = [];

    /// <summary>The origins of each type's scenario, by the type's name.</summary>
    public Dictionary<string, Origins> Types { get; } = [];

    /// <summary>The place of a value here, or else in the first type that has it.</summary>
    public Place? OfAnyType(params object[] steps) =>
        Of(steps) ?? Types.Values.Select(type => type.Of(steps)).FirstOrDefault(place => place is not null);

    /// <summary>The place of the value under a chain of keys and list positions, or null if it was not written.</summary>
    public Place? Of(params object[] steps)
    {
        if (Root is null)
        {
            return null;
        }

        if (steps is ["ports", _, ..])
        {
            return Follow(new Mapping(Root.Place, Ports), steps.Skip(1));
        }

        return Follow(Root, steps);
    }

    /// <summary>The place of a value that is known to be written, such as a required one.</summary>
    public Place OfWritten(params object[] steps) => Of(steps)!.Value;

    private static Place? Follow(Node start, IEnumerable<object> steps)
    {
        Node? node = start;
        foreach (var step in steps)
        {
            node = node switch
            {
                Mapping mapping when step is string key => mapping[key],
                Sequence list when step is int position => list.Items[position],
                _ => null,
            };
        }

        return node?.Place;
    }
}
