using OcrsDsl;
using OcrsDsl.Models;

namespace Gallery;

/// <summary>A step of a carrier's tariff.</summary>
public sealed class Tier : SetMember;

/// <summary>A carrier gives money back on the empties beyond each of several volumes.</summary>
[Rule]
public partial class VolumeTiers(Network network, Flows flows)
{
    /// <summary>The tiers, by name.</summary>
    [Set]
    private partial IReadOnlyList<Tier> Tiers();

    /// <summary>The lanes whose empties count.</summary>
    [Parameter]
    private partial IReadOnlyList<Lane> Lanes();

    /// <summary>The volume over the horizon at which a tier starts.</summary>
    [Parameter(Unit = "container")]
    private partial double Above(Tier tier);

    /// <summary>What each empty beyond that gets back, besides the rebates of lower tiers.</summary>
    [Parameter(Unit = "money/container")]
    private partial double Rebate(Tier tier);

    /// <summary>All empties on the carrier's lanes.</summary>
    [Definition(Unit = "container")]
    public Linear Volume() => Sum(Lanes(), lane => Sum(network.Periods, t => flows.Repositioned(lane, t)));

    /// <summary>Each tier's rebate lowers the cost of freight.</summary>
    [Cost]
    private Linear Rebates(Tier tier) => -Rebate(tier) * Max(0, Volume() - Above(tier));
}
