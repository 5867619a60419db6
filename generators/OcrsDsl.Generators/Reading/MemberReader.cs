using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace OcrsDsl.Generators;

/// <summary>Reads one annotated method.</summary>
internal sealed class MemberReader(IMethodSymbol method, Compilation compilation, List<Problem> problems)
{
    // Each is marked by the attribute of its own name.
    private static readonly MemberRole[] MarkedRoles =
    [
        MemberRole.Parameter,
        MemberRole.Variable,
        MemberRole.Definition,
        MemberRole.Revenue,
        MemberRole.Cost,
        MemberRole.Constraint,
        MemberRole.Set,
    ];

    public static bool IsMarked(IMethodSymbol method) => RolesOf(method).Count > 0 || TargetReader.IsMarked(method);

    /// <summary>Whether it is a partial method whose body generated code could give.</summary>
    public static bool AwaitsBody(IMethodSymbol method) =>
        method is { IsPartialDefinition: true, PartialImplementationPart: null, IsGenericMethod: false };

    public static List<MemberRole> RolesOf(IMethodSymbol method) =>
        [.. MarkedRoles.Where(role => method.Attribute(role.ToString()) is not null)];

    public static string SignatureOf(IMethodSymbol method)
    {
        var access = SyntaxFacts.GetText(method.DeclaredAccessibility);
        var modifiers = method.IsStatic ? "static partial" : "partial";
        var parameters = method.Parameters.Select(parameter => $"{parameter.Type.InCode()} {Naming.Escaped(parameter.Name)}");
        return $"{access} {modifiers} {method.ReturnType.InCode()} {Naming.Escaped(method.Name)}({Code.Joined(parameters)})";
    }

    /// <summary>The declaration, or null if its form is too wrong to generate code for.</summary>
    public Member? Read(bool inRule)
    {
        var roles = RolesOf(method);
        if (roles.Count > 1)
        {
            problems.Add(FormMistakes.TwoRoles(method, roles[0], roles[1]));
        }

        var known = problems.Count;
        var target = TargetReader.IsMarked(method) ? new TargetReader(method, problems).Read(roles) : null;
        if (problems.Count > known)
        {
            return null;
        }

        var role = target?.Role ?? roles[0];
        problems.AddRange(MemberForm.Check(method, role, isAimed: target is not null, inRule));
        if (problems.Count > known)
        {
            return null;
        }

        var settings = new SettingsReader(method, problems).Read(role);
        var takes = new ParameterReader(method, problems).Read(role);
        return problems.Count > known ? null : Describe(role, target, settings, takes);
    }

    private static IndexParameter IndexOf(IParameterSymbol parameter)
    {
        var type = parameter.Type.WithNullableAnnotation(NullableAnnotation.NotAnnotated);
        var kind = type.IsSetMember() ? IndexParameter.MemberKind : type.Name;
        return new(kind, type.InCode(), Naming.Escaped(parameter.Name));
    }

    private Member Describe(MemberRole role, FoundTarget? target, List<Setting> settings, ParameterForm? takes) =>
        new(role, method.Name, Spot.Of(method))
        {
            Summary = Summaries.Of(method),
            Formula = new DeclarationFormula(method, compilation, problems).Write(role, settings, target?.Definition),
            Signature = SignatureOf(method),
            Access = AccessOf(),
            Indices = [.. method.Parameters.Select(IndexOf)],
            Settings = [.. settings.Select(setting => new SettingCode(setting.Name, setting.Code))],
            IsWhole = method.Attribute("Variable")?.Named("Whole") is true,
            Takes = takes,
            MemberType = role == MemberRole.Set ? method.ReturnType.ListItem()!.InCode() : null,
            IsShared = role == MemberRole.Constraint ? Calls.ThatPool(method, compilation).Any() : method.IsMarkedShared(),
            IsOpen = method.IsOpenDefinition(),
            GrowsFleet = method.Attribute("Definition")?.Named("GrowsFleet") is true,
            ReturnsList = method.ReturnType.IsListOfNumbers(),
            Target = target?.Target,
        };

    private string? AccessOf() =>
        method switch
        {
            { IsStatic: false, DeclaredAccessibility: Accessibility.Public } => "public",
            { IsStatic: false, DeclaredAccessibility: Accessibility.Internal } => "internal",
            _ => null,
        };
}
