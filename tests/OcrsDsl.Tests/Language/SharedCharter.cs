using OcrsDsl.Models;

namespace OcrsDsl.Tests;

public sealed class Corridor : SetMember;

/// <summary>One charter lifts a corridor's cap for all container types.</summary>
[Rule]
public partial class SharedCharter(Flows flows)
{
    [Set(Shared = true)]
    private partial IReadOnlyList<Corridor> Corridors();

    [Parameter]
    private partial IReadOnlyList<Lane> Lanes(Corridor corridor);

    [Parameter(Unit = "TEU")]
    private partial double Cap(Corridor corridor);

    [Parameter(Unit = "TEU")]
    private partial double Extra(Corridor corridor);

    [Parameter(Unit = "money")]
    private partial double Fee(Corridor corridor);

    [Variable(Unit = "1", Whole = true, AtMost = 1, Shared = true)]
    public partial Variable Chartered(Corridor corridor);

    [Constraint]
    private Relation WithinCorridor(Corridor corridor, Period t) =>
        Teu(Sum(Lanes(corridor), lane => flows.Repositioned(lane, t))) <= Cap(corridor) + Extra(corridor) * Chartered(corridor);

    [Cost(Shared = true)]
    private Linear CorridorFee(Corridor corridor) => Fee(corridor) * Chartered(corridor);
}
