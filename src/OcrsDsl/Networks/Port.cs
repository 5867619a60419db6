using OcrsDsl.Scenarios;

namespace OcrsDsl;

/// <summary>A port of a network. As a method's parameter, it means "for every port".</summary>
public sealed class Port
{
    private readonly Dictionary<int, double> arrivals = [];

    internal Port(int index, PortData data, IEnumerable<Arrival> inTransit)
    {
        Index = index;
        Data = data;
        foreach (var arrival in inTransit)
        {
            arrivals[arrival.Period] = arrivals.GetValueOrDefault(arrival.Period) + arrival.Containers;
            InTransit += arrival.Containers;
        }
    }

    /// <summary>The key that the scenario uses.</summary>
    public string Code => Data.Code;

    /// <summary>Empty containers on hand before period 1.</summary>
    [Quantity(@"\bar{I}", Unit = "container")]
    public double Stock => Data.Stock;

    /// <summary>All containers that are on their way here before period 1.</summary>
    [Quantity(@"\bar{H}", Unit = "container")]
    public double InTransit { get; }

    /// <summary>The level S if the scenario gives it.</summary>
    [Quantity(@"\bar{S}", Unit = "container")]
    public double? OrderUpTo => Data.OrderUpTo;

    /// <summary>The level s if the scenario gives it.</summary>
    [Quantity(@"\bar{s}", Unit = "container")]
    public double? ReorderPoint => Data.ReorderPoint;

    /// <summary>The lanes that end here.</summary>
    [Quantity(@"\mathrm{In}")]
    public IReadOnlyList<Lane> Inbound => InboundLanes;

    /// <summary>The lanes that start here.</summary>
    [Quantity(@"\mathrm{Out}")]
    public IReadOnlyList<Lane> Outbound => OutboundLanes;

    /// <summary>The group it belongs to.</summary>
    /// <exception cref="ModelException">The scenario has no groups.</exception>
    [Quantity(@"\mathrm{group}")]
    public Group Group
    {
        get => field ?? throw ModelFaults.NoGroups(this);
        internal set;
    }

    internal int Index { get; }

    internal PortData Data { get; }

    internal List<Lane> InboundLanes { get; } = [];

    internal List<Lane> OutboundLanes { get; } = [];

    /// <summary>Containers that left before period 1 and get here in this period.</summary>
    [Quantity("H", Unit = "container")]
    public double Arriving(Period t) => arrivals.GetValueOrDefault(t.Number);

    /// <summary>Containers that left before period 1 and get here later than this period.</summary>
    [Quantity("H^{>}", Unit = "container")]
    public double ArrivingAfter(Period t) => arrivals.Where(arrival => arrival.Key > t.Number).Sum(arrival => arrival.Value);

    /// <summary>The port's code.</summary>
    public override string ToString() => Code;
}
