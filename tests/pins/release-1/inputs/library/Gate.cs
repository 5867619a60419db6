using OcrsDsl;
using OcrsDsl.Models;

namespace Library;

/// <summary>A port's gate takes only so many empties in a period, and any more pay a toll.</summary>
[Rule]
public partial class Gate(Flows flows)
{
    [Parameter(Unit = "container")]
    private partial double Free(Port port, Period t);

    [Parameter(Unit = "money/container", Default = 1)]
    private partial double Toll();

    [Variable(Unit = "container")]
    public partial Variable Tolled(Port port, Period t);

    [Constraint]
    private Relation FitsGate(Port port, Period t) =>
        Sum(port.Outbound, lane => flows.Repositioned(lane, t)) <= Free(port, t) + Tolled(port, t);

    [Cost]
    private Linear Tolls(Port port, Period t) => Toll() * Tolled(port, t);
}
