namespace OcrsDsl.Scenarios;

/// <summary>
/// A key of a <see cref="RecordShape"/>. Its description goes into the JSON Schema, and into the fault for leaving it out.
/// </summary>
internal sealed record Key(string Name, Shape Shape, string Description, bool Required = false);
