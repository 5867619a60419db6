using OcrsDsl;
using OcrsDsl.Models;

namespace Gallery;

/// <summary>The (s,Q) policy at given prices: a port that falls below s orders one lot of Q.</summary>
[Formulation(typeof(Flows), typeof(Pricing), typeof(Imbalance), typeof(Ordering), typeof(LotReview), PricesFrom = typeof(Optimal))]
public partial class FixedQuantity;

/// <summary>The (s,Q) policy.</summary>
[ModelPart]
public partial class LotReview(Network network, Ordering ordering)
{
    /// <summary>The position below which a port orders.</summary>
    [Variable("s", Unit = "container", Given = nameof(GivenPoint), NeverAbove = nameof(PastFleet))]
    public partial Variable OrderPoint(Port port);

    /// <summary>The size of each order.</summary>
    [Variable("q", Unit = "container", NeverAbove = nameof(PastFleet))]
    public partial Variable Lot(Port port);

    /// <summary>A port below s orders a lot, and any other orders nothing.</summary>
    [Constraint]
    private Relation OrdersLot(Port port, Period t) =>
        If(ordering.Position(port, t) < OrderPoint(port)).Then(ordering.Ordered(port, t) == Lot(port)).Else(ordering.Ordered(port, t) <= 0);

    private static double? GivenPoint(Port port) => port.ReorderPoint;

    // A port that always orders needs a point above any position.
    private double PastFleet => network.Fleet + 1;
}
