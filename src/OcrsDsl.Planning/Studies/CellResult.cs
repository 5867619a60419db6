namespace OcrsDsl.Planning;

/// <summary>A trained price, with the lane's mean rentals per period in training.</summary>
internal sealed record TrainedPrice(string From, string To, double Price, double Cap, double Rented);

/// <summary>A port's trained levels under one policy.</summary>
internal sealed record TrainedLevel(string Policy, string Port, double? ReorderPoint, double OrderUpTo);

/// <summary>One finished cell of a study, as it is saved. Later releases must still read every format written before.</summary>
/// <param name="Format">The version of this file's format.</param>
/// <param name="Fingerprint">A hash of everything that the result depends on.</param>
/// <param name="Stock">Opening stock after warm-up, in the order of the ports.</param>
/// <param name="InTransit">Containers on their way after warm-up.</param>
/// <param name="Prices">The trained prices.</param>
/// <param name="Levels">The trained levels.</param>
/// <param name="FailedTraining">Training draws with no plan, by formulation.</param>
/// <param name="Runs">Each method's run on each test draw.</param>
internal sealed record CellResult(
    int Format,
    string Fingerprint,
    IReadOnlyList<double> Stock,
    IReadOnlyList<Arrival> InTransit,
    IReadOnlyList<TrainedPrice> Prices,
    IReadOnlyList<TrainedLevel> Levels,
    Dictionary<string, int> FailedTraining,
    Dictionary<string, Run[]> Runs
)
{
    public const int CurrentFormat = 1;

    public static CellResult Of(Network network, Experiment experiment, string fingerprint, CancellationToken cancellation)
    {
        var comparison = new Comparison(network, experiment, jobs: 1, cancellation);
        var (runs, priced) = (comparison.Test(), comparison.Priced);
        var rented = comparison.Training.Of(Optimal.Formulation).Rented;
        var levels =
            from policy in experiment.Methods.Select(Comparison.TrainedOn).Distinct().Except([Optimal.Formulation])
            from port in comparison.Training.TryOf(policy)?.Network.Ports ?? []
            select new TrainedLevel(
                policy.Name,
                port.Code,
                policy == Continuous.Formulation ? port.ReorderPoint : null,
                port.OrderUpTo!.Value
            );
        return new(
            CurrentFormat,
            fingerprint,
            [.. priced.Ports.Select(port => port.Stock)],
            priced.Scenario.InTransit,
            [
                .. priced
                    .Lanes.Where(lane => network.Lanes[lane.Index].HasDemand)
                    .Select(lane => new TrainedPrice(
                        lane.Origin.Code,
                        lane.Destination.Code,
                        lane.GivenPrice!.Value,
                        lane.PriceCap,
                        rented[lane.Index]
                    )),
            ],
            [.. levels],
            comparison.Training.Failed,
            runs
        );
    }

    public Score ScoreOf(string method) => new(method, Runs[method], Runs[Comparison.Hindsight]);

    /// <summary>The cell's scenario in its warm state, at the trained prices and one policy's levels.</summary>
    public Scenario Trained(Network cell, string policy)
    {
        var prices = Prices.ToDictionary(price => (price.From, price.To), price => price.Price);
        var warm = cell.With(
                cell.Scenario with
                {
                    Ports = [.. cell.Scenario.Ports.Zip(Stock, (port, stock) => port with { Stock = stock })],
                    InTransit = InTransit,
                }
            )
            .WithPrices(lane => prices[(lane.Origin.Code, lane.Destination.Code)]);
        List<Level> levels =
        [
            .. Levels
                .Where(level => level.Policy == policy)
                .Select(level => new Level(warm.Port(level.Port), level.ReorderPoint, level.OrderUpTo)),
        ];
        return (levels.Count > 0 ? warm.WithLevels(levels) : warm).Scenario;
    }
}
