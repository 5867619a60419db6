using OcrsDsl;
using OcrsDsl.Models;

/// <summary>A port that ships more empties than its allowance pays a fee for that period.</summary>
[Rule]
public partial class Charter(Flows flows)
{
    [Parameter("A", Unit = "container")]
    private partial double Allowance(Port port, Period t);

    [Parameter(Unit = "money", Default = 100)]
    private partial double Fee(Port port);

    [Variable("c", Unit = "1", Whole = true, AtMost = 1)]
    public partial Variable Charters(Port port, Period t);

    [Definition("E", Unit = "container")]
    public Linear Shipped(Port port, Period t) => Sum(port.Outbound, lane => flows.Repositioned(lane, t));

    [Constraint]
    private Relation NeedsCharter(Port port, Period t) => If(Shipped(port, t) > Allowance(port, t)).Then(Charters(port, t) == 1);

    [Cost]
    private Linear CharterFees(Port port, Period t) => Fee(port) * Charters(port, t);
}
