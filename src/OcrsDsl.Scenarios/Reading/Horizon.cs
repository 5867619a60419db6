namespace OcrsDsl.Scenarios;

/// <summary>The time that tables are read against.</summary>
/// <param name="Periods">The length of the horizon, or 0 if it has a fault.</param>
/// <param name="Seasons">The seasons, or null if they have a fault.</param>
internal sealed record Horizon(int Periods, IReadOnlyList<SeasonData>? Seasons);
