namespace OcrsDsl;

/// <summary>
/// Marks a method whose value is added to an open definition of another part, wherever that is read. It has the definition's indices.
/// It adds nothing before period 1, where it returns null, or where it reads a value that is not there.
/// </summary>
/// <param name="part">The part that has the definition.</param>
/// <param name="name">The definition, by <c>nameof</c>.</param>
[AttributeUsage(AttributeTargets.Method)]
public sealed class AddsToAttribute(Type part, string name) : Attribute
{
    /// <summary>The part that has the definition.</summary>
    public Type Part => part;

    /// <summary>The definition's name.</summary>
    public string Name => name;
}
