namespace OcrsDsl.Models;

/// <summary>Each lane has one price for each season, and demand falls in a straight line as it rises. The paper has one season.</summary>
[ModelPart]
public sealed partial class Pricing(Network network, Flows flows)
{
    /// <summary>The price of a rental: at most what the renter would pay to ship an empty back.</summary>
    /// <remarks>On a lane with a going price, it lies within the headroom of that instead.</remarks>
    [Variable(
        "x",
        Unit = "money/container",
        Where = nameof(IsWanted),
        AtLeast = nameof(Least),
        AtMost = nameof(Cap),
        Given = nameof(Fixed)
    )]
    public partial Variable Price(Lane lane, Season season);

    /// <summary>The price in the season of a period.</summary>
    public Variable Price(Lane lane, Period t) => Price(lane, network.SeasonOf(t));

    /// <summary>The price on a lane, in a scenario that has one season.</summary>
    [Quantity("x", Unit = "money/container")]
    public Variable Price(Lane lane) => Price(lane, network.OnlySeason);

    /// <summary>The demand that is left at the price.</summary>
    [Definition("d", Unit = "container", Open = true, Usually = nameof(AtPrice))]
    public partial Linear Demand(Lane lane, Period t);

    /// <summary>The paper's curve: the share of demand that is left at the price.</summary>
    [Definition("f", Unit = "1")]
    private Linear ShareLeft(Lane lane, Period t) => Max(0, 1 - network.PriceSensitivity * Price(lane, t) / lane.PriceCap);

    /// <summary>The curve of a lane with a going price: all of its stated demand at that price, and none past the headroom.</summary>
    [Definition("f^0", Unit = "1")]
    private Linear ShareOfMarket(Lane lane, Season season) => Max(0, Cap(lane, season) - Price(lane, season)) / lane.Headroom(season);

    /// <summary>The lowest price that may be chosen.</summary>
    [Definition(@"\underline{x}", Unit = "money/container")]
    private static double Least(Lane lane, Season season) => lane.HasGoingPrice ? lane.GoingPrice(season) - lane.Headroom(season) : 0;

    /// <summary>The highest price that may be chosen.</summary>
    [Definition(@"\overline{x}", Unit = "money/container")]
    public static double Cap(Lane lane, Season season) =>
        lane.HasGoingPrice ? lane.GoingPrice(season) + lane.Headroom(season) : lane.PriceCap;

    /// <summary>Rentals are at most the demand at the price. The rest is lost.</summary>
    [Constraint]
    private Relation? WithinDemand(Lane lane, Period t) => lane.HasDemand ? flows.Rented(lane, t) <= Demand(lane, t) : null;

    /// <summary>Each rental earns its lane's price.</summary>
    [Revenue]
    private Quadratic? RentalRevenue(Lane lane, Period t) => lane.HasDemand ? Price(lane, t) * flows.Rented(lane, t) : null;

    private Linear AtPrice(Lane lane, Period t) => lane.HasDemand ? lane.Demand(t) * OnItsCurve(lane, t) : 0;

    private Linear OnItsCurve(Lane lane, Period t) => lane.HasGoingPrice ? ShareOfMarket(lane, network.SeasonOf(t)) : ShareLeft(lane, t);

    private static bool IsWanted(Lane lane) => lane.HasDemand;

    private static double? Fixed(Lane lane, Season season) => lane.GivenPriceIn(season);
}
