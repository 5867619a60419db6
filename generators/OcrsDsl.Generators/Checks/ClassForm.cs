using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace OcrsDsl.Generators;

/// <summary>Checks that generated code can be added to a class.</summary>
internal static class ClassForm
{
    public static bool CanBeExtended(INamedTypeSymbol type)
    {
        var isPlainClass = type is { TypeKind: TypeKind.Class, IsRecord: false, IsGenericType: false, IsAbstract: false, IsStatic: false };
        var isInNamespace = type is { ContainingType: null, IsFileLocal: false };
        var isPartial = type.DeclaringSyntaxReferences.All(reference => IsPartial(reference.GetSyntax()));
        var marks = type.GetAttributes()
            .Count(mark => mark.AttributeClass.Is("ModelPartAttribute", "RuleAttribute", "FormulationAttribute"));
        return isPlainClass && isInNamespace && isPartial && marks == 1;
    }

    private static bool IsPartial(SyntaxNode node) => node is TypeDeclarationSyntax type && type.Modifiers.Any(SyntaxKind.PartialKeyword);
}
