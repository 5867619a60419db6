namespace OcrsDsl.Generators;

/// <summary>A part, rule or formulation as far as scenarios and other projects need to know it.</summary>
/// <param name="Kind">The name of its attribute.</param>
/// <param name="FullName">Its class.</param>
/// <param name="Declarations">The name of each row and variable; for a parameter, its key and shape, joined by bars.</param>
internal sealed record Offer(string Kind, string FullName, EquatableList<string> Declarations)
{
    public string Name => FullName.Split('.').Last();

    public string Key => Naming.Snake(Name);

    public IEnumerable<string> Names => Declarations.Where(declaration => !declaration.Contains("|"));

    public RuleSchema Schema =>
        new(
            Key,
            "",
            [
                .. Declarations
                    .Select(declaration => declaration.Split(['|'], 7))
                    .Where(fields => fields.Length == 7)
                    .Select(fields =>
                        RuleSchema.Parameter(
                            fields[0],
                            fields[6],
                            fields[1].Split(','),
                            (
                                Numbers.Parse(fields[2]) ?? double.MinValue,
                                Numbers.Parse(fields[3]) ?? double.MaxValue,
                                fields[4] == "whole",
                                fields[5] == "required"
                            )
                        )
                    ),
            ]
        );

    public static Offer Of(Part part) =>
        new(part.IsRule ? "Rule" : "ModelPart", part.Class.FullName, new([.. part.Members.Select(Describe)]));

    public static Offer Of(FormulationClass formulation) => new("Formulation", formulation.Class.FullName, new([]));

    private static string Describe(Member member) =>
        member.Role != MemberRole.Parameter
            ? member.Key
            : string.Join(
                "|",
                member.Key,
                string.Join(",", member.Indices.Select(index => index.Set)),
                Numbers.Exact(member.Accepts.AtLeast),
                Numbers.Exact(member.Accepts.AtMost),
                member.Accepts.Whole ? "whole" : "",
                member.Accepts.Required ? "required" : "",
                member.Summary
            );
}

/// <summary>Finds what referenced assemblies offer, from the attributes their own generator wrote.</summary>
internal static class Offers
{
    public static EquatableList<Offer> From(Compilation compilation) =>
        new([
            .. from assembly in compilation.SourceModule.ReferencedAssemblySymbols
            where assembly.Modules.First().ReferencedAssemblies.Any(reference => reference.Name == "OcrsDsl")
            from attribute in assembly.GetAttributes()
            where attribute is { AttributeClass.Name: "OffersAttribute", ConstructorArguments.Length: 2 }
            let type = attribute.ConstructorArguments[0].Value as INamedTypeSymbol
            let kind = type?.Attribute("ModelPart", "Rule", "Formulation")?.AttributeClass?.Name.Replace("Attribute", "")
            where kind is not null
            select new Offer(
                kind,
                type.ToDisplayString(),
                new([.. attribute.ConstructorArguments[1].Values.Select(value => (string)value.Value!)])
            ),
        ]);
}
