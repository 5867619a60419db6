namespace OcrsDsl.Scenarios;

/// <summary>What the rest of a scenario says that bears on how its tables are read.</summary>
internal sealed record TableContext
{
    public static readonly TableContext None = new();

    /// <summary>What turns dates and days into periods.</summary>
    public CalendarData? Calendar { get; init; }

    /// <summary>The types of container, by which a table with a column of types is split.</summary>
    public IReadOnlyList<TypeNames> Types { get; init; } = [];

    /// <summary>The seasons of the horizon, first to last. An entry by season has a number for each.</summary>
    public IReadOnlyList<string> Seasons { get; init; } = [];

    /// <summary>Seasons that are declared but lie outside the horizon. Their rows are passed over.</summary>
    public IReadOnlyList<string> OtherSeasons { get; init; } = [];

    /// <summary>The scenario's label for money. If it is a known code or sign, a cell in another currency is an error.</summary>
    public string? Currency { get; init; }

    public NameIndex AllSeasons() => new("season", [.. Seasons, .. OtherSeasons]);

    public NameIndex AllTypes() => new("type", [.. Types.Select(type => type.Name)], position => Types[position].Aliases, TypeNames.Bare);
}
