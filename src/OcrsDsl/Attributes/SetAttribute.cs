namespace OcrsDsl;

/// <summary>
/// Marks a partial method of a rule that lists the members of an index set of its own. A scenario names the members under the method's
/// key, and gives under each the parameters that it indexes.
/// </summary>
[AttributeUsage(AttributeTargets.Method)]
public sealed class SetAttribute : Attribute
{
    /// <summary>Whether the set and its parameters are stated once for all container types.</summary>
    public bool Shared { get; set; }
}
