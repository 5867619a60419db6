namespace OcrsDsl.Scenarios;

/// <summary>An entry of <c>types</c>, before it is merged over the rest of the file.</summary>
/// <param name="Key">Its name, where it was written.</param>
/// <param name="Teu">The room that one container takes.</param>
/// <param name="Aliases">Other names that tables use for it.</param>
/// <param name="Overrides">Its scenario keys, without any that it may not state. Its ports are a mapping by code.</param>
internal sealed record DeclaredType(Scalar Key, double Teu, IReadOnlyList<Scalar> Aliases, Mapping Overrides)
{
    public string Name => Key.Text;
}
