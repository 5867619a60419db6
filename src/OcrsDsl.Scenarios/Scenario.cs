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
}

/// <summary>A port as the scenario states it.</summary>
/// <param name="Code">The key that tables and results use.</param>
public sealed record PortData(string Code)
{
    /// <summary>A longer name for reports.</summary>
    public string? Name { get; init; }

    /// <summary>Periods a rented container spends inland at this end.</summary>
    public int InlandTime { get; init; }

    /// <summary>Empty containers on hand before period 1.</summary>
    public double Stock { get; init; }

    /// <summary>The level S, or null to optimise it.</summary>
    public double? OrderUpTo { get; init; }

    /// <summary>The level s, or null to optimise it.</summary>
    public double? ReorderPoint { get; init; }
}

/// <summary>A lane as the scenario states it.</summary>
/// <param name="Origin">The code of the port it leaves.</param>
/// <param name="Destination">The code of the port it reaches.</param>
public sealed record LaneData(string Origin, string Destination)
{
    /// <summary>The cost of shipping one empty container.</summary>
    public double Cost { get; init; }

    /// <summary>Periods at sea.</summary>
    public int SailingTime { get; init; }

    /// <summary>Mean demand per period at a price of zero.</summary>
    public double Mean { get; init; }

    /// <summary>The standard deviation of demand, before volatility.</summary>
    public double Stddev { get; init; }

    /// <summary>Known demand in each period, or null for none.</summary>
    public IReadOnlyList<double>? Series { get; init; }

    /// <summary>The fixed price, or null to optimise it.</summary>
    public double? Price { get; init; }

    internal bool MayHaveDemand => Mean > 0 || Stddev > 0 || (Series?.Any(demand => demand > 0) ?? false);
}

/// <summary>Ports whose joint gain of containers is penalised.</summary>
/// <param name="Name">The group's key.</param>
/// <param name="Ports">The codes of its ports.</param>
/// <param name="Penalty">The charge for each container gained over the horizon.</param>
public sealed record GroupData(string Name, IReadOnlyList<string> Ports, double Penalty);

/// <summary>Containers that left before period 1.</summary>
/// <param name="Port">The code of the port they reach.</param>
/// <param name="Period">When they arrive, which may be after the horizon.</param>
/// <param name="Containers">How many.</param>
public sealed record Arrival(string Port, int Period, double Containers);

/// <summary>A lane in the reorder method's supply order.</summary>
/// <param name="Origin">The code of the port that supplies.</param>
/// <param name="Destination">The code of the port that orders.</param>
public sealed record SupplyLane(string Origin, string Destination);

/// <summary>A rule that is switched on.</summary>
/// <param name="Name">Its key under <c>rules</c>.</param>
/// <param name="Values">The entries of its parameters.</param>
public sealed record RuleData(string Name, IReadOnlyList<RuleValue> Values)
{
    /// <summary>The parameters that are given as a table with no entry, which a required one must still be when written out.</summary>
    internal IReadOnlyList<string> EmptyParameters { get; init; } = [];
}

/// <summary>One entry of a rule's parameter.</summary>
/// <param name="Parameter">The parameter's key.</param>
/// <param name="Key">A port, a group, or a lane's origin and destination. Empty where the entry holds everywhere.</param>
/// <param name="Numbers">One number for all periods, or one for each.</param>
public sealed record RuleValue(string Parameter, IReadOnlyList<string> Key, IReadOnlyList<double> Numbers);
