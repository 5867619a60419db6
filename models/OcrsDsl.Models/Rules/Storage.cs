namespace OcrsDsl.Models;

/// <summary>Limits and charges for the empties that a port holds.</summary>
[Rule]
public sealed partial class Storage(Flows flows)
{
    /// <summary>The most TEU in a port's closing stock, of all types together.</summary>
    [Parameter(Unit = "TEU", Optional = true, Shared = true)]
    private partial double Capacity(Port port);

    /// <summary>The charge for each container in closing stock, each period.</summary>
    [Parameter(Unit = "money/container", Optional = true)]
    private partial double Cost(Port port);

    /// <summary>Closing stock fits the yard.</summary>
    [Constraint]
    private Relation StockFitsYard(Port port, Period t) => Teu(flows.Stock(port, t)) <= Capacity(port);

    /// <summary>Closing stock is charged.</summary>
    [Cost]
    private Linear StorageCost(Port port, Period t) => Cost(port) * flows.Stock(port, t);
}
