namespace OcrsDsl;

/// <summary>Marks a method whose <see cref="Relation"/> must hold for every combination of its indices. It returns null where there is none.</summary>
[AttributeUsage(AttributeTargets.Method)]
public sealed class ConstraintAttribute : Attribute;

/// <summary>Marks a method whose money is added to profit for every combination of its indices.</summary>
[AttributeUsage(AttributeTargets.Method)]
public sealed class RevenueAttribute : Attribute;

/// <summary>Marks a method whose money is taken from profit for every combination of its indices.</summary>
[AttributeUsage(AttributeTargets.Method)]
public sealed class CostAttribute : Attribute;
