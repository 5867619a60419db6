using System.Text.Json.Serialization;
using OcrsDsl.Scenarios;

namespace OcrsDsl.Planning;

/// <summary>One finished cell of a study, as it is saved. Later releases must still read every format written before.</summary>
/// <param name="Format">The version of this file's format.</param>
/// <param name="Fingerprint">A hash of everything that the result depends on.</param>
/// <param name="Stock">Opening stock after warm-up, in the order of the ports, for one type after another.</param>
/// <param name="InTransit">Containers on their way after warm-up, if there are no types.</param>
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

    /// <summary>Containers on their way after warm-up, by type.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public Dictionary<string, IReadOnlyList<Arrival>>? InTransitByType { get; init; }

    /// <summary>The mean gap of each formulation whose training stopped far from its bounds.</summary>
    public Dictionary<string, double> WideTrainingGaps { get; init; } = [];

    /// <summary>Whether the opening state owes nothing to the test draws. Cells of release 1 do not say.</summary>
    public bool OpensApartFromTests { get; init; }

    public static CellResult Of(Network network, Experiment experiment, string fingerprint, CancellationToken cancellation)
    {
        var comparison = new Comparison(network, experiment, jobs: 1, cancellation);
        var runs = comparison.Test();
        var warm = comparison.Priced;
        double[] stock = [.. warm.Layers.SelectMany(layer => layer.Ports).Select(port => port.Stock)];
        var inTransitByType = warm.Scenario.Types.ToDictionary(type => type.Name, type => type.Scenario.InTransit);
        var training = comparison.Training;
        return new(CurrentFormat, fingerprint, stock, warm.Scenario.InTransit, comparison.Prices, comparison.Levels, training.Failed, runs)
        {
            InTransitByType = warm.HasTypes ? inTransitByType : null,
            WideTrainingGaps = training.WideGaps,
            OpensApartFromTests = experiment.WarmUp != WarmUp.Published,
        };
    }

    public Score ScoreOf(string method) => new(method, Runs[method], Runs[Methods.Hindsight]);

    /// <summary>The cell's scenario in its warm state, at the trained prices and one policy's levels.</summary>
    public Scenario Trained(Network cell, string policy)
    {
        var stockByLayer = cell.Layers.Zip(Stock.Chunk(cell.Ports.Count)).ToDictionary();
        var warm = cell.WithEachLayer(layer => Warm(layer, stockByLayer[layer]));

        var prices = Prices.ToDictionary(price => (price.Type, price.From, price.To, price.Season ?? ""), price => price.Price);
        var priced = warm.WithPrices(
            (layer, lane, season) => prices[(layer.Type?.Name, lane.Origin.Code, lane.Destination.Code, season.Name)]
        );

        var levels = priced.Layers.Select(layer => LevelsOf(layer, policy)).ToList();
        return levels[0].Count > 0 ? priced.WithLevels(levels).Scenario : priced.Scenario;
    }

    private Scenario Warm(Network layer, double[] stock)
    {
        var ports = layer.Scenario.Ports.Zip(stock, (port, containers) => port with { Stock = containers });
        var inTransit = layer.Type is { } type ? InTransitByType![type.Name] : InTransit;
        return layer.Scenario with { Ports = [.. ports], InTransit = inTransit };
    }

    private List<Level> LevelsOf(Network layer, string policy) =>
        [
            .. from level in Levels
            where level.Policy == policy && level.Type == layer.Type?.Name
            select new Level(layer.Port(level.Port), level.ReorderPoint, level.OrderUpTo),
        ];
}
