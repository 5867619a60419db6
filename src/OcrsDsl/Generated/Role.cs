using System.ComponentModel;

namespace OcrsDsl.Generated;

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

    /// <summary>An index set of a rule's own.</summary>
    Set,

    /// <summary>A term added to an open definition.</summary>
    Addition,
}
