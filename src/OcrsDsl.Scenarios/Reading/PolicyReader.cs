namespace OcrsDsl.Scenarios;

/// <summary>Reads the keys under <c>policy</c> that name ports: the levels and the supply order.</summary>
internal sealed class PolicyReader(Section policy, TableReader tables, FaultList faults)
{
    /// <summary>The ports, each with the levels that the policy gives it.</summary>
    public List<PortData> WithLevels(IEnumerable<PortData> ports)
    {
        var orderUpToLevels = tables.Read(policy, "order_up_to");
        var reorderPoints = tables.Read(policy, "reorder_point");
        var withLevels = new List<PortData>();
        foreach (var port in ports)
        {
            var position = new TableKey(withLevels.Count);
            var orderUpTo = orderUpToLevels?[position];
            var reorderPoint = reorderPoints?[position];
            if (orderUpTo is not null && reorderPoint is not null && reorderPoint.Number > orderUpTo.Number)
            {
                faults.ReorderPointAboveOrderUpTo(port.Code, reorderPoint, orderUpTo);
            }

            withLevels.Add(port with { OrderUpTo = orderUpTo?.Number, ReorderPoint = reorderPoint?.Number });
        }

        return withLevels;
    }

    public List<SupplyLane> ReadSupplyOrder()
    {
        var ports = tables.Ports;
        var order = new List<SupplyLane>();
        foreach (var item in policy.Items("supply_order"))
        {
            var origin = item.PositionIn(ports, "from");
            var destination = item.PositionIn(ports, "to");
            if (origin is null || destination is null)
            {
                continue;
            }

            var lane = new TableKey(origin.Value, destination.Value);
            if (tables.IsNoLane(lane))
            {
                faults.SupplyOnNoLane(item["from"]!.Place, ports.Describe(lane));
            }

            order.Add(new(ports.Codes[lane.First], ports.Codes[lane.Second]));
        }

        return order;
    }
}
