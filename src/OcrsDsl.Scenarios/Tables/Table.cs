namespace OcrsDsl.Scenarios;

/// <summary>The position of a port or group, or of a lane's origin and destination.</summary>
internal readonly record struct TableKey(int First, int Second = -1);

/// <summary>The value or values of one port, lane or group.</summary>
/// <param name="Place">Where the entry starts.</param>
/// <param name="Numbers">One number, or one for each period.</param>
/// <param name="Lines">The line of each number, 0 for one that was left out; null where all share the entry's.</param>
internal sealed record Entry(Place Place, double[] Numbers, int[]? Lines = null)
{
    public double Number => Numbers[0];

    public bool IsZero => Array.TrueForAll(Numbers, number => number == 0);
}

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

    public Entry? this[TableKey key] => Entries.TryGetValue(key, out var entry) ? entry : Everywhere;
}
