using OcrsDsl;
using OcrsDsl.Models;

/// <summary>Keeps the prices of the two directions of a route close to each other.</summary>
[Rule]
public partial class PriceSpread(Pricing pricing)
{
    /// <summary>The most that a lane's price may exceed that of its reverse.</summary>
    [Parameter(Unit = "money/container")]
    private partial double Most(Lane lane);

    /// <summary>A price is within the spread of the price back.</summary>
    [Constraint]
    private Relation? WithinSpread(Lane lane) =>
        lane.Reverse is null ? null : pricing.Price(lane) - pricing.Price(lane.Reverse) <= Most(lane);
}
