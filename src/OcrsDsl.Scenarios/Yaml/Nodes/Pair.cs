namespace OcrsDsl.Scenarios;

/// <summary>A key of a mapping with its value.</summary>
internal sealed record Pair(Scalar Key, Node Value);
