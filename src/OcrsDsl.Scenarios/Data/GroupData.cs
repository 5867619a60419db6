namespace OcrsDsl.Scenarios;

/// <summary>Ports whose joint gain of containers is penalised.</summary>
/// <param name="Name">The group's key.</param>
/// <param name="Ports">The codes of its ports.</param>
/// <param name="Penalty">The charge for each container gained over the horizon.</param>
public sealed record GroupData(string Name, IReadOnlyList<string> Ports, double Penalty)
{
    /// <summary>The position above which the penalty is charged, or null for the opening position.</summary>
    public double? Target { get; init; }
}
