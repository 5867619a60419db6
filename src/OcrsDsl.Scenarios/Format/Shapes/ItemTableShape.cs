namespace OcrsDsl.Scenarios;

/// <summary>Lists, words or lanes by port, lane or group, written out in YAML.</summary>
internal sealed record ItemTableShape(Axis Axis, Shape Item, bool IsList) : Shape;
