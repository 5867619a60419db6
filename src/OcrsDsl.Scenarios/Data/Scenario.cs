namespace OcrsDsl.Scenarios;

/// <summary>Everything a scenario file says, with <c>extends</c>, tables and defaults resolved.</summary>
public sealed record Scenario
{
    /// <summary>The name shown in results.</summary>
    public string Name { get; init; } = "";

    /// <summary>The length of the horizon.</summary>
    public int Periods { get; init; }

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

    /// <summary>The groups. Every port is in exactly one.</summary>
    public IReadOnlyList<GroupData> Groups { get; init; } = [];

    /// <summary>The lanes, by origin and then destination in the order of the ports.</summary>
    public IReadOnlyList<LaneData> Lanes { get; init; } = [];

    /// <summary>Containers already on their way.</summary>
    public IReadOnlyList<Arrival> InTransit { get; init; } = [];

    /// <summary>The lanes that the reorder method draws on, first to last. Empty to rank them in training.</summary>
    public IReadOnlyList<SupplyLane> SupplyOrder { get; init; } = [];

    /// <summary>The rules that are switched on, by name.</summary>
    public IReadOnlyList<RuleData> Rules { get; init; } = [];

    internal bool HasPrices => Lanes.All(lane => lane.Price is not null || !lane.MayHaveDemand);

    internal bool HasMean => Lanes.Any(lane => lane.Mean > 0);
}
