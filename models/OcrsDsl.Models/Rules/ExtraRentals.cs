namespace OcrsDsl.Models;

/// <summary>Rentals that must be served at a price of zero, beside the market's demand. What they cost is a quote's floor.</summary>
[Rule(GivesWay = true)]
public sealed partial class ExtraRentals
{
    /// <summary>The containers asked for on a lane in a period.</summary>
    [Parameter("E", Unit = "container", Default = 0)]
    public partial double Containers(Lane lane, Period t);

    // A variable, and not a number, so that a quote can say how many of them could be served.

    /// <summary>Extra containers that are handed over.</summary>
    [Variable("e", Unit = "container", Where = nameof(IsAsked), Elsewhere = 0, AtMost = nameof(Containers))]
    private partial Variable ExtraServed(Lane lane, Period t);

    /// <summary>They go on hire as rentals do.</summary>
    [AddsTo(typeof(Flows), nameof(Flows.OnHire))]
    private Linear ExtraHires(Lane lane, Period t) => ExtraServed(lane, t);

    /// <summary>All that are asked for are served.</summary>
    [Constraint]
    private Relation? ExtraServedInFull(Lane lane, Period t) => IsAsked(lane, t) ? ExtraServed(lane, t) == Containers(lane, t) : null;

    private bool IsAsked(Lane lane, Period t) => Containers(lane, t) > 0;
}
