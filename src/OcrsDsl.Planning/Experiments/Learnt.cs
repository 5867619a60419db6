namespace OcrsDsl.Planning;

/// <summary>What was learnt for one formulation, averaged over the training draws.</summary>
/// <param name="Network">The network with the averaged prices, and levels if the formulation has any. It has no series.</param>
/// <param name="Rented">Mean rentals per period, by lane.</param>
/// <param name="Repositioned">Mean empties per period, by lane.</param>
internal sealed record Learnt(Network Network, double[] Rented, double[] Repositioned)
{
    /// <summary>The indices of the lanes that orders draw on: as the scenario lists them, or else the busiest in training first.</summary>
    public List<int> SupplyOrder()
    {
        var given = Network.Scenario.SupplyOrder;
        if (given.Count > 0)
        {
            return [.. given.Select(lane => Network.Lane(lane.Origin, lane.Destination).Index)];
        }

        var used = Network.Lanes.Select(lane => lane.Index).Where(lane => Repositioned[lane] > 0);
        return [.. used.OrderByDescending(lane => Repositioned[lane])];
    }
}
