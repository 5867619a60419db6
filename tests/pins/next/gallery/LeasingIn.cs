using OcrsDsl;
using OcrsDsl.Models;

namespace Gallery;

/// <summary>A port may lease containers from another lessor, for the rest of the horizon.</summary>
[Rule]
public partial class LeasingIn
{
    /// <summary>The containers on offer at a port in a period.</summary>
    [Parameter(Unit = "container", Default = 0, Needs = [nameof(Fee)])]
    private partial double Offered(Port port, Period t);

    /// <summary>The fee for each container leased.</summary>
    [Parameter(Unit = "money/container")]
    private partial double Fee(Port port);

    /// <summary>Containers leased.</summary>
    [Variable(Unit = "container", AtMost = nameof(Offered))]
    public partial Variable LeasedIn(Port port, Period t);

    /// <summary>They join the fleet. Stock, positions, penalties and both policies follow from this one line.</summary>
    [AddsTo(typeof(Flows), nameof(Flows.OtherArrivals))]
    private Linear Leased(Port port, Period t) => LeasedIn(port, t);

    /// <summary>Each is paid for.</summary>
    [Cost]
    private Linear LeaseFees(Port port, Period t) => Fee(port) * LeasedIn(port, t);
}
