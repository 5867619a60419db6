using OcrsDsl.Scenarios;

namespace OcrsDsl.Planning;

/// <summary>A finished simulation as plain figures.</summary>
/// <param name="Scenario">The scenario's name.</param>
/// <param name="Size">The network's size.</param>
/// <param name="Experiment">The draws.</param>
/// <param name="Ports">The ports' names, by code.</param>
/// <param name="Prices">The trained prices.</param>
/// <param name="Levels">The trained levels.</param>
/// <param name="Scores">Hindsight first, then each method.</param>
/// <param name="Cautions">What a reader of the figures must know.</param>
internal sealed record SimulationResult(
    string Scenario,
    NetworkSize Size,
    Experiment Experiment,
    IReadOnlyDictionary<string, PortName> Ports,
    IReadOnlyList<TrainedPrice> Prices,
    IReadOnlyList<TrainedLevel> Levels,
    IReadOnlyList<Score> Scores,
    IReadOnlyList<string> Cautions
)
{
    public string? Currency { get; init; }

    public static SimulationResult Of(Simulation simulation) =>
        new(
            simulation.Network.Scenario.Name,
            NetworkSize.Of(simulation.Network),
            simulation.Experiment,
            simulation.Network.Ports.ToDictionary(port => port.Code, PortName.Of),
            simulation.Prices,
            simulation.Levels,
            simulation.Scores,
            simulation.Cautions
        )
        {
            Currency = simulation.Network.Currency,
        };
}
