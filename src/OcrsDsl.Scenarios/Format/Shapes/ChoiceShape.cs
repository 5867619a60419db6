namespace OcrsDsl.Scenarios;

/// <summary>One of a fixed set of words.</summary>
internal sealed record ChoiceShape(params string[] Options) : Shape;
