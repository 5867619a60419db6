namespace OcrsDsl.Reports;

/// <summary>A figure that is shown large, with its name above it and a remark below.</summary>
internal sealed record Tile(string Name, string Figure, string Remark = "");
