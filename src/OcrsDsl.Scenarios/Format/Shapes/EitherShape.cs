namespace OcrsDsl.Scenarios;

/// <summary>Any one of several shapes, the usual one first. With no options, anything at all.</summary>
internal sealed record EitherShape(params Shape[] Options) : Shape;
