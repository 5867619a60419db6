using OcrsDsl;
using OcrsDsl.Models;

namespace Gallery;

/// <summary>Some of the customers who are turned away ask again in the next period.</summary>
[Rule]
public partial class Backlog(Flows flows, Pricing pricing)
{
    /// <summary>The share of a period's unserved demand that waits.</summary>
    [Parameter(Unit = "1", Default = 0, AtMost = 1)]
    private partial double Patience(Lane lane);

    /// <summary>The demand that waits when a period closes.</summary>
    [Variable(Unit = "container", Where = nameof(CanWait), Elsewhere = 0, BeforeStart = 0)]
    public partial Variable Waiting(Lane lane, Period t);

    /// <summary>Those who waited ask again.</summary>
    [AddsTo(typeof(Pricing), nameof(Pricing.Demand))]
    private Linear AsksAgain(Lane lane, Period t) => Waiting(lane, t - 1);

    /// <summary>A share of those who are not served waits.</summary>
    [Constraint]
    private Relation? Waits(Lane lane, Period t) =>
        CanWait(lane) ? Waiting(lane, t) == Patience(lane) * (pricing.Demand(lane, t) - flows.Rented(lane, t)) : null;

    private bool CanWait(Lane lane) => lane.HasDemand && Patience(lane) > 0;
}
