using OcrsDsl.Models;

namespace OcrsDsl.Tests;

/// <summary>A row on prices alone.</summary>
[Rule]
public partial class SameBothWays(Pricing pricing)
{
    [Constraint]
    private Relation? SamePrice(Lane lane) => lane.Reverse is { } back ? pricing.Price(lane) == pricing.Price(back) : null;
}

/// <summary>A row on a price and many flows.</summary>
[Rule]
public partial class VolumeDiscount(Network network, Flows flows, Pricing pricing)
{
    [Parameter(Unit = "money/container/container")]
    private partial double Rate();

    [Constraint]
    private Relation BusyLanesAreCheaper(Lane lane) =>
        pricing.Price(lane) + Rate() * Sum(network.Periods, t => flows.Rented(lane, t)) <= lane.PriceCap;
}

/// <summary>A second limit on each rental that crosses the first as the price moves.</summary>
[Rule]
public partial class RentalCeiling(Flows flows)
{
    [Parameter(Unit = "container")]
    private partial double Most(Lane lane);

    [Constraint]
    private Relation UnderCeiling(Lane lane, Period t) => flows.Rented(lane, t) <= Most(lane);
}

/// <summary>A square, which the decomposition cannot take.</summary>
[Rule]
public partial class Congestion(Flows flows)
{
    [Parameter]
    private partial double Rate();

    [Cost]
    private Quadratic Queueing(Lane lane, Period t) => Rate() * flows.Rented(lane, t) * flows.Rented(lane, t);
}

/// <summary>A rule with a variable of its own.</summary>
[Rule]
public partial class Overflow(Flows flows)
{
    [Parameter(Unit = "container")]
    private partial double Free(Port port);

    [Parameter(Unit = "money/container", Default = 1)]
    private partial double Rent(Port port);

    [Variable(Unit = "container")]
    public partial Variable HiredSpace(Port port, Period t);

    [Constraint]
    private Relation SpaceSuffices(Port port, Period t) => flows.Stock(port, t) <= Free(port) + HiredSpace(port, t);

    [Cost]
    private Linear Hire(Port port, Period t) => Rent(port) * HiredSpace(port, t);
}

/// <summary>A total over a parameter that may have gaps.</summary>
[Rule]
public partial class Tonnage(Flows flows)
{
    [Parameter]
    private partial double Weight(Lane lane);

    [Constraint]
    private Relation LightEnough(Port port, Period t) => Sum(port.Outbound, lane => Weight(lane) * flows.Repositioned(lane, t)) <= 100;
}

/// <summary>Rows (7) to (10) of Park and Moon (2025) as printed, over positions written as in its (5) and (6).</summary>
[ModelPart]
public partial class PrintedSurplus(Network network, Flows flows)
{
    [Variable("L")]
    public partial Variable Gained(Group group);

    [Variable("a", Whole = true, AtMost = 1)]
    public partial Variable Loses(Group group);

    [Variable("b", Whole = true, AtMost = 1)]
    public partial Variable Gains(Group group);

    [Constraint]
    private Relation Row7(Group group) => Gained(group) >= Change(group);

    [Constraint]
    private Relation Row8(Group group) => Gained(group) <= Change(group) + network.Fleet * Loses(group);

    [Constraint]
    private Relation Row9(Group group) => Gained(group) <= network.Fleet * Gains(group);

    [Constraint]
    private Relation Row10(Group group) => Loses(group) + Gains(group) <= 1;

    [Cost]
    private Linear Charge(Group group) => group.Penalty * Gained(group);

    private Linear Change(Group group) => Sum(group.Ports, port => Sum(port.Inbound, Carried) - Sum(port.Outbound, Carried));

    private Linear Carried(Lane lane) => Sum(network.Periods, t => flows.Rented(lane, t) + flows.Repositioned(lane, t));
}

[Formulation(typeof(Flows), typeof(Pricing), typeof(PrintedSurplus))]
public partial class AsPrinted;
