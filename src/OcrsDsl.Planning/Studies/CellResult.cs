namespace OcrsDsl.Planning;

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
        var runs = comparison.Test();
        var policies = experiment.Methods.Select(Methods.TrainedOn).Distinct().Except([Optimal.Formulation]);
        return new(
            CurrentFormat,
            fingerprint,
            Stock: [.. comparison.Priced.Ports.Select(port => port.Stock)],
            comparison.Priced.Scenario.InTransit,
            Prices: [.. PricesOf(network, comparison.Training.Of(Optimal.Formulation))],
            Levels: [.. policies.SelectMany(policy => LevelsOf(policy, comparison.Training))],
            comparison.Training.Failed,
            runs
        );
    }

    public Score ScoreOf(string method) => new(method, Runs[method], Runs[Methods.Hindsight]);

    /// <summary>The cell's scenario in its warm state, at the trained prices and one policy's levels.</summary>
    public Scenario Trained(Network cell, string policy)
    {
        var ports = cell.Scenario.Ports.Zip(Stock, (port, stock) => port with { Stock = stock });
        var warm = cell.With(cell.Scenario with { Ports = [.. ports], InTransit = InTransit });

        var prices = Prices.ToDictionary(price => (price.From, price.To), price => price.Price);
        var priced = warm.WithPrices(lane => prices[(lane.Origin.Code, lane.Destination.Code)]);

        var levels = Levels
            .Where(level => level.Policy == policy)
            .Select(level => new Level(priced.Port(level.Port), level.ReorderPoint, level.OrderUpTo))
            .ToList();
        return levels.Count > 0 ? priced.WithLevels(levels).Scenario : priced.Scenario;
    }

    private static IEnumerable<TrainedPrice> PricesOf(Network cell, Learnt learnt) =>
        from lane in learnt.Network.Lanes
        where cell.Lanes[lane.Index].HasDemand
        select new TrainedPrice(lane.Origin.Code, lane.Destination.Code, lane.GivenPrice!.Value, lane.PriceCap, learnt.Rented[lane.Index]);

    private static IEnumerable<TrainedLevel> LevelsOf(Formulation policy, Training training)
    {
        var ports = training.TryOf(policy)?.Network.Ports ?? [];
        var hasReorderPoints = policy == Continuous.Formulation;
        return ports.Select(port => new TrainedLevel(
            policy.Name,
            port.Code,
            hasReorderPoints ? port.ReorderPoint : null,
            port.OrderUpTo!.Value
        ));
    }
}
