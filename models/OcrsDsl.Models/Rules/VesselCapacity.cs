namespace OcrsDsl.Models;

/// <summary>Limits the empties that sail on a lane in a period.</summary>
[Rule]
public sealed partial class VesselCapacity(Flows flows)
{
    /// <summary>The most empties on a lane in a period.</summary>
    [Parameter(Unit = "container")]
    private partial double Slots(Lane lane, Period t);

    /// <summary>Empties fit the slots on board.</summary>
    [Constraint]
    private Relation EmptiesFitOnBoard(Lane lane, Period t) => flows.Repositioned(lane, t) <= Slots(lane, t);
}
