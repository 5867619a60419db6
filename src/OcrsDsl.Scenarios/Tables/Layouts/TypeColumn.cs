namespace OcrsDsl.Scenarios;

/// <summary>A column of values whose heading sounds like a type of container's.</summary>
/// <param name="Type">The type's name.</param>
/// <param name="Heading">The column's heading.</param>
internal sealed record TypeColumn(string Type, string Heading);
