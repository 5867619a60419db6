namespace OcrsDsl.Generators;

/// <summary>An annotated class.</summary>
/// <param name="Namespace">Its namespace, or empty.</param>
/// <param name="Name">Its own name.</param>
/// <param name="Summary">Its documentation summary.</param>
/// <param name="IsPublic">Whether other assemblies see it.</param>
/// <param name="Spot">Where it is declared.</param>
internal sealed record ClassInfo(string Namespace, string Name, string Summary, bool IsPublic, Spot Spot)
{
    public string FullName => Namespace == "" ? Name : $"{Namespace}.{Name}";

    public string Key => Naming.Snake(Name);
}
