namespace OcrsDsl.Scenarios;

/// <summary>One value on an axis.</summary>
/// <param name="Label">What results call it.</param>
/// <param name="Overrides">What it changes in the base scenario.</param>
/// <param name="DottedKey">The scenario key that it sets to its value, or null for a named set of overrides.</param>
internal sealed record AxisStep(Scalar Label, Mapping Overrides, string? DottedKey = null);
