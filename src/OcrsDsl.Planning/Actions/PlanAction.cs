using OcrsDsl.Planning;

namespace OcrsDsl;

/// <summary>One thing to do in a plan's first period, with the money behind it.</summary>
public sealed record PlanAction
{
    internal PlanAction(ActionKind kind, Port origin, Port? destination = null)
    {
        Kind = kind;
        Origin = PortName.Of(origin);
        Destination = destination is null ? null : PortName.Of(destination);
    }

    /// <summary>What to do.</summary>
    public ActionKind Kind { get; }

    /// <summary>The port, or the lane's origin.</summary>
    public string From => Origin.Code;

    /// <summary>The lane's destination, or null at a port.</summary>
    public string? To => Destination?.Code;

    /// <summary>The container type, or null if there are none.</summary>
    public string? Type { get; internal init; }

    /// <summary>The containers to ship, buy or sell, those short, or the rentals to accept.</summary>
    public double Containers { get; internal init; }

    /// <summary>For one container: the cost of shipping it, or its price.</summary>
    public double Price { get; internal init; }

    /// <summary>The money that the action itself brings in, which is negative for a cost.</summary>
    public double Amount { get; internal init; }

    /// <summary>
    /// How much less the best plan at the same prices earns without it; for a booking, with all of it honoured.
    /// Fractions are allowed, and yes-or-no choices stay as they are. Null if there is no such plan, or if this was not worked out.
    /// </summary>
    public double? Gain { get; internal init; }

    /// <summary>Whether it is proved that no plan at the same prices does without it.</summary>
    public bool IsForced { get; internal init; }

    /// <summary>What one more container at <see cref="From"/> is worth now, if that was worked out.</summary>
    public double? WorthHere { get; internal init; }

    /// <summary>What one more is worth at <see cref="To"/> when these are due there, if that is within the horizon.</summary>
    public double? WorthThere { get; internal init; }

    /// <summary>The period in which the containers are due at the destination.</summary>
    public int? Due { get; internal init; }

    /// <summary>The empties that are booked already, or the containers that were promised.</summary>
    public double Committed { get; internal init; }

    /// <summary>The demand at a price to quote.</summary>
    public double Wanted { get; internal init; }

    /// <summary>The going price beside a price to quote, if the lane has one.</summary>
    public double? GoingPrice { get; internal init; }

    internal PortName Origin { get; }

    internal PortName? Destination { get; }
}
