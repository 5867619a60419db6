namespace OcrsDsl.Models;

/// <summary>Keeps prices between a floor and a ceiling.</summary>
[Rule]
public sealed partial class PriceLimits(Pricing pricing)
{
    /// <summary>The least price on a lane.</summary>
    [Parameter(Unit = "money/container", Optional = true, IsPrice = true)]
    private partial double Floor(Lane lane, Season season);

    /// <summary>The greatest price on a lane.</summary>
    [Parameter(Unit = "money/container", Optional = true, IsPrice = true)]
    private partial double Ceiling(Lane lane, Season season);

    /// <summary>A price is at least its floor.</summary>
    [Constraint]
    private Relation AboveFloor(Lane lane, Season season) => pricing.Price(lane, season) >= Floor(lane, season);

    /// <summary>A price is at most its ceiling.</summary>
    [Constraint]
    private Relation BelowCeiling(Lane lane, Season season) => pricing.Price(lane, season) <= Ceiling(lane, season);
}
