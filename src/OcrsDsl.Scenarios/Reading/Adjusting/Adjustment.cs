namespace OcrsDsl.Scenarios;

/// <summary>One entry of <c>adjust</c>, as it stands for one type of container.</summary>
/// <param name="Written">The entry.</param>
/// <param name="Key">The dotted path of what it changes.</param>
/// <param name="Operation">The key that says how: <c>set</c>, <c>add</c> or <c>times</c>.</param>
internal sealed record Adjustment(Mapping Written, string Key, string Operation)
{
    public const string Set = "set";
    public const string Add = "add";
    public const string Times = "times";

    public Place Place => Written.Place;

    public Node Amount => Written[Operation]!;

    public bool IsForThisType { get; init; } = true;

    // Each choice is null where the entry makes none.
    public HashSet<int>? From { get; init; }

    public HashSet<int>? To { get; init; }

    public HashSet<int>? Ports { get; init; }

    public HashSet<int>? Seasons { get; init; }

    public int? First { get; init; }

    public int? Last { get; init; }

    /// <summary>Whether its last date or its season ended before period 1.</summary>
    public bool HasPassed { get; init; }

    /// <summary>Whether it has passed, and chooses values that it would otherwise have changed.</summary>
    public bool IsDropped { get; set; }

    /// <summary>How many ports, lanes or other entries it has changed so far.</summary>
    public int Changed { get; set; }

    public bool ChoosesPlaces => From is not null || To is not null || Ports is not null;

    public bool ChoosesPeriods => First is not null || Last is not null;

    public bool NamesOneLane => From is { Count: 1 } && To is { Count: 1 };

    public bool CoversPeriod(int period) => period >= (First ?? period) && period <= (Last ?? period);

    public bool CoversPort(int port) => Ports?.Contains(port) ?? true;

    public bool CoversLane(TableKey lane)
    {
        var hasEnds = (From?.Contains(lane.First) ?? true) && (To?.Contains(lane.Second) ?? true);
        return hasEnds && (CoversPort(lane.First) || CoversPort(lane.Second));
    }
}
