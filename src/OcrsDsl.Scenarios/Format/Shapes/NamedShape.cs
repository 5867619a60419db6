namespace OcrsDsl.Scenarios;

/// <summary>A mapping whose keys the user chooses.</summary>
internal sealed record NamedShape(Shape Item) : Shape;
