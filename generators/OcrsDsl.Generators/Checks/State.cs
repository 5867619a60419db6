using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace OcrsDsl.Generators;

/// <summary>
/// Finds whether a part is plainly unable to remember anything between calls. A model with any other part runs its declarations twice
/// and compares them, which refuses state only where it changes a row: a harmless cache is allowed.
/// </summary>
internal static class State
{
    // Types whose members give the same answer to the same question.
    private static readonly string[] PureTypes =
    [
        "Math",
        "Double",
        "Int32",
        "String",
        "Nullable",
        "Enumerable",
        "IReadOnlyList",
        "IReadOnlyCollection",
    ];

    public static bool IsPlainlyAbsent(INamedTypeSymbol type, Compilation compilation)
    {
        var hasBase = type.BaseType?.SpecialType != SpecialType.System_Object;
        var hasFields = type.GetMembers().OfType<IFieldSymbol>().Any(field => !field.IsConst && !IsConstructorParameter(field));
        if (hasBase || hasFields || type.Nodes<ExpressionSyntax>().Any(MakesOrChanges))
        {
            return false;
        }

        return type.Nodes<SimpleNameSyntax>().All(name => IsPure(compilation.GetSemanticModel(name.SyntaxTree).GetSymbolInfo(name).Symbol));
    }

    private static bool IsConstructorParameter(IFieldSymbol field) => field is { IsImplicitlyDeclared: true, AssociatedSymbol: null };

    private static bool MakesOrChanges(ExpressionSyntax node) =>
        node is AssignmentExpressionSyntax or BaseObjectCreationExpressionSyntax
        || node.Kind()
            is SyntaxKind.PreIncrementExpression
                or SyntaxKind.PreDecrementExpression
                or SyntaxKind.PostIncrementExpression
                or SyntaxKind.PostDecrementExpression;

    private static bool IsPure(ISymbol? symbol)
    {
        if (symbol is not (IMethodSymbol or IPropertySymbol or IFieldSymbol { IsConst: false }))
        {
            return true;
        }

        var owner = symbol.ContainingType;
        var isOfLanguage = owner.ContainingAssembly.Name == "OcrsDsl";
        var isOfFramework = owner.Locations[0].IsInMetadata && PureTypes.Contains(owner.Name);
        return isOfLanguage || isOfFramework || owner.IsPart();
    }
}
