using Microsoft.CodeAnalysis;
using OcrsDsl.Scenarios;

namespace OcrsDsl.Generators;

/// <summary>The messages for an [AddsTo] or [Replaces] that does not fit its target.</summary>
internal static class TargetMistakes
{
    public static Problem AddsAndReplaces(IMethodSymbol method) => At(method, $"{method.Name} has both [AddsTo] and [Replaces]. Keep one.");

    public static Problem NotAnotherPart(IMethodSymbol method) =>
        At(method, $"{method.Name} must aim at another class that is marked [ModelPart] or [Rule], such as typeof(Flows).");

    public static Problem OtherRole(IMethodSymbol method, MemberRole role, string target) =>
        At(method, $"{method.Name} takes its role from {target}. Remove [{role}].");

    public static Problem NotOpen(IMethodSymbol method, INamedTypeSymbol part, string name, IReadOnlyCollection<string> open) =>
        At(method, $"A rule can add only to an open definition, and {part.Name} has none called '{name}'. {Offered(open)}");

    public static Problem NotReplaceable(IMethodSymbol method, INamedTypeSymbol part, string name, IReadOnlyCollection<string> known) =>
        At(method, $"{part.Name} has no constraint, revenue, cost or open definition called '{name}'. {Offered(known)}");

    public static Problem OtherShape(IMethodSymbol method, IMethodSymbol target)
    {
        var returns = target.ReturnType.IsLinear() ? "Linear" : "IReadOnlyList<double>";
        var indices = Code.Joined(target.Parameters.Select(index => $"{index.Type.Name} {index.Name}"));
        return At(method, $"{method.Name} must have the shape of {target.Name}. Write 'private {returns} {method.Name}({indices})'.");
    }

    private static string Offered(IReadOnlyCollection<string> names) =>
        names.Count == 0 ? "Aim at another part." : $"It has {Wording.List(names)}.";

    private static Problem At(ISymbol symbol, string message) => Mistake.WrongTarget.At(symbol, message);
}
