using System.ComponentModel;

namespace OcrsDsl.Generated;

/// <summary>For generated code: what a method's parameter ranges over.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public enum IndexSet
{
    /// <summary>Every port.</summary>
    Ports,

    /// <summary>Every lane.</summary>
    Lanes,

    /// <summary>Every period.</summary>
    Periods,

    /// <summary>Every group.</summary>
    Groups,
}

/// <summary>For generated code: what a method declares.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public enum Role
{
    /// <summary>A key of a rule.</summary>
    Parameter,

    /// <summary>A decision.</summary>
    Variable,

    /// <summary>A named expression.</summary>
    Definition,

    /// <summary>A term added to profit.</summary>
    Revenue,

    /// <summary>A term taken from profit.</summary>
    Cost,

    /// <summary>A relation that must hold.</summary>
    Constraint,
}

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
