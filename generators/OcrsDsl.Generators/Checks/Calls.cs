using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace OcrsDsl.Generators;

/// <summary>Checks the calls that a part makes, and those that it forgets to.</summary>
internal static class Calls
{
    private static readonly string[] PoolingWords = ["Teu", "AllTypes"];

    // The compiler refuses these too, but in the words of overloads and conversions.
    public static IEnumerable<Problem> WithWrongIndices(INamedTypeSymbol type, Compilation compilation)
    {
        foreach (var call in type.Nodes<InvocationExpressionSyntax>())
        {
            var model = compilation.GetSemanticModel(call.SyntaxTree);
            if (QuantityMeant(call, model) is not { } wanted)
            {
                continue;
            }

            var given = call.ArgumentList.Arguments.Select(argument => model.GetTypeInfo(argument.Expression).Type).ToList();
            if (given.TrueForAll(index => index is { TypeKind: not TypeKind.Error }))
            {
                yield return IndexMistakes.WrongArguments(call, wanted, given!);
            }
        }
    }

    // A forgotten attribute would leave the model without the row, and nothing else would show it.
    public static IEnumerable<Problem> NeverMade(INamedTypeSymbol type)
    {
        var named = new HashSet<string>(type.Nodes<SimpleNameSyntax>().Select(name => name.Identifier.ValueText));
        var helpers = type.Methods().Where(method => IsPrivateAlgebra(method) && !MemberReader.IsMarked(method));
        return helpers.Where(helper => !named.Contains(helper.Name)).Select(FormMistakes.InNoModel);
    }

    /// <summary>The calls that add up over all container types.</summary>
    public static IEnumerable<InvocationExpressionSyntax> ThatPool(ISymbol within, Compilation compilation) =>
        within.Nodes<InvocationExpressionSyntax>().Where(call => IsPooling(call, compilation));

    // Only a constraint is written once for all types, and the generator must see that in the method itself.
    public static IEnumerable<Problem> PoolingOutsideConstraints(INamedTypeSymbol type, Compilation compilation)
    {
        var constraints = type.Methods().Where(method => method.ReturnType.IsRelation() && MemberReader.IsMarked(method));
        var allowed = constraints.SelectMany(constraint => ThatPool(constraint, compilation));
        return ThatPool(type, compilation).Except(allowed).Select(FormMistakes.PoolsOutsideConstraint);
    }

    private static bool IsPrivateAlgebra(IMethodSymbol method) =>
        method is { DeclaredAccessibility: Accessibility.Private, MethodKind: MethodKind.Ordinary }
        && method.ReturnType.Is("Relation", "Choice", "Linear", "Quadratic");

    private static bool IsPooling(InvocationExpressionSyntax call, Compilation compilation)
    {
        var name = call.Expression.GetLastToken().ValueText;
        return PoolingWords.Contains(name)
            && compilation.GetSemanticModel(call.SyntaxTree).GetSymbolInfo(call).Symbol?.ContainingType.Is("Algebra") == true;
    }

    /// <summary>The variable, parameter or definition that a call fails to fit, if that is what is wrong with it.</summary>
    private static IMethodSymbol? QuantityMeant(InvocationExpressionSyntax call, SemanticModel model)
    {
        var binding = model.GetSymbolInfo(call);
        if (binding.CandidateReason != CandidateReason.OverloadResolutionFailure)
        {
            return null;
        }

        var candidates = binding.CandidateSymbols.OfType<IMethodSymbol>();
        var quantities = candidates.Where(candidate => candidate.Quantity() is not null && !candidate.IsExtensionMethod).ToList();
        return quantities.Find(quantity => quantity.Parameters.Length == call.ArgumentList.Arguments.Count) ?? quantities.FirstOrDefault();
    }
}
