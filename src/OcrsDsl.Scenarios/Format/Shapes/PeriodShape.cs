namespace OcrsDsl.Scenarios;

/// <summary>A period's number, or a date that it holds.</summary>
internal sealed record PeriodShape(NumberShape Number) : Shape;
