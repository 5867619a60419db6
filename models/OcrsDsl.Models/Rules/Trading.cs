namespace OcrsDsl.Models;

/// <summary>Buys and sells containers at ports, and values what each port gains by the close.</summary>
[Rule(GivesWay = true)]
public sealed partial class Trading(Network network, Imbalance imbalance)
{
    /// <summary>What a container costs to buy. A port with no price buys none.</summary>
    [Parameter(Unit = "money/container", Optional = true)]
    private partial double BuyPrice(Port port, Period t);

    /// <summary>The most containers that a port can buy in a period.</summary>
    [Parameter(Unit = "container", Default = 0, Needs = [nameof(BuyPrice)])]
    private partial double BuyLimit(Port port, Period t);

    /// <summary>The most containers that a port can buy over the whole horizon.</summary>
    [Parameter(Unit = "container", Optional = true, Needs = [nameof(BuyLimit)])]
    private partial double BuyTotal(Port port);

    /// <summary>What a container sells for. A port with no price sells none.</summary>
    [Parameter(Unit = "money/container", Optional = true)]
    private partial double SellPrice(Port port, Period t);

    /// <summary>The most containers that a port can sell in a period.</summary>
    [Parameter(Unit = "container", Default = 0, Needs = [nameof(SellPrice)])]
    private partial double SellLimit(Port port, Period t);

    /// <summary>The most containers that a port can sell over the whole horizon.</summary>
    [Parameter(Unit = "container", Optional = true, Needs = [nameof(SellLimit)])]
    private partial double SellTotal(Port port);

    /// <summary>What a container in a port's closing position is worth.</summary>
    [Parameter(Unit = "money/container", Optional = true)]
    private partial double EndValue(Port port);

    /// <summary>Containers bought, which can be used in the same period.</summary>
    [Variable("b", Unit = "container", Where = nameof(CanBuy), Elsewhere = 0, AtMost = nameof(BuyLimit))]
    public partial Variable Bought(Port port, Period t);

    /// <summary>Containers sold.</summary>
    [Variable("v", Unit = "container", Where = nameof(CanSell), Elsewhere = 0, AtMost = nameof(SellLimit))]
    public partial Variable Sold(Port port, Period t);

    /// <summary>Those bought join the fleet, and those sold leave it.</summary>
    [AddsTo(typeof(Flows), nameof(Flows.OtherArrivals))]
    private Linear Traded(Port port, Period t) => Bought(port, t) - Sold(port, t);

    /// <summary>A port buys no more than its total.</summary>
    [Constraint]
    private Relation BoughtWithinTotal(Port port) => Sum(network.Periods, t => Bought(port, t)) <= BuyTotal(port);

    /// <summary>A port sells no more than its total.</summary>
    [Constraint]
    private Relation SoldWithinTotal(Port port) => Sum(network.Periods, t => Sold(port, t)) <= SellTotal(port);

    /// <summary>Each container bought is paid for.</summary>
    [Cost]
    private Linear? Purchases(Port port, Period t) => CanBuy(port, t) ? BuyPrice(port, t) * Bought(port, t) : null;

    /// <summary>Each container sold earns its price.</summary>
    [Revenue]
    private Linear? Sales(Port port, Period t) => CanSell(port, t) ? SellPrice(port, t) * Sold(port, t) : null;

    /// <summary>A port's gain of containers is worth their end value, and a loss costs it.</summary>
    [Revenue]
    private Linear FleetValue(Port port) => EndValue(port) * (imbalance.ClosingPosition(port) - imbalance.OpeningPosition(port));

    private bool CanBuy(Port port, Period t) => BuyLimit(port, t) > 0 && BuyPrice(port, t) >= 0;

    private bool CanSell(Port port, Period t) => SellLimit(port, t) > 0 && SellPrice(port, t) >= 0;
}
