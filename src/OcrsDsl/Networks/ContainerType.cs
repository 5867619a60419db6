namespace OcrsDsl;

/// <summary>A type of container. A model has a layer of the same parts for each.</summary>
/// <param name="Name">The key that the scenario uses.</param>
/// <param name="Teu">The room that one takes.</param>
internal sealed record ContainerType(string Name, double Teu)
{
    public override string ToString() => Name;
}
