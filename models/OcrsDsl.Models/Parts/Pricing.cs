namespace OcrsDsl.Models;

/// <summary>Each lane has one price for the whole horizon, and demand falls in a straight line as it rises.</summary>
[ModelPart]
public sealed partial class Pricing(Network network, Flows flows)
{
    /// <summary>The price of a rental: at most what the renter would pay to ship an empty back.</summary>
    [Variable("x", Unit = "money/container", Where = nameof(IsWanted), AtMost = nameof(Cap), Given = nameof(Fixed))]
    public partial Variable Price(Lane lane);

    /// <summary>The demand that is left at the price.</summary>
    [Definition("d", Unit = "container")]
    public Linear Demand(Lane lane, Period t) =>
        lane.HasDemand ? lane.Demand(t) * Max(0, 1 - network.PriceSensitivity * Price(lane) / lane.PriceCap) : 0;

    /// <summary>Rentals are at most the demand at the price. The rest is lost.</summary>
    [Constraint]
    private Relation? WithinDemand(Lane lane, Period t) => lane.HasDemand ? flows.Rented(lane, t) <= Demand(lane, t) : null;

    /// <summary>Each rental earns its lane's price.</summary>
    [Revenue]
    private Quadratic? RentalRevenue(Lane lane, Period t) => lane.HasDemand ? Price(lane) * flows.Rented(lane, t) : null;

    private static bool IsWanted(Lane lane) => lane.HasDemand;

    private static double Cap(Lane lane) => lane.PriceCap;

    private static double? Fixed(Lane lane) => lane.GivenPrice;
}
