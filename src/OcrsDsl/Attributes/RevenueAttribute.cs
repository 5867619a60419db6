namespace OcrsDsl;

/// <summary>Marks a method whose money is added to profit for every combination of its indices.</summary>
[AttributeUsage(AttributeTargets.Method)]
public sealed class RevenueAttribute : Attribute;
