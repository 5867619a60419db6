using OcrsDsl;
using OcrsDsl.Models;

namespace Gallery;

/// <summary>Counts the paper's revenue and costs at their worth in period 1. Money from other rules is left as it is.</summary>
[Rule]
public partial class Discounting(Network network, Flows flows, Pricing pricing, Imbalance imbalance)
{
    /// <summary>The interest for one period, such as 0.002.</summary>
    [Parameter(Unit = "1")]
    private partial double Rate();

    /// <summary>What money in a period is worth in period 1.</summary>
    [Definition(@"\delta", Unit = "1")]
    public double Worth(Period t) => Math.Pow(1 + Rate(), 1 - t.Number);

    /// <summary>A rental is paid for when it leaves.</summary>
    [Replaces(typeof(Pricing), "RentalRevenue")]
    private Quadratic? DiscountedRevenue(Lane lane, Period t) =>
        lane.HasDemand ? Worth(t) * pricing.Price(lane, t) * flows.Rented(lane, t) : null;

    /// <summary>An empty is paid for when it sails.</summary>
    [Replaces(typeof(Flows), "RepositioningCost")]
    private Linear DiscountedMoves(Lane lane, Period t) => Worth(t) * network.RepositioningWeight * lane.Cost * flows.Repositioned(lane, t);

    /// <summary>The penalty is paid in the last period.</summary>
    [Replaces(typeof(Imbalance), "SurplusPenalty")]
    private Linear DiscountedPenalty(Group group) => Worth(network.LastPeriod) * group.Penalty * imbalance.Surplus(group);
}
