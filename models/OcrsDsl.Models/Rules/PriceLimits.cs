namespace OcrsDsl.Models;

/// <summary>Keeps prices between a floor and a ceiling.</summary>
[Rule]
public sealed partial class PriceLimits(Pricing pricing)
{
    /// <summary>The least price on a lane.</summary>
    [Parameter(Unit = "money/container", Optional = true)]
    private partial double Floor(Lane lane);

    /// <summary>The greatest price on a lane.</summary>
    [Parameter(Unit = "money/container", Optional = true)]
    private partial double Ceiling(Lane lane);

    /// <summary>A price is at least its floor.</summary>
    [Constraint]
    private Relation AboveFloor(Lane lane) => pricing.Price(lane) >= Floor(lane);

    /// <summary>A price is at most its ceiling.</summary>
    [Constraint]
    private Relation BelowCeiling(Lane lane) => pricing.Price(lane) <= Ceiling(lane);
}
