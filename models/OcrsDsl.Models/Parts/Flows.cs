namespace OcrsDsl.Models;

/// <summary>Containers leave ports rented or empty, and are in stock again once they arrive.</summary>
[ModelPart]
public sealed partial class Flows(Network network)
{
    /// <summary>Containers rented out on a lane.</summary>
    [Variable("y", Unit = "container", Where = nameof(IsWanted), Elsewhere = 0, BeforeStart = 0, NeverAbove = nameof(Fleet))]
    public partial Variable Rented(Lane lane, Period t);

    /// <summary>Empty containers shipped on a lane.</summary>
    [Variable("z", Unit = "container", BeforeStart = 0, NeverAbove = nameof(Fleet))]
    public partial Variable Repositioned(Lane lane, Period t);

    /// <summary>Empty containers at a port when the period closes.</summary>
    [Variable("IL", Unit = "container", BeforeStart = nameof(OpeningStock), NeverAbove = nameof(Fleet))]
    public partial Variable Stock(Port port, Period t);

    // A variable, and not a number, so that a conflict can name it and a plan can say what one more is worth.

    /// <summary>Empty containers at a port before period 1.</summary>
    [Variable("IL^0", Unit = "container")]
    public partial Variable OpeningStock(Port port);

    /// <summary>A port opens with the stock that the scenario gives it.</summary>
    [Constraint]
    private Relation OpensWith(Port port) => OpeningStock(port) == port.Stock;

    /// <summary>Stock is last period's, plus arrivals, less departures.</summary>
    [Constraint]
    private Relation StockBalance(Port port, Period t) =>
        Stock(port, t)
        == Stock(port, t - 1)
            + port.Arriving(t)
            + Sum(port.Inbound, lane => Rented(lane, t - lane.RentalTime) + Repositioned(lane, t - lane.SailingTime))
            - Sum(port.Outbound, lane => Rented(lane, t) + Repositioned(lane, t));

    /// <summary>The lessor pays its share of the cost of each empty.</summary>
    [Cost]
    private Linear RepositioningCost(Lane lane, Period t) => network.RepositioningWeight * lane.Cost * Repositioned(lane, t);

    private static bool IsWanted(Lane lane) => lane.HasDemand;

    private double Fleet => network.Fleet;
}
