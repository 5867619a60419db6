namespace OcrsDsl.Planning;

/// <summary>Each port below s orders up to S, lane by lane in the supply order, as far as each source's stock lasts.</summary>
/// <param name="network">The network, with both levels at every port.</param>
/// <param name="meanRented">Mean rentals per period in training.</param>
/// <param name="supplyOrder">The indices of the lanes to draw on, first to last.</param>
internal sealed class Reorder(Network network, double[] meanRented, IReadOnlyList<int> supplyOrder) : PublishedRule(network, meanRented)
{
    protected override double[] Reposition()
    {
        var sent = new double[Network.Lanes.Count];
        var unfilled = Network.Ports.Select(OrderOf).ToArray();
        foreach (var index in supplyOrder)
        {
            var lane = Network.Lanes[index];
            var containers = Math.Max(0, Math.Min(unfilled[lane.Destination.Index], Yard.Stock[lane.Origin.Index]));
            Yard.Reposition(lane, containers);
            unfilled[lane.Destination.Index] -= containers;
            sent[index] += containers;
        }

        return sent;
    }

    private double OrderOf(Port port)
    {
        var position = Yard.Position[port.Index];
        var isLow = position <= port.ReorderPoint - Condition.Margin;
        return isLow ? port.OrderUpTo!.Value - position : 0;
    }
}
