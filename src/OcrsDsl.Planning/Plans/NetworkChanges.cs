using OcrsDsl.Scenarios;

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

    /// <summary>With levels at every port, given for each layer.</summary>
    public static Network WithLevels(this Network network, IReadOnlyList<IReadOnlyList<Level>> levelsOfEachLayer)
    {
        var levels = network.Layers.Zip(levelsOfEachLayer).ToDictionary();
        return network.WithEachLayer(layer => layer.Scenario with { Ports = [.. layer.Ports.Zip(levels[layer], AtLevel)] });
    }

    /// <summary>With known demand, given the layer, lane and period, on every lane that has demand or a price.</summary>
    public static Network WithSeries(this Network network, Func<Network, Lane, Period, double> demand)
    {
        LaneData Known(Network layer, Lane lane)
        {
            if (!lane.HasDemand && !lane.Data.HasPrice)
            {
                return lane.Data;
            }

            return lane.Data with
            {
                Series = [.. layer.Periods.Select(t => demand(layer, lane, t))],
            };
        }

        return network.WithEachLayer(layer =>
            layer.Scenario with
            {
                HasSeries = true,
                Lanes = [.. layer.Lanes.Select(lane => Known(layer, lane))],
            }
        );
    }

    /// <summary>With the demand of another network of the same lanes and types.</summary>
    public static Network WithSeriesOf(this Network network, Network known)
    {
        var knownLayers = network.Layers.Zip(known.Layers).ToDictionary();
        return network.WithSeries((layer, lane, t) => knownLayers[layer].Lanes[lane.Index].Demand(t));
    }

    /// <summary>With mean demand only, and so with nothing that could give the future away.</summary>
    public static Network WithoutSeries(this Network network) =>
        network.WithEachLayer(layer =>
            layer.Scenario with
            {
                HasSeries = false,
                Lanes = [.. layer.Lanes.Select(lane => lane.Data with { Series = null })],
            }
        );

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
