namespace OcrsDsl.Models;

/// <summary>Quotes prices in round steps.</summary>
[Rule(GivesWay = true)]
public sealed partial class PriceSteps(Pricing pricing)
{
    /// <summary>The step between two prices on a lane. 0 leaves the price free.</summary>
    [Parameter(Unit = "money/container")]
    private partial double Step(Lane lane);

    /// <summary>A price is a whole multiple of its step.</summary>
    [Constraint]
    private Relation? OnStep(Lane lane, Season season) => Step(lane) > 0 ? Whole(pricing.Price(lane, season) / Step(lane)) : null;
}
