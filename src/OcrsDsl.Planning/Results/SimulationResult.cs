namespace OcrsDsl.Planning;

/// <summary>A finished simulation as plain figures.</summary>
/// <param name="Scenario">The scenario's name.</param>
/// <param name="Size">The network's size.</param>
/// <param name="Experiment">The draws.</param>
/// <param name="Prices">The trained prices.</param>
/// <param name="Scores">Hindsight first, then each method.</param>
/// <param name="Cautions">What a reader of the figures must know.</param>
internal sealed record SimulationResult(
    string Scenario,
    NetworkSize Size,
    Experiment Experiment,
    IReadOnlyList<LanePrice> Prices,
    IReadOnlyList<Score> Scores,
    IReadOnlyList<string> Cautions
)
{
    public static SimulationResult Of(Simulation simulation)
    {
        var network = simulation.Network;
        var wanted = network.Lanes.Where(lane => lane.HasDemand);
        var prices = wanted.Select(lane => new LanePrice(LaneName.Of(lane), lane.GivenPrice, lane.PriceCap));
        return new(
            network.Scenario.Name,
            NetworkSize.Of(network),
            simulation.Experiment,
            [.. prices],
            simulation.Scores,
            simulation.Cautions
        );
    }
}

/// <summary>A lane's price beside its cap.</summary>
internal sealed record LanePrice(LaneName Lane, double? Price, double Cap);
