namespace OcrsDsl.Models;

/// <summary>Moves only whole containers.</summary>
[Rule]
public sealed partial class WholeContainers(Flows flows)
{
    /// <summary>Rentals are whole numbers.</summary>
    [Constraint]
    private Relation? WholeRentals(Lane lane, Period t) => EachWhole(flows.OnHire(lane, t));

    /// <summary>Empties are whole numbers.</summary>
    [Constraint]
    private Relation WholeEmpties(Lane lane, Period t) => Whole(flows.Repositioned(lane, t));

    /// <summary>Containers join and leave the fleet in whole numbers.</summary>
    [Constraint]
    private Relation? WholeArrivals(Port port, Period t) => EachWhole(flows.OtherArrivals(port, t));
}
