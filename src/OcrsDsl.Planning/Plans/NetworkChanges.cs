namespace OcrsDsl.Planning;

/// <summary>The same ports and lanes with other data.</summary>
internal static class NetworkChanges
{
    public static Network WithPrices(this Network network, Func<Lane, double> price)
    {
        var lanes = network.Lanes.Select(lane => lane.HasDemand ? lane.Data with { Price = price(lane) } : lane.Data);
        return network.With(network.Scenario with { Lanes = [.. lanes] });
    }

    public static Network WithLevels(this Network network, IReadOnlyList<Level> levels) =>
        network.With(network.Scenario with { Ports = [.. network.Ports.Zip(levels, AtLevel)] });

    /// <summary>With known demand on every lane that has demand or a price.</summary>
    public static Network WithSeries(this Network network, Func<Lane, IReadOnlyList<double>> series)
    {
        LaneData Known(Lane lane) => lane.HasDemand || lane.GivenPrice is not null ? lane.Data with { Series = series(lane) } : lane.Data;
        return network.With(network.Scenario with { HasSeries = true, Lanes = [.. network.Lanes.Select(Known)] });
    }

    /// <summary>With mean demand only, and so with nothing that could give the future away.</summary>
    public static Network WithoutSeries(this Network network)
    {
        var lanes = network.Lanes.Select(lane => lane.Data with { Series = null });
        return network.With(network.Scenario with { HasSeries = false, Lanes = [.. lanes] });
    }

    private static PortData AtLevel(Port port, Level level)
    {
        var reorderPoint = level.ReorderPoint ?? port.ReorderPoint;
        if (reorderPoint > level.OrderUpTo)
        {
            reorderPoint = level.OrderUpTo;
        }

        return port.Data with
        {
            OrderUpTo = level.OrderUpTo,
            ReorderPoint = reorderPoint,
        };
    }
}
