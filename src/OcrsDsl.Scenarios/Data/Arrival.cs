namespace OcrsDsl.Scenarios;

/// <summary>Containers that left before period 1.</summary>
/// <param name="Port">The code of the port they reach.</param>
/// <param name="Period">When they arrive, which may be after the horizon.</param>
/// <param name="Containers">How many.</param>
public sealed record Arrival(string Port, int Period, double Containers);
