namespace OcrsDsl.Scenarios;

/// <summary>True or false.</summary>
internal sealed record FlagShape : Shape;
