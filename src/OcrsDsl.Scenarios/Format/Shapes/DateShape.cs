namespace OcrsDsl.Scenarios;

/// <summary>A day, such as 2027-01-04.</summary>
internal sealed record DateShape : Shape;
