namespace OcrsDsl.Scenarios;

/// <summary>The path of a table file, which unlike other text is never a number.</summary>
internal sealed record PathShape : Shape;
