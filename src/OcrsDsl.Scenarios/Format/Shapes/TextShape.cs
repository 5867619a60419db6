namespace OcrsDsl.Scenarios;

internal sealed record TextShape : Shape;
