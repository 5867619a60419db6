using Microsoft.CodeAnalysis;

namespace OcrsDsl.Generators;

/// <summary>Checks that an annotated method is written as its role needs.</summary>
internal static class MemberForm
{
    /// <param name="method">The method.</param>
    /// <param name="role">Its role.</param>
    /// <param name="isAimed">Whether it adds to or replaces another declaration.</param>
    /// <param name="inRule">Whether its class is a rule.</param>
    public static IEnumerable<Problem> Check(IMethodSymbol method, MemberRole role, bool isAimed, bool inRule)
    {
        foreach (var parameter in method.Parameters)
        {
            if (!parameter.Type.IsIndex() || parameter.RefKind != RefKind.None)
            {
                yield return IndexMistakes.NoIndex(parameter);
            }
        }

        var isOpen = method.IsOpenDefinition();
        var isGenerated = isOpen || role is MemberRole.Variable or MemberRole.Parameter or MemberRole.Set;
        var awaitsBody = method is { IsStatic: false, IsPartialDefinition: true, PartialImplementationPart: null };
        var returnsRightly = isOpen ? IsOpenable(method) : ReturnsWhatRoleNeeds(method, role, isAimed);
        if (!returnsRightly || method.IsGenericMethod || (isGenerated && !awaitsBody))
        {
            yield return FormMistakes.WrongMethod(method, role, isOpen);
        }

        if (role is MemberRole.Parameter or MemberRole.Set && !inRule)
        {
            yield return FormMistakes.ParameterOutsideRule(method);
        }
    }

    private static bool IsOpenable(IMethodSymbol method) =>
        method.DeclaredAccessibility == Accessibility.Public && (method.ReturnType.Is("Linear") || method.ReturnType.IsListOfNumbers());

    private static bool ReturnsWhatRoleNeeds(IMethodSymbol method, MemberRole role, bool isAimed)
    {
        var type = method.ReturnType;
        return role switch
        {
            // These were compared with their target.
            MemberRole.Addition or MemberRole.Definition when isAimed => true,
            MemberRole.Variable => type.Is("Variable"),
            MemberRole.Parameter => ParameterReader.ReadingOf(type) is not null,
            MemberRole.Set => method.Parameters.IsEmpty && type.ListItem() is { } member && member.IsSetMember(),
            MemberRole.Definition => type.Is("Linear") || type.IsNumber(),
            MemberRole.Constraint => type.IsRelation(),
            _ => type.Is("Linear", "Quadratic"),
        };
    }
}
