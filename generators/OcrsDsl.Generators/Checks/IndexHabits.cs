using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace OcrsDsl.Generators;

/// <summary>Finds an index that is taken for its name or its number, or asked for something that a part declares.</summary>
internal static class IndexHabits
{
    public static IEnumerable<Problem> In(INamedTypeSymbol type, Compilation compilation)
    {
        foreach (var node in type.Nodes<ExpressionSyntax>())
        {
            var problem = node switch
            {
                BinaryExpressionSyntax binary => InOperator(binary, compilation.GetSemanticModel(node.SyntaxTree)),
                MemberAccessExpressionSyntax access => InAccess(access, type, compilation.GetSemanticModel(node.SyntaxTree)),
                _ => null,
            };
            if (problem is not null)
            {
                yield return problem;
            }
        }
    }

    private static Problem? InOperator(BinaryExpressionSyntax binary, SemanticModel model)
    {
        var left = model.GetTypeInfo(binary.Left).Type;
        var right = model.GetTypeInfo(binary.Right).Type;
        if (left is null || right is null || !(left.IsIndex() || right.IsIndex()) || !IsRefused(binary, model))
        {
            return null;
        }

        var isShift = left.Is("Period") && (binary.IsKind(SyntaxKind.AddExpression) || binary.IsKind(SyntaxKind.SubtractExpression));
        if (isShift && right.SpecialType == SpecialType.System_Double)
        {
            return HabitMistakes.ShiftByFraction(binary);
        }

        var (index, indexType, other) = left.IsIndex() ? (binary.Left, left, right) : (binary.Right, right, left);
        var isTakenForNumber = indexType.Is("Period") && (other.IsNumber() || other.Is("Period"));
        var isTakenForText = other.SpecialType == SpecialType.System_String;
        return isTakenForNumber || isTakenForText ? HabitMistakes.IndexIsNoValue(binary, index, indexType) : null;
    }

    // These three are written as operators, but never bind to one.
    private static bool IsRefused(BinaryExpressionSyntax binary, SemanticModel model) =>
        binary.Kind() is not (SyntaxKind.IsExpression or SyntaxKind.AsExpression or SyntaxKind.CoalesceExpression)
        && model.GetSymbolInfo(binary).Symbol is null;

    private static Problem? InAccess(MemberAccessExpressionSyntax access, INamedTypeSymbol type, SemanticModel model)
    {
        if (model.GetTypeInfo(access.Expression).Type is not { } owner || !owner.IsIndex())
        {
            return null;
        }

        var name = access.Name.Identifier.ValueText;
        if (access.Parent is not InvocationExpressionSyntax call)
        {
            var asksForName = owner.Is("Port") && name == "Name" && model.GetSymbolInfo(access).Symbol is null;
            return asksForName ? HabitMistakes.PortHasNoName(access) : null;
        }

        // This compiles, and is never true.
        if (name == "Equals" && call.ArgumentList.Arguments is [var argument] && IsPlainValue(model.GetTypeInfo(argument.Expression).Type))
        {
            return HabitMistakes.IndexIsNoValue(call, access.Expression, owner);
        }

        var isRefused = model.GetSymbolInfo(call).Symbol is null && !owner.GetMembers(name).OfType<IMethodSymbol>().Any();
        return isRefused ? AskedOfIndex(call, name, type) : null;
    }

    private static Problem? AskedOfIndex(InvocationExpressionSyntax call, string name, INamedTypeSymbol type)
    {
        IMethodSymbol? QuantityOf(ITypeSymbol part) =>
            part.GetMembers(name).OfType<IMethodSymbol>().FirstOrDefault(method => method.Quantity() is not null);

        if (QuantityOf(type) is { } own)
        {
            return HabitMistakes.AskedOfIndex(call, own, part: null);
        }

        var parts = type.Constructors().SelectMany(constructor => constructor.Parameters).Where(parameter => parameter.Type.IsPart());
        var holder = parts.FirstOrDefault(part => QuantityOf(part.Type) is not null);
        return holder is null ? null : HabitMistakes.AskedOfIndex(call, QuantityOf(holder.Type)!, holder.Name);
    }

    private static bool IsPlainValue(ITypeSymbol? type) => type?.SpecialType == SpecialType.System_String || type?.IsNumber() == true;
}
