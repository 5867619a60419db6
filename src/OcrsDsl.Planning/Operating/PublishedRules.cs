namespace OcrsDsl.Planning;

/// <summary>What both of Park and Moon's rules do: rent no faster than training did on average, then move empties.</summary>
internal abstract class PublishedRule(Network network, double[] meanRented) : IOperator
{
    private readonly double[] rentedSoFar = new double[network.Lanes.Count];

    protected Network Network => network;

    protected Yard Yard { get; } = new(network);

    public Decision Decide(Observation seen)
    {
        Yard.Open(seen.Period);
        var rented = Yard.WithinStock(lane =>
            Math.Min((meanRented[lane.Index] * seen.Period.Number) - rentedSoFar[lane.Index], seen.AtPrice[lane.Index])
        );
        foreach (var lane in network.Lanes)
        {
            Yard.Rent(lane, rented[lane.Index]);
            rentedSoFar[lane.Index] += rented[lane.Index];
        }

        return new(rented, Reposition());
    }

    /// <summary>Ships this period's empties from the yard.</summary>
    protected abstract double[] Reposition();
}

/// <summary>Sends the empties that optimal plans sent on average.</summary>
internal sealed class PlannedFlow(Network network, double[] meanRented, double[] meanRepositioned) : PublishedRule(network, meanRented)
{
    protected override double[] Reposition()
    {
        var sent = Yard.WithinStock(lane => meanRepositioned[lane.Index]);
        foreach (var lane in Network.Lanes)
        {
            Yard.Reposition(lane, sent[lane.Index]);
        }

        return sent;
    }
}

/// <summary>Each port below s orders up to S, lane by lane in the supply order, as far as each source's stock lasts.</summary>
/// <param name="network">The network, with both levels at every port.</param>
/// <param name="meanRented">Mean rentals per period in training.</param>
/// <param name="supplyOrder">The indices of the lanes to draw on, first to last.</param>
internal sealed class Reorder(Network network, double[] meanRented, IReadOnlyList<int> supplyOrder) : PublishedRule(network, meanRented)
{
    protected override double[] Reposition()
    {
        var sent = new double[Network.Lanes.Count];
        double[] wanted =
        [
            .. Network.Ports.Select(port =>
                Yard.Position[port.Index] <= port.ReorderPoint - Condition.Margin ? port.OrderUpTo!.Value - Yard.Position[port.Index] : 0
            ),
        ];
        foreach (var lane in supplyOrder.Select(index => Network.Lanes[index]))
        {
            var containers = Math.Max(0, Math.Min(wanted[lane.Destination.Index], Yard.Stock[lane.Origin.Index]));
            Yard.Reposition(lane, containers);
            wanted[lane.Destination.Index] -= containers;
            sent[lane.Index] += containers;
        }

        return sent;
    }
}
