namespace OcrsDsl.Scenarios;

internal sealed record ListShape(Shape Item) : Shape;
