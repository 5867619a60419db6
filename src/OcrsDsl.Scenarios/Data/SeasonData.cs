namespace OcrsDsl.Scenarios;

/// <summary>A run of periods with prices of its own. It lasts until the next season starts.</summary>
/// <param name="Name">Its key under <c>seasons</c>.</param>
/// <param name="FirstPeriod">The period it starts in, from 1.</param>
public sealed record SeasonData(string Name, int FirstPeriod);
