using System.ComponentModel;

namespace OcrsDsl.Generated;

/// <summary>For generated code: tells the generator of a project that references this assembly about a part, rule or formulation.</summary>
/// <param name="type">Its class.</param>
/// <param name="declarations">What it declares, in the generator's own notation.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
[AttributeUsage(AttributeTargets.Assembly, AllowMultiple = true)]
public sealed class OffersAttribute(Type type, params string[] declarations) : Attribute
{
    /// <summary>Its class.</summary>
    public Type Type => type;

    /// <summary>What it declares.</summary>
    public IReadOnlyList<string> Declarations => declarations;
}
