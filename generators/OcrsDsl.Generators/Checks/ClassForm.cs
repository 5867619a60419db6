using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace OcrsDsl.Generators;

/// <summary>Checks that generated code can be added to a class.</summary>
internal static class ClassForm
{
    public static bool CanBeExtended(INamedTypeSymbol type)
    {
        var marks = type.GetAttributes()
            .Count(mark => mark.AttributeClass.Is("ModelPartAttribute", "RuleAttribute", "FormulationAttribute"));
        return IsPlainPartial(type) && marks == 1;
    }

    public static bool IsPlainPartial(INamedTypeSymbol type)
    {
        var isPlainClass = type is { TypeKind: TypeKind.Class, IsRecord: false, IsGenericType: false, IsAbstract: false, IsStatic: false };
        var isInNamespace = type is { ContainingType: null, IsFileLocal: false };
        var isPartial = type.DeclaringSyntaxReferences.All(reference => IsPartial(reference.GetSyntax()));
        return isPlainClass && isInNamespace && isPartial;
    }

    /// <summary>Whether two declarations both mark the class, as two versions of one file do. C# takes them for halves of one class.</summary>
    public static bool IsDeclaredTwice(INamedTypeSymbol type)
    {
        var marks = type.GetAttributes().Where(mark => mark.AttributeClass.Is("ModelPartAttribute", "RuleAttribute"));
        var declarations = marks.Select(mark => mark.ApplicationSyntaxReference?.GetSyntax().FirstAncestorOrSelf<TypeDeclarationSyntax>());
        return declarations.Distinct().Count() > 1;
    }

    private static bool IsPartial(SyntaxNode node) => node is TypeDeclarationSyntax type && type.Modifiers.Any(SyntaxKind.PartialKeyword);
}
