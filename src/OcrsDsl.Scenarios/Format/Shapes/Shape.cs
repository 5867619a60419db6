namespace OcrsDsl.Scenarios;

/// <summary>What may stand at a place in a file. The reader and the JSON Schema both follow these.</summary>
internal abstract record Shape;
