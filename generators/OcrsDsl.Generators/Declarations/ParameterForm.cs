namespace OcrsDsl.Generators;

/// <summary>What a parameter takes from a scenario.</summary>
/// <param name="Reading">The member of the language's <c>Parameters</c> that gives its value.</param>
/// <param name="AtLeast">The least number allowed.</param>
/// <param name="AtMost">The greatest number allowed.</param>
/// <param name="IsWhole">Whether its numbers are whole.</param>
/// <param name="IsRequired">Whether a scenario must give the key.</param>
internal sealed record ParameterForm(ParameterReading Reading, double AtLeast, double AtMost, bool IsWhole, bool IsRequired)
{
    public double? Default { get; init; }

    /// <summary>The enum of a choice, as generated code writes it.</summary>
    public string? ChoiceType { get; init; }

    /// <summary>Whether C# allows null for its port or lane.</summary>
    public bool MayBeNull { get; init; }

    /// <summary>Everything else that the reader must know, in the words of <c>ParameterTraits</c>.</summary>
    public EquatableList<string> Traits { get; init; } = [];
}

/// <summary>The kinds of value that a parameter can return.</summary>
internal enum ParameterReading
{
    Number,
    Flag,
    Choice,
    Port,
    Lane,
    Numbers,
    WholeNumbers,
    Ports,
    Lanes,
}
