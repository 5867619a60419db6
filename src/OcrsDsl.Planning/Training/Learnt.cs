namespace OcrsDsl.Planning;

/// <summary>What was learnt for one formulation from the training draws.</summary>
/// <param name="Network">The network with the trained prices, and levels if the formulation has any. It has no series.</param>
/// <param name="Layers">The mean flows of each of its layers.</param>
internal sealed record Learnt(Network Network, IReadOnlyList<LearntFlows> Layers);

/// <summary>The mean flows in training of one type of container.</summary>
/// <param name="Network">The type's trained network.</param>
/// <param name="Rented">Mean rentals.</param>
/// <param name="Repositioned">Mean empties.</param>
internal sealed record LearntFlows(Network Network, LaneRates Rented, LaneRates Repositioned)
{
    /// <summary>The indices of the lanes that orders draw on: as the scenario lists them, or else the busiest in training first.</summary>
    public List<int> SupplyOrder()
    {
        var given = Network.Scenario.SupplyOrder;
        if (given.Count > 0)
        {
            return [.. given.Select(lane => Network.Lane(lane.Origin, lane.Destination).Index)];
        }

        var used = Network.Lanes.Where(lane => Repositioned.On(lane) > 0);
        return [.. used.OrderByDescending(lane => Repositioned.On(lane)).Select(lane => lane.Index)];
    }
}
