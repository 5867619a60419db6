namespace OcrsDsl;

/// <summary>Marks a method whose money is taken from profit for every combination of its indices.</summary>
[AttributeUsage(AttributeTargets.Method)]
public sealed class CostAttribute : Attribute;
