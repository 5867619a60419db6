namespace OcrsDsl.Scenarios;

/// <summary>Everything a scenario file says, with <c>extends</c>, tables and defaults resolved.</summary>
public sealed record Scenario
{
    /// <summary>The name shown in results.</summary>
    public string Name { get; init; } = "";

    /// <summary>The length of the horizon.</summary>
    public int Periods { get; init; }

    /// <summary>The dates of the periods, or null if they have none.</summary>
    public CalendarData? Calendar { get; init; }

    /// <summary>The label of all money, such as USD, or null.</summary>
    public string? Currency { get; init; }

    /// <summary>The share of demand lost when a price reaches its cap.</summary>
    public double PriceSensitivity { get; init; } = 1;

    /// <summary>The share of a lane's cost that the lessor pays for an empty.</summary>
    public double RepositioningWeight { get; init; } = 1;

    /// <summary>The factor on every lane's standard deviation when demand is drawn.</summary>
    public double Volatility { get; init; } = 1;

    /// <summary>The periods between orders under the (T,S) policy.</summary>
    public int ReviewPeriod { get; init; } = 1;

    /// <summary>Whether the lanes' series stand in place of their means.</summary>
    public bool HasSeries { get; init; }

    /// <summary>The ports, in the order written.</summary>
    public IReadOnlyList<PortData> Ports { get; init; } = [];

    /// <summary>The groups. If there are any, every port is in exactly one.</summary>
    public IReadOnlyList<GroupData> Groups { get; init; } = [];

    /// <summary>The lanes, by origin and then destination in the order of the ports.</summary>
    public IReadOnlyList<LaneData> Lanes { get; init; } = [];

    /// <summary>Containers already on their way.</summary>
    public IReadOnlyList<Arrival> InTransit { get; init; } = [];

    /// <summary>The lanes that the reorder method draws on, first to last. Empty to rank them in training.</summary>
    public IReadOnlyList<SupplyLane> SupplyOrder { get; init; } = [];

    /// <summary>The rules that are switched on, by name.</summary>
    public IReadOnlyList<RuleData> Rules { get; init; } = [];

    /// <summary>The seasons, first to last. Empty if one price holds for the whole horizon.</summary>
    public IReadOnlyList<SeasonData> Seasons { get; init; } = [];

    /// <summary>
    /// The types of container, in the order written. If there are any, each has a whole scenario of its own, and this one holds
    /// only what is common: the name, periods, calendar, currency, seasons, ports without stock, and lanes with their sailing times.
    /// </summary>
    public IReadOnlyList<TypeData> Types { get; init; } = [];

    /// <summary>The scenario of each type, or this one alone if it has no types.</summary>
    internal IReadOnlyList<Scenario> OfEachType => Types.Count == 0 ? [this] : [.. Types.Select(type => type.Scenario)];

    internal bool HasPrices => LanesOfAllTypes.All(lane => lane.HasPrice || !lane.MayHaveDemand);

    internal bool HasMean => LanesOfAllTypes.Any(lane => lane.Mean > 0);

    private IEnumerable<LaneData> LanesOfAllTypes => OfEachType.SelectMany(type => type.Lanes);
}
