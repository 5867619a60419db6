namespace OcrsDsl.Scenarios;

/// <summary>A mapping that is merged over another, so that at any depth a key may be left out or removed.</summary>
internal sealed record OverridesShape(RecordShape Record) : Shape;
