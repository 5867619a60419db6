using OcrsDsl;
using OcrsDsl.Models;

namespace CustomRule;

/// <summary>Limits the empties that leave a port in a period.</summary>
[Rule]
public partial class GateCapacity(Flows flows)
{
    /// <summary>The most empties that leave.</summary>
    [Parameter(Unit = "container")]
    private partial double Empties(Port port, Period t);

    /// <summary>Departing empties fit through the gate.</summary>
    [Constraint]
    private Relation FitThroughGate(Port port, Period t) => Sum(port.Outbound, lane => flows.Repositioned(lane, t)) <= Empties(port, t);
}
