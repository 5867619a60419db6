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

    /// <summary>Every season.</summary>
    Seasons,

    /// <summary>Every member of a rule's own set.</summary>
    Members,
}
