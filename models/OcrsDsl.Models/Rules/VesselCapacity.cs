namespace OcrsDsl.Models;

/// <summary>Limits the empties that sail on a lane in a period.</summary>
[Rule]
public sealed partial class VesselCapacity(Flows flows)
{
    /// <summary>The most TEU of empties on a lane in a period, of all types together.</summary>
    [Parameter(Unit = "TEU", Shared = true)]
    private partial double Slots(Lane lane, Period t);

    /// <summary>Empties fit the slots on board.</summary>
    [Constraint]
    private Relation EmptiesFitOnBoard(Lane lane, Period t) => Teu(flows.Repositioned(lane, t)) <= Slots(lane, t);
}
