namespace OcrsDsl.Generators;

/// <summary>Reads a class marked as a formulation, and checks that it has every part its parts need.</summary>
internal static class FormulationReader
{
    public static FormulationClass Read(INamedTypeSymbol type, AttributeData attribute)
    {
        if (type.Unextendable() is { } unextendable)
        {
            return new(type.Describe(), null, null, new([unextendable]));
        }

        var problems = new List<Problem>();
        var listed = attribute.ConstructorArguments is [{ Kind: TypedConstantKind.Array, IsNull: false } array]
            ? array.Values.Select(value => value.Value).OfType<INamedTypeSymbol>().ToList()
            : [];
        var parts = new List<INamedTypeSymbol>();
        foreach (var part in listed.Where(part => part.TypeKind != TypeKind.Error))
        {
            if (part.Attribute("ModelPart") is null)
            {
                problems.Add(
                    Mistake.WrongForm.At(
                        type,
                        $"{part.Name} is not marked [ModelPart], so {type.Name} cannot list it. A rule is switched on by a scenario instead."
                    )
                );
            }
            else if (parts.Contains(part, SymbolEqualityComparer.Default))
            {
                problems.Add(Mistake.DuplicateName.At(type, $"{type.Name} lists {part.Name} twice. Keep one."));
            }
            else
            {
                parts.Add(part);
            }
        }

        problems.AddRange(
            from part in parts
            from need in part.Constructors().Take(1).SelectMany(constructor => constructor.Parameters).Select(parameter => parameter.Type)
            where need.Attribute("ModelPart") is not null && !parts.Contains(need, SymbolEqualityComparer.Default)
            select Mistake.MissingPart.At(
                type,
                $"{part.Name} needs {need.Name}, which {type.Name} does not list. Add typeof({need.Name}) to its [Formulation]."
            )
        );

        var pricesFrom = attribute.Named("PricesFrom") as INamedTypeSymbol;
        if (pricesFrom is not null && (pricesFrom.Attribute("Formulation") is not { } source || source.Named("PricesFrom") is not null))
        {
            problems.Add(
                Mistake.WrongForm.At(type, $"PricesFrom needs a formulation that sets its own prices, but {pricesFrom.Name} is not one.")
            );
            pricesFrom = null;
        }

        return new(
            type.Describe(),
            new([
                .. parts
                    .Where(part => part.Locations[0].IsInMetadata || part.Unextendable() is null)
                    .Select(part => part.ToDisplayString()),
            ]),
            pricesFrom?.ToDisplayString(),
            new([.. problems])
        );
    }
}
