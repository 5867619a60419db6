namespace OcrsDsl.Planning;

/// <summary>The same ports and lanes with other data.</summary>
internal static class NetworkChanges
{
    public static Network WithPrices(this Network network, Func<Lane, double> price)
    {
        var lanes = network.Lanes.Select(lane => lane.HasDemand ? lane.Data with { Price = price(lane) } : lane.Data);
        return network.With(network.Scenario with { Lanes = [.. lanes] });
    }

    /// <summary>With a price on every lane that has demand, given its layer and season.</summary>
    public static Network WithPrices(this Network network, Func<Network, Lane, Season, double> price) =>
        network.WithEachLayer(layer => layer.Scenario with { Lanes = [.. layer.Lanes.Select(lane => Priced(layer, lane, price))] });

    /// <summary>With the prices of a plan for the same lanes and types.</summary>
    public static Network WithPricesOf(this Network network, Plan plan)
    {
        var layers = network.Layers.Zip(plan.Layers).ToDictionary();
        return network.WithPrices((layer, lane, season) => layers[layer].PriceOn(lane, season));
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

    private static LaneData Priced(Network layer, Lane lane, Func<Network, Lane, Season, double> price)
    {
        if (!lane.HasDemand)
        {
            return lane.Data;
        }

        double[] prices = [.. layer.Seasons.Select(season => price(layer, lane, season))];
        return prices is [var only]
            ? lane.Data with
            {
                Price = only,
                PriceBySeason = null,
            }
            : lane.Data with
            {
                Price = null,
                PriceBySeason = prices,
            };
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
