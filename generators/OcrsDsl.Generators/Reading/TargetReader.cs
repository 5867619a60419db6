using Microsoft.CodeAnalysis;

namespace OcrsDsl.Generators;

/// <summary>The declaration that a method adds to or replaces.</summary>
/// <param name="Target">Its part and name.</param>
/// <param name="Role">The role that the method gets from it.</param>
/// <param name="Definition">Its method, if it is an open definition.</param>
internal sealed record FoundTarget(Target Target, MemberRole Role, IMethodSymbol? Definition = null);

/// <summary>Resolves [AddsTo] and [Replaces], and checks that the method fits what it aims at.</summary>
internal sealed class TargetReader(IMethodSymbol method, List<Problem> problems)
{
    private static readonly MemberRole?[] Replaceable = [MemberRole.Constraint, MemberRole.Revenue, MemberRole.Cost];

    public static bool IsMarked(IMethodSymbol method) => method.Attribute("AddsTo", "Replaces") is not null;

    /// <param name="ownRoles">The roles that the method's other attributes give it.</param>
    public FoundTarget? Read(List<MemberRole> ownRoles)
    {
        var addsTo = method.Attribute("AddsTo");
        var replaces = method.Attribute("Replaces");
        if (addsTo is not null && replaces is not null)
        {
            return Refuse(TargetMistakes.AddsAndReplaces(method));
        }

        var arguments = (addsTo ?? replaces)!.ConstructorArguments;
        if (
            arguments is not [{ Value: INamedTypeSymbol part }, { Value: string name }]
            || !part.IsPart()
            || part.IsSame(method.ContainingType)
        )
        {
            return Refuse(TargetMistakes.NotAnotherPart(method));
        }

        var found = addsTo is not null ? ReadAddition(part, name) : ReadReplacement(part, name);
        if (found is not null && ownRoles.Count > 0 && ownRoles[0] != found.Role)
        {
            return Refuse(TargetMistakes.OtherRole(method, ownRoles[0], name));
        }

        return found;
    }

    private static IEnumerable<IMethodSymbol> OpenDefinitionsOf(INamedTypeSymbol part) => part.Methods().Where(Symbols.IsOpenDefinition);

    // The private methods of another assembly are not to be seen, so its offers say what they are.
    private static MemberRole? RoleOfRow(INamedTypeSymbol part, string name)
    {
        if (part.Locations[0].IsInMetadata)
        {
            var offer = ReferencedOffers.From(part.ContainingAssembly).FirstOrDefault(each => each.FullName == part.ToDisplayString());
            var isSpeltSo = DeclaredNames(part).Contains(name);
            return offer is not null && isSpeltSo ? OfferNotation.RoleOf(Naming.Snake(name), offer.Declarations) : null;
        }

        var roles = part.Methods().Where(each => each.Name == name).SelectMany(MemberReader.RolesOf);
        return roles.Cast<MemberRole?>().FirstOrDefault();
    }

    private static IEnumerable<string> DeclaredNames(INamedTypeSymbol part)
    {
        var generated = part.GetTypeMembers("Declared").SelectMany(declared => declared.GetMembers().OfType<IPropertySymbol>());
        return generated.Concat<ISymbol>(part.Methods().Where(MemberReader.IsMarked)).Select(member => member.Name).Distinct();
    }

    private FoundTarget? ReadAddition(INamedTypeSymbol part, string name)
    {
        var open = OpenDefinitionsOf(part).Where(definition => definition.ReturnType.IsLinear()).ToList();
        if (open.Find(definition => definition.Name == name) is not { } target)
        {
            return Refuse(TargetMistakes.NotOpen(method, part, name, [.. open.Select(definition => definition.Name)]));
        }

        return AtDefinition(target, MemberRole.Addition);
    }

    private FoundTarget? ReadReplacement(INamedTypeSymbol part, string name)
    {
        if (OpenDefinitionsOf(part).FirstOrDefault(definition => definition.Name == name) is { } target)
        {
            return AtDefinition(target, MemberRole.Definition);
        }

        var role = RoleOfRow(part, name);
        if (Replaceable.Contains(role))
        {
            return new(new Target(part.ToDisplayString(), name), role!.Value);
        }

        var rows = DeclaredNames(part).Where(each => Replaceable.Contains(RoleOfRow(part, each)));
        var open = OpenDefinitionsOf(part).Select(definition => definition.Name);
        return Refuse(TargetMistakes.NotReplaceable(method, part, name, [.. rows, .. open]));
    }

    private FoundTarget? AtDefinition(IMethodSymbol definition, MemberRole role)
    {
        var indices = method.Parameters.Select(parameter => parameter.Type);
        var wanted = definition.Parameters.Select(parameter => parameter.Type);
        var hasSameIndices = indices.SequenceEqual(wanted, SymbolEqualityComparer.Default);
        var returnsAlike = definition.ReturnType.IsLinear() ? method.ReturnType.IsLinear() : method.ReturnType.IsListOfNumbers();
        if (!hasSameIndices || !returnsAlike)
        {
            return Refuse(TargetMistakes.OtherShape(method, definition));
        }

        return new(new Target(definition.ContainingType.ToDisplayString(), definition.Name), role, definition);
    }

    private FoundTarget? Refuse(Problem problem)
    {
        problems.Add(problem);
        return null;
    }
}
