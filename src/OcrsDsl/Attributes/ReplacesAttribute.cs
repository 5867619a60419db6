namespace OcrsDsl;

/// <summary>
/// Marks a method that stands in place of a constraint, revenue, cost or open definition of another part, and takes over its role.
/// </summary>
/// <param name="part">The part that has the declaration.</param>
/// <param name="name">The name of the declaration's method.</param>
[AttributeUsage(AttributeTargets.Method)]
public sealed class ReplacesAttribute(Type part, string name) : Attribute
{
    /// <summary>The part that has the declaration.</summary>
    public Type Part => part;

    /// <summary>The name of the declaration's method.</summary>
    public string Name => name;
}
