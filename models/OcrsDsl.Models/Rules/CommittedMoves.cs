namespace OcrsDsl.Models;

/// <summary>Empties that are already booked on a ship.</summary>
[Rule(GivesWay = true)]
public sealed partial class CommittedMoves(Flows flows)
{
    /// <summary>The empties booked on a lane in a period.</summary>
    [Parameter(Unit = "container")]
    public partial double Containers(Lane lane, Period t);

    /// <summary>At least those empties sail.</summary>
    [Constraint]
    private Relation? CommittedSail(Lane lane, Period t) =>
        Containers(lane, t) > 0 ? flows.Repositioned(lane, t) >= Containers(lane, t) : null;
}
