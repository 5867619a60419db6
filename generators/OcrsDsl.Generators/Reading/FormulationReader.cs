using Microsoft.CodeAnalysis;

namespace OcrsDsl.Generators;

/// <summary>Reads a class marked as a formulation, and checks that it has every part its parts need.</summary>
internal sealed class FormulationReader(INamedTypeSymbol type, AttributeData attribute)
{
    private readonly List<Problem> problems = [];

    public FormulationClass Read()
    {
        if (!ClassForm.CanBeExtended(type))
        {
            return new(type.Describe(), Parts: null, PricesFrom: null, [FormMistakes.ClassCannotBeExtended(type)]);
        }

        var parts = ReadParts();
        CheckNeeds(parts);
        var pricesFrom = ReadPricesFrom();

        // A part that cannot be extended gets no generated half to refer to.
        var made = parts.Where(part => part.Locations[0].IsInMetadata || ClassForm.CanBeExtended(part));
        return new(type.Describe(), [.. made.Select(part => part.ToDisplayString())], pricesFrom?.ToDisplayString(), [.. problems]);
    }

    private IEnumerable<INamedTypeSymbol> Listed()
    {
        if (attribute.ConstructorArguments is not [{ Kind: TypedConstantKind.Array, IsNull: false } array])
        {
            return [];
        }

        var types = array.Values.Select(value => value.Value).OfType<INamedTypeSymbol>();
        return types.Where(part => part.TypeKind != TypeKind.Error);
    }

    private List<INamedTypeSymbol> ReadParts()
    {
        var parts = new List<INamedTypeSymbol>();
        foreach (var part in Listed())
        {
            if (part.Attribute("ModelPart") is null)
            {
                problems.Add(FormMistakes.ListsNoPart(type, part));
            }
            else if (parts.Exists(part.IsSame))
            {
                problems.Add(NameMistakes.PartListedTwice(type, part));
            }
            else
            {
                parts.Add(part);
            }
        }

        return parts;
    }

    private void CheckNeeds(List<INamedTypeSymbol> parts)
    {
        foreach (var part in parts)
        {
            var asked = part.Constructors().Take(1).SelectMany(constructor => constructor.Parameters).Select(parameter => parameter.Type);
            var lacking = asked.Where(need => need.Attribute("ModelPart") is not null && !parts.Exists(need.IsSame));
            problems.AddRange(lacking.Select(need => FormMistakes.LacksPart(type, part, need)));
        }
    }

    private INamedTypeSymbol? ReadPricesFrom()
    {
        if (attribute.Named("PricesFrom") is not INamedTypeSymbol source)
        {
            return null;
        }

        var setsOwnPrices = source.Attribute("Formulation") is { } formulation && formulation.Named("PricesFrom") is null;
        if (!setsOwnPrices)
        {
            problems.Add(FormMistakes.PricesFromNoSetter(type, source));
            return null;
        }

        return source;
    }
}
