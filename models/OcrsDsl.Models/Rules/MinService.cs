namespace OcrsDsl.Models;

/// <summary>Promises to serve a share of the demand at the price.</summary>
[Rule]
public sealed partial class MinService(Flows flows, Pricing pricing)
{
    /// <summary>The least share of a lane's demand at the price to serve, each period.</summary>
    [Parameter(Unit = "1", AtMost = 1)]
    private partial double Share(Lane lane);

    /// <summary>Rentals reach the promised share.</summary>
    [Constraint]
    private Relation? ServesItsShare(Lane lane, Period t) =>
        lane.HasDemand ? flows.Rented(lane, t) >= Share(lane) * pricing.Demand(lane, t) : null;
}
