using Microsoft.CodeAnalysis.CSharp;

namespace OcrsDsl.Generators;

/// <summary>Reads one annotated method, and checks its form.</summary>
internal sealed class MemberReader(
    IMethodSymbol method,
    MemberRole role,
    AttributeData attribute,
    Compilation compilation,
    List<Problem> problems
)
{
    private static readonly SymbolDisplayFormat Qualified = SymbolDisplayFormat.FullyQualifiedFormat.AddMiscellaneousOptions(
        SymbolDisplayMiscellaneousOptions.IncludeNullableReferenceTypeModifier
    );

    public string Signature =>
        $"{SyntaxFacts.GetText(method.DeclaredAccessibility)} {(method.IsStatic ? "static " : "")}partial {TypeName(method.ReturnType)} {Naming.Escaped(method.Name)}"
        + $"({string.Join(", ", method.Parameters.Select(parameter => $"{TypeName(parameter.Type)} {Naming.Escaped(parameter.Name)}"))})";

    public static MemberReader? For(IMethodSymbol method, Compilation compilation, List<Problem> problems)
    {
        var marks = Enum.GetValues(typeof(MemberRole))
            .Cast<MemberRole>()
            .Select(role => (Role: role, Attribute: method.Attribute(role.ToString())))
            .Where(mark => mark.Attribute is not null)
            .ToList();
        if (marks.Count > 1)
        {
            problems.Add(
                Mistake.WrongForm.At(method, $"{method.Name} is marked as both a {marks[0].Role} and a {marks[1].Role}. Keep one.")
            );
        }

        return marks.Count == 0 ? null : new(method, marks[0].Role, marks[0].Attribute!, compilation, problems);
    }

    /// <summary>The declaration, or null if its form is too wrong to generate code for.</summary>
    public Member? Read(bool inRule)
    {
        var before = problems.Count;
        CheckForm(inRule);
        var settings = role == MemberRole.Variable && problems.Count == before ? VariableSettings.Read(method, attribute, problems) : [];
        if (problems.Count > before)
        {
            return null;
        }

        var fallback = attribute.Named("Default") as double?;
        return new(role, method.Name, Spot.Of(method))
        {
            Summary = method.Summary(),
            Formula = new DeclarationFormula(method, compilation, problems).Write(role, settings),
            Signature = Signature,
            Access = method.IsStatic
                ? null
                : method.DeclaredAccessibility switch
                {
                    Accessibility.Public => "public",
                    Accessibility.Internal => "internal",
                    _ => null,
                },
            Indices = new([
                .. method.Parameters.Select(parameter => new IndexParameter(parameter.Type.Name, Naming.Escaped(parameter.Name))),
            ]),
            Settings = new([.. settings.Select(setting => (setting.Name, setting.Code))]),
            Default = fallback,
            Accepts = (
                attribute.Named("AtLeast") as double? ?? 0,
                attribute.Named("AtMost") as double? ?? Limits.Magnitude,
                IsWhole,
                fallback is null && attribute.Named("Optional") is not true
            ),
        };
    }

    private bool IsWhole => method.ReturnType.SpecialType == SpecialType.System_Int32 || attribute.Named("Whole") is true;

    private static string TypeName(ITypeSymbol type) =>
        type.IsIndex() || type.Is("Variable") ? "Ocrs::" + type.Name : type.ToDisplayString(Qualified);

    private void CheckForm(bool inRule)
    {
        foreach (var parameter in method.Parameters.Where(parameter => !parameter.Type.IsIndex() || parameter.RefKind != RefKind.None))
        {
            problems.Add(
                Mistake.WrongIndex.At(
                    parameter,
                    $"'{parameter.Name}' is a {parameter.Type.Name}, but a declaration's parameters are its indices. Use Port, Lane, Period or Group."
                )
            );
        }

        var isGenerated = role is MemberRole.Variable or MemberRole.Parameter;
        var (fits, form) = role switch
        {
            MemberRole.Variable => (method.ReturnType.Is("Variable"), "public partial Variable {0}(...);"),
            MemberRole.Parameter => (method.ReturnType.IsNumber(), "public partial double {0}(...);"),
            MemberRole.Definition => (method.ReturnType.Is("Linear") || method.ReturnType.IsNumber(), "public Linear {0}(...) => ...;"),
            MemberRole.Constraint => (method.ReturnType.Is("Relation", "Choice"), "private Relation {0}(...) => ...;"),
            _ => (method.ReturnType.Is("Linear", "Quadratic"), "private Linear {0}(...) => ...;' or 'Quadratic"),
        };
        if (
            !fits
            || method.IsGenericMethod
            || (isGenerated && (method.IsStatic || method.PartialImplementationPart is not null || !method.IsPartialDefinition))
        )
        {
            problems.Add(Mistake.WrongForm.At(method, $"Write a [{role}] as '{form.Replace("{0}", method.Name)}'."));
        }

        if (role == MemberRole.Parameter)
        {
            CheckParameter(inRule);
        }
    }

    private void CheckParameter(bool inRule)
    {
        var periods = method.Parameters.Count(parameter => parameter.Type.Is("Period"));
        if (!inRule)
        {
            problems.Add(
                Mistake.WrongForm.At(method, $"Scenarios give parameters under 'rules', so {method.Name} must be in a class marked [Rule].")
            );
        }

        if (periods > 1 || method.Parameters.Length - periods > 1)
        {
            problems.Add(
                Mistake.WrongIndex.At(
                    method,
                    $"A scenario's table has one port, lane or group, and at most one period. Drop an index of {method.Name}; for two ports, use a Lane."
                )
            );
        }

        if (IsWhole && attribute.Named("Default") is null && (attribute.Named("Optional") is true || method.Parameters.Length > periods))
        {
            problems.Add(
                Mistake.WrongForm.At(method, $"An int cannot be missing, so {method.Name} needs a Default for what a scenario leaves out.")
            );
        }
    }
}
