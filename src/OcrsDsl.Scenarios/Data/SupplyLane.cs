namespace OcrsDsl.Scenarios;

/// <summary>A lane in the reorder method's supply order.</summary>
/// <param name="Origin">The code of the port that supplies.</param>
/// <param name="Destination">The code of the port that orders.</param>
public sealed record SupplyLane(string Origin, string Destination);
