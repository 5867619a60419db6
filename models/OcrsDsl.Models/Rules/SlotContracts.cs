namespace OcrsDsl.Models;

/// <summary>An agreement with a carrier for slots on some lanes.</summary>
public sealed class SlotContract : SetMember;

/// <summary>Limits the empties of all types that sail on several lanes together.</summary>
[Rule(GivesWay = true)]
public sealed partial class SlotContracts(Flows flows)
{
    /// <summary>The contracts, by name.</summary>
    [Set(Shared = true)]
    private partial IReadOnlyList<SlotContract> Contracts();

    /// <summary>The lanes that a contract covers. A lane may be in several contracts.</summary>
    [Parameter]
    private partial IReadOnlyList<Lane> Lanes(SlotContract contract);

    /// <summary>The TEU of empties that a contract carries in a period.</summary>
    [Parameter(Unit = "TEU")]
    private partial double Slots(SlotContract contract, Period t);

    /// <summary>The empties on a contract's lanes fit its slots.</summary>
    [Constraint]
    private Relation EmptiesFitContract(SlotContract contract, Period t) =>
        Teu(Sum(Lanes(contract), lane => flows.Repositioned(lane, t))) <= Slots(contract, t);
}
