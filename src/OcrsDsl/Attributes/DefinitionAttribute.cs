namespace OcrsDsl;

/// <summary>Marks a public method as a named expression, which gets a formula and a result accessor.</summary>
/// <param name="symbol">LaTeX for it, or null to use its name.</param>
[AttributeUsage(AttributeTargets.Method)]
public sealed class DefinitionAttribute(string? symbol = null) : QuantityAttribute(symbol);
