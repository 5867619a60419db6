using System.ComponentModel;

namespace OcrsDsl.Generated;

/// <summary>For generated code: one annotated method.</summary>
/// <param name="role">What it declares.</param>
/// <param name="name">Its name in snake_case.</param>
/// <param name="sets">What its parameters range over.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class Declaration(Role role, string name, params IndexSet[] sets)
{
    /// <summary>Its documentation summary.</summary>
    public string Summary { get; init; } = "";

    /// <summary>Its indexed formula in LaTeX.</summary>
    public string Formula { get; init; } = "";

    /// <summary>A parameter's allowed range, and whether a scenario must give it.</summary>
    public (double AtLeast, double AtMost, bool Whole, bool Required) Accepts { get; init; }

    internal Role Role => role;

    internal string Name => name;

    internal IndexSet[] Sets => sets;
}
