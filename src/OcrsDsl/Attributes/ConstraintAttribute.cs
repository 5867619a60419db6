namespace OcrsDsl;

/// <summary>
/// Marks a method whose <see cref="Relation"/> must hold for every combination of its indices.
/// It returns null where there is none.
/// </summary>
[AttributeUsage(AttributeTargets.Method)]
public sealed class ConstraintAttribute : Attribute;
