namespace OcrsDsl.Planning;

/// <summary>The same ports and lanes with other data.</summary>
internal static class NetworkChanges
{
    public static Network WithPrices(this Network network, Func<Lane, double> price) =>
        network.With(
            network.Scenario with
            {
                Lanes = [.. network.Lanes.Select(lane => lane.HasDemand ? lane.Data with { Price = price(lane) } : lane.Data)],
            }
        );

    public static Network WithLevels(this Network network, IReadOnlyList<Level> levels) =>
        network.With(
            network.Scenario with
            {
                Ports =
                [
                    .. network.Ports.Zip(levels, (port, level) =>
                        port.Data with
                        {
                            OrderUpTo = level.OrderUpTo,
                            ReorderPoint = (level.ReorderPoint ?? port.ReorderPoint) is { } point ? Math.Min(point, level.OrderUpTo) : null,
                        }
                    ),
                ],
            }
        );

    /// <summary>With known demand on every lane that has demand or a price.</summary>
    public static Network WithSeries(this Network network, Func<Lane, IReadOnlyList<double>> series) =>
        network.With(
            network.Scenario with
            {
                HasSeries = true,
                Lanes =
                [
                    .. network.Lanes.Select(lane =>
                        lane.HasDemand || lane.GivenPrice is not null ? lane.Data with { Series = series(lane) } : lane.Data
                    ),
                ],
            }
        );

    /// <summary>With mean demand only, and so with nothing that could give the future away.</summary>
    public static Network WithoutSeries(this Network network) =>
        network.With(
            network.Scenario with
            {
                HasSeries = false,
                Lanes = [.. network.Lanes.Select(lane => lane.Data with { Series = null })],
            }
        );
}
