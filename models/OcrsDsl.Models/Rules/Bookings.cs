namespace OcrsDsl.Models;

/// <summary>Business that is already promised, beside the market's demand.</summary>
[Rule(GivesWay = true)]
public sealed partial class Bookings
{
    /// <summary>The containers promised on a lane in a period.</summary>
    [Parameter("B", Unit = "container", Default = 0, Needs = [nameof(Price), nameof(ShortfallCost)])]
    public partial double Containers(Lane lane, Period t);

    /// <summary>The price that was agreed. It may be a credit.</summary>
    [Parameter(Unit = "money/container", AtLeast = double.NegativeInfinity)]
    public partial double Price(Lane lane, Period t);

    /// <summary>The charge for each container short.</summary>
    [Parameter(Unit = "money/container")]
    private partial double ShortfallCost(Lane lane);

    /// <summary>Promised containers that are handed over.</summary>
    [Variable("h", Unit = "container", Where = nameof(IsBooked), Elsewhere = 0, AtMost = nameof(Containers))]
    public partial Variable Honoured(Lane lane, Period t);

    /// <summary>They go on hire as rentals do.</summary>
    [AddsTo(typeof(Flows), nameof(Flows.OnHire))]
    private Linear Booked(Lane lane, Period t) => Honoured(lane, t);

    /// <summary>Each earns the agreed price.</summary>
    [Revenue]
    private Linear? BookingRevenue(Lane lane, Period t) => IsBooked(lane, t) ? Price(lane, t) * Honoured(lane, t) : null;

    /// <summary>Each container short is charged.</summary>
    [Cost]
    private Linear? BookingShortfall(Lane lane, Period t) =>
        IsBooked(lane, t) ? ShortfallCost(lane) * (Containers(lane, t) - Honoured(lane, t)) : null;

    private bool IsBooked(Lane lane, Period t) => Containers(lane, t) > 0 && !double.IsNaN(Price(lane, t));
}
