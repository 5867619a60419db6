namespace OcrsDsl.Scenarios;

/// <summary>A table as read from YAML or a file, before it is checked against the lanes.</summary>
internal sealed class Table(Place place)
{
    public Place Place => place;

    public Axis Axis { get; set; }

    /// <summary>The entry of a table that is one value for all.</summary>
    public Entry? Everywhere { get; init; }

    public Dictionary<TableKey, Entry> Entries { get; } = [];

    /// <summary>Whether entries may be absent only because they had faults, which are reported already.</summary>
    public bool IsDamaged { get; set; }

    /// <summary>What else is known of the file that the table came from, or null if it is written in YAML.</summary>
    public TableContents? Contents { get; init; }

    public Entry? FirstAdjusted => Entries.Values.Prepend(Everywhere).FirstOrDefault(entry => entry is { IsAdjusted: true });

    public Entry? this[TableKey key] => Entries.TryGetValue(key, out var entry) ? entry : Everywhere;

    /// <summary>A table with the same entries, and this one for all the rest.</summary>
    public Table Copy(Entry? everywhere)
    {
        var copy = new Table(place)
        {
            Axis = Axis,
            Everywhere = everywhere,
            IsDamaged = IsDamaged,
            Contents = Contents,
        };
        foreach (var pair in Entries)
        {
            copy.Entries.Add(pair.Key, pair.Value);
        }

        return copy;
    }
}
