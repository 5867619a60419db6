namespace OcrsDsl.Models;

/// <summary>A group of ports pays for the containers it ends up gaining, so that a plan cannot strand the fleet for free.</summary>
[ModelPart]
public sealed partial class Imbalance(Network network, Flows flows)
{
    /// <summary>A port's stock and everything on its way there, before period 1.</summary>
    [Definition("SIP", Unit = "container")]
    public Linear OpeningPosition(Port port) => flows.OpeningStock(port) + port.InTransit;

    /// <summary>A port's stock and everything on its way there, when the horizon closes.</summary>
    [Definition("TIP", Unit = "container")]
    public Linear ClosingPosition(Port port) =>
        flows.Stock(port, network.LastPeriod)
        + port.ArrivingAfter(network.LastPeriod)
        + Sum(port.Inbound, lane =>
            Sum(network.LastPeriods(lane.RentalTime), t => flows.Rented(lane, t))
            + Sum(network.LastPeriods(lane.SailingTime), t => flows.Repositioned(lane, t))
        );

    /// <summary>What a group gains over the horizon, or 0 if it loses.</summary>
    [Definition(Unit = "container")]
    public Linear Surplus(Group group) => Max(0, Sum(group.Ports, port => ClosingPosition(port) - OpeningPosition(port)));

    /// <summary>Each container of surplus is charged.</summary>
    [Cost]
    private Linear SurplusPenalty(Group group) => group.Penalty * Surplus(group);
}
