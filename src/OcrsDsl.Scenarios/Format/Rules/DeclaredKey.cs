namespace OcrsDsl.Scenarios;

/// <summary>A parameter or set of a rule, as generated code and compiled assemblies describe it.</summary>
/// <param name="Name">Its key.</param>
/// <param name="Summary">What it is.</param>
/// <param name="Traits">Its index sets, and the words of <see cref="ParameterTraits"/>.</param>
internal sealed record DeclaredKey(string Name, string Summary, IReadOnlyList<string> Traits)
{
    public double AtLeast { get; init; }

    public double AtMost { get; init; }

    public bool Whole { get; init; }

    public bool Required { get; init; }
}
