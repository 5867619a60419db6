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

    /// <summary>All containers that go on hire on a lane: its rentals, and any that a rule adds.</summary>
    [Definition("Y", Unit = "container", Open = true, Usually = nameof(Rented))]
    public partial Linear OnHire(Lane lane, Period t);

    /// <summary>The share of a period's hires that is back k periods after the rental time, from k = 0. All are back on time.</summary>
    [Definition("r", Unit = "1", Open = true, Usually = nameof(OnTime))]
    public partial IReadOnlyList<double> ReturnShares(Lane lane);

    /// <summary>Containers that come off hire at the end of a lane.</summary>
    [Definition("Y^{back}", Unit = "container")]
    public Linear OffHire(Lane lane, Period t) => Sum(ReturnShares(lane), (share, k) => share * OnHire(lane, t - lane.RentalTime - k));

    /// <summary>Containers that join the fleet at a port, less those that leave it. In the paper there are none.</summary>
    [Definition("A", Unit = "container", Open = true, GrowsFleet = true)]
    public partial Linear OtherArrivals(Port port, Period t);

    /// <summary>Containers at a port that cannot be used when the period closes, yet count in its position. In the paper there are none.</summary>
    [Definition("U", Unit = "container", Open = true)]
    public partial Linear SetAside(Port port, Period t);

    /// <summary>The empties that sail in period 1. Of the best plans, one with the fewest is taken: a move that can wait, waits.</summary>
    [Definition("Z_1", Unit = "container")]
    public Linear FirstEmpties() => Sum(network.Lanes, lane => Repositioned(lane, network.FirstPeriod));

    /// <summary>A port opens with the stock that the scenario gives it.</summary>
    [Constraint]
    private Relation OpensWith(Port port) => OpeningStock(port) == port.Stock;

    /// <summary>Stock is last period's, plus arrivals, less departures.</summary>
    [Constraint]
    private Relation StockBalance(Port port, Period t) =>
        Stock(port, t)
        == Stock(port, t - 1)
            + port.Arriving(t)
            + Sum(port.Inbound, lane => OffHire(lane, t) + Repositioned(lane, t - lane.SailingTime))
            - Sum(port.Outbound, lane => OnHire(lane, t) + Repositioned(lane, t))
            + OtherArrivals(port, t)
            - (SetAside(port, t) - SetAside(port, t - 1));

    /// <summary>The lessor pays its share of the cost of each empty.</summary>
    [Cost]
    private Linear RepositioningCost(Lane lane, Period t) => network.RepositioningWeight * lane.Cost * Repositioned(lane, t);

    private static bool IsWanted(Lane lane) => lane.HasDemand;

    private static IReadOnlyList<double> OnTime => [1];

    private double Fleet => network.Fleet;
}
