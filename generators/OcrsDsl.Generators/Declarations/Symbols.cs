using System.Net;
using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace OcrsDsl.Generators;

/// <summary>Recognises the language in the compiler's symbols.</summary>
internal static class Symbols
{
    public static bool Is(this ITypeSymbol? type, params string[] names) =>
        type is { ContainingType: null, ContainingNamespace: { Name: "OcrsDsl", ContainingNamespace.IsGlobalNamespace: true } }
        && names.Contains(type.Name);

    public static bool IsIndex(this ITypeSymbol type) => type.Is("Port", "Lane", "Period", "Group");

    public static bool IsNumber(this ITypeSymbol type) => type.SpecialType is SpecialType.System_Double or SpecialType.System_Int32;

    public static AttributeData? Attribute(this ISymbol symbol, params string[] names) =>
        symbol.GetAttributes().FirstOrDefault(attribute => attribute.AttributeClass.Is([.. names.Select(name => name + "Attribute")]));

    public static AttributeData? Quantity(this ISymbol symbol) => symbol.Attribute("Quantity", "Variable", "Parameter", "Definition");

    public static object? Named(this AttributeData attribute, string name) =>
        attribute.NamedArguments.FirstOrDefault(argument => argument.Key == name).Value is { Kind: not TypedConstantKind.Array } constant
            ? constant.Value
            : null;

    public static IEnumerable<IMethodSymbol> Constructors(this INamedTypeSymbol type) =>
        type.InstanceConstructors.Where(constructor => !constructor.IsImplicitlyDeclared || constructor.Parameters.IsEmpty);

    public static ClassInfo Describe(this INamedTypeSymbol type) =>
        new(
            type.ContainingNamespace.IsGlobalNamespace ? "" : type.ContainingNamespace.ToDisplayString(),
            Naming.Escaped(type.Name),
            type.Summary(),
            type.DeclaredAccessibility == Accessibility.Public,
            Spot.Of(type)
        );

    /// <summary>Why generated code cannot be added to a class, or null if it can.</summary>
    public static Problem? Unextendable(this INamedTypeSymbol type) =>
        type
            is {
                TypeKind: TypeKind.Class,
                IsRecord: false,
                IsGenericType: false,
                ContainingType: null,
                IsAbstract: false,
                IsStatic: false,
                IsFileLocal: false
            }
        && type.DeclaringSyntaxReferences.All(reference =>
            reference.GetSyntax() is TypeDeclarationSyntax syntax && syntax.Modifiers.Any(SyntaxKind.PartialKeyword)
        )
        && type.GetAttributes()
            .Count(attribute => attribute.AttributeClass.Is("ModelPartAttribute", "RuleAttribute", "FormulationAttribute")) == 1
            ? null
            : Mistake.WrongForm.At(
                type,
                $"Write 'partial class {type.Name}' directly in a namespace, with one of [ModelPart], [Rule] and [Formulation]. It cannot be static, abstract or generic."
            );

    // Read from the trivia, as the compiler parses documentation only when a project asks for an XML file.
    public static string Summary(this ISymbol symbol)
    {
        var lines = symbol
            .DeclaringSyntaxReferences.SelectMany(reference => reference.GetSyntax().GetLeadingTrivia().ToFullString().Split('\n'))
            .Select(line => line.Trim())
            .Where(line => line.StartsWith("///", StringComparison.Ordinal));
        var comment = string.Join(" ", lines.Select(line => line.Substring(3)));
        var summary = Regex.Match(comment, "<summary>(.*?)</summary>") is { Success: true } match ? match.Groups[1].Value : comment;
        summary = Regex.Replace(Regex.Replace(summary, """<\w+ \w+="([^"]*)" ?/>""", "$1"), @"</?\w[^<>]*>", "");
        return Regex.Replace(WebUtility.HtmlDecode(summary), @"\s+", " ").Trim();
    }
}
