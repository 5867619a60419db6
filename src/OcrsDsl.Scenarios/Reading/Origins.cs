namespace OcrsDsl.Scenarios;

/// <summary>Where each value of a scenario was written.</summary>
internal sealed class Origins
{
    private readonly Dictionary<string, Place> noted = [];

    /// <summary>The file merged over those it extends, or null if it could not be parsed.</summary>
    public Mapping? Root { get; set; }

    /// <summary>The ports' own mappings, which may have come from a table.</summary>
    public IReadOnlyList<Pair> Ports { get; set; } = [];

    /// <summary>The tables as they were read, by dotted path.</summary>
    public Dictionary<string, Table> Tables { get; } = [];

    /// <summary>The origins of each type's scenario, by the type's name.</summary>
    public Dictionary<string, Origins> Types { get; } = [];

    /// <summary>What became of the rows of each list of ports.</summary>
    public List<RowTally> PortLists { get; } = [];

    /// <summary>The entries of <c>adjust</c>, once the scenario is read. A file with types has them in each type.</summary>
    public Adjuster? Adjuster { get; set; }

    /// <summary>The origins of each type, or these alone if there are no types.</summary>
    public IReadOnlyList<Origins> OfEachType => Types.Count == 0 ? [this] : [.. Types.Values];

    /// <summary>Gives the place of a value that comes from elsewhere than under its own keys.</summary>
    public void Note(Place place, params object[] steps) => noted[string.Join("\n", steps)] = place;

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

        if (noted.TryGetValue(string.Join("\n", steps), out var place))
        {
            return place;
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
