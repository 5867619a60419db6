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
        + Sum(port.Inbound, lane => StillOnHire(lane) + Sum(network.LastPeriods(lane.SailingTime), t => flows.Repositioned(lane, t)))
        + flows.SetAside(port, network.LastPeriod);

    /// <summary>What a group holds at the close above its target, or else above its opening position; 0 if it holds less.</summary>
    [Definition(Unit = "container")]
    public Linear Surplus(Group group) =>
        group.Target.HasValue
            ? Max(0, Sum(group.Ports, port => ClosingPosition(port)) - group.Target.Value)
            : Max(0, Sum(group.Ports, port => ClosingPosition(port) - OpeningPosition(port)));

    /// <summary>Each container of surplus is charged.</summary>
    [Cost]
    private Linear SurplusPenalty(Group group) => group.Penalty * Surplus(group);

    private Linear StillOnHire(Lane lane) =>
        Sum(flows.ReturnShares(lane), (share, k) => share * Sum(network.LastPeriods(lane.RentalTime + k), t => flows.OnHire(lane, t)));
}
