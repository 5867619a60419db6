using Microsoft.CodeAnalysis;

namespace OcrsDsl.Generators;

/// <summary>Finds what referenced assemblies offer, from the attributes their own generator wrote.</summary>
internal static class ReferencedOffers
{
    public static EquatableList<Offer> From(Compilation compilation) =>
        [.. compilation.SourceModule.ReferencedAssemblySymbols.Where(UsesLanguage).SelectMany(From)];

    public static IEnumerable<Offer> From(IAssemblySymbol assembly)
    {
        foreach (var attribute in assembly.GetAttributes())
        {
            if (attribute is not { AttributeClass.Name: "OffersAttribute", ConstructorArguments: [var offered, var declared] })
            {
                continue;
            }

            if (offered.Value is INamedTypeSymbol type && KindOf(type) is { } kind)
            {
                var declarations = declared.Values.Select(value => (string)value.Value!);
                yield return new Offer(kind, type.ToDisplayString(), [.. declarations]) { GivesWay = type.GivesWay() };
            }
        }
    }

    private static bool UsesLanguage(IAssemblySymbol assembly) =>
        assembly.Modules.First().ReferencedAssemblies.Any(reference => reference.Name == "OcrsDsl");

    private static OfferKind? KindOf(INamedTypeSymbol type)
    {
        OfferKind?[] kinds = [OfferKind.ModelPart, OfferKind.Rule, OfferKind.Formulation];
        return kinds.FirstOrDefault(kind => type.Attribute(kind.ToString()) is not null);
    }
}
