using OcrsDsl;
using OcrsDsl.Models;

namespace Gallery;

/// <summary>Limits the CO₂ that moving empties emits over the horizon.</summary>
[Rule]
public partial class CarbonCap(Network network, Flows flows)
{
    /// <summary>What one empty emits on a lane.</summary>
    [Parameter(Unit = "tonne/container", Default = 0)]
    private partial double Emission(Lane lane);

    /// <summary>The most that all empties may emit.</summary>
    [Parameter(Unit = "tonne", Shared = true)]
    private partial double Cap();

    /// <summary>What the empties emit.</summary>
    [Definition(Unit = "tonne")]
    public Linear Emitted() => Sum(network.Lanes, lane => Emission(lane) * Sum(network.Periods, t => flows.Repositioned(lane, t)));

    /// <summary>One cap holds for containers of all types together.</summary>
    [Constraint]
    private Relation WithinCap() => AllTypes(Emitted()) <= Cap();
}
