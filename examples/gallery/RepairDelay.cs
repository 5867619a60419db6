using OcrsDsl;
using OcrsDsl.Models;

namespace Gallery;

/// <summary>Some of the containers that come off hire need repair before they can be used again.</summary>
[Rule]
public partial class RepairDelay(Flows flows)
{
    /// <summary>The share of containers coming off hire at a port that are damaged.</summary>
    [Parameter(Unit = "1", Default = 0, AtMost = 1)]
    private partial double Damaged(Port port);

    /// <summary>The periods that a repair takes.</summary>
    [Parameter(Unit = "period", Default = 1)]
    private partial int Takes(Port port);

    /// <summary>Those under repair are out of stock, but still count in the port's position.</summary>
    [AddsTo(typeof(Flows), nameof(Flows.SetAside))]
    private Linear UnderRepair(Port port, Period t) =>
        Damaged(port) * Sum(Enumerable.Range(0, Takes(port)), ago => Sum(port.Inbound, lane => flows.OffHire(lane, t - ago)));
}
