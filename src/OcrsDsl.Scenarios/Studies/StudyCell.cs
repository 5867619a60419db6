namespace OcrsDsl.Scenarios;

/// <summary>One combination of axis values.</summary>
/// <param name="Labels">Its value on each axis.</param>
/// <param name="Scenario">The base scenario with those values in place.</param>
internal sealed record StudyCell(IReadOnlyList<string> Labels, Scenario Scenario);
