namespace OcrsDsl.Planning;

/// <summary>Where the containers are, as periods pass and lanes are used.</summary>
internal sealed class Yard(Network network)
{
    private readonly Dictionary<(int Port, int Period), double> due = [];
    private Period now;

    /// <summary>Empties on hand, by port.</summary>
    public double[] Stock { get; } = [.. network.Ports.Select(port => port.Stock)];

    /// <summary>Stock and everything on its way, by port.</summary>
    public double[] Position { get; } = [.. network.Ports.Select(port => port.Stock + port.InTransit)];

    /// <summary>Takes in what arrives in the next period.</summary>
    public void Open(Period t)
    {
        now = t;
        foreach (var port in network.Ports)
        {
            Stock[port.Index] += port.Arriving(t) + due.GetValueOrDefault((port.Index, t.Number));
        }
    }

    public void Rent(Lane lane, double containers) => Send(lane, containers, lane.RentalTime);

    public void Reposition(Lane lane, double containers) => Send(lane, containers, lane.SailingTime);

    /// <summary>Each wish up to its origin's stock, scaled down in proportion where a port's total is more than it has.</summary>
    public double[] WithinStock(Func<Lane, double> wish)
    {
        var amounts = new double[network.Lanes.Count];
        foreach (var port in network.Ports)
        {
            var stock = Math.Max(0, Stock[port.Index]);
            var total = port.Outbound.Sum(lane => amounts[lane.Index] = Math.Clamp(wish(lane), 0, stock));
            foreach (var lane in total > stock ? port.Outbound : [])
            {
                amounts[lane.Index] *= stock / total;
            }
        }

        return amounts;
    }

    private void Send(Lane lane, double containers, int time)
    {
        if (containers == 0)
        {
            return;
        }

        var arrival = (lane.Destination.Index, now.Number + time);
        due[arrival] = due.GetValueOrDefault(arrival) + containers;
        Stock[lane.Origin.Index] -= containers;
        Position[lane.Origin.Index] -= containers;
        Position[lane.Destination.Index] += containers;
    }
}
