using OcrsDsl;
using OcrsDsl.Models;

namespace Gallery;

/// <summary>On some lanes a ship takes empties only in certain periods.</summary>
[Rule]
public partial class SailingDays(Flows flows)
{
    /// <summary>The periods in which a ship sails. A lane with no list has one in every period.</summary>
    [Parameter(AtLeast = 1)]
    private partial IReadOnlyList<int> Sails(Lane lane);

    /// <summary>No empty leaves without a ship.</summary>
    [Constraint]
    private Relation? NeedsShip(Lane lane, Period t) => HasShip(lane, t) ? null : flows.Repositioned(lane, t) == 0;

    private bool HasShip(Lane lane, Period t) => Sails(lane).Count == 0 || Sails(lane).Contains(t.Number);
}
