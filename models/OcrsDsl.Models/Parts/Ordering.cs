namespace OcrsDsl.Models;

/// <summary>What both inventory policies watch and decide.</summary>
[ModelPart]
public sealed partial class Ordering(Network network, Flows flows, Imbalance imbalance)
{
    /// <summary>A port's stock and everything on its way there, after the period's rentals leave and before its empties do.</summary>
    [Variable("IP", Unit = "container", BeforeStart = nameof(Opening), NeverAbove = nameof(Fleet))]
    public partial Variable Position(Port port, Period t);

    /// <summary>The empties that a port orders.</summary>
    [Variable("Q", Unit = "container", BeforeStart = 0, NeverAbove = nameof(Fleet))]
    public partial Variable Ordered(Port port, Period t);

    /// <summary>The position that an order restores.</summary>
    [Variable("S", Unit = "container", Given = nameof(GivenLevel), NeverAbove = nameof(HighestLevel))]
    public partial Variable OrderUpTo(Port port);

    /// <summary>Position is last period's, with last period's empties and this period's rentals.</summary>
    [Constraint]
    private Relation PositionBalance(Port port, Period t) =>
        Position(port, t)
        == Position(port, t - 1)
            + Ordered(port, t - 1)
            + Sum(port.Inbound, lane => ComingBack(lane) * flows.OnHire(lane, t))
            - Sum(port.Outbound, lane => flows.OnHire(lane, t) + flows.Repositioned(lane, t - 1))
            + flows.OtherArrivals(port, t);

    /// <summary>An order is filled in full, by empties that leave in the same period.</summary>
    [Constraint]
    private Relation OrderIsFilled(Port port, Period t) => Ordered(port, t) == Sum(port.Inbound, lane => flows.Repositioned(lane, t));

    private double ComingBack(Lane lane) => Sum(flows.ReturnShares(lane), share => share);

    private Linear Opening(Port port) => imbalance.OpeningPosition(port);

    private static double? GivenLevel(Port port) => port.OrderUpTo;

    private double HighestLevel(Port port) => Math.Max(Fleet, port.ReorderPoint ?? 0);

    private double Fleet => network.Fleet;
}
