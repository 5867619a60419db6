using Microsoft.CodeAnalysis;

namespace OcrsDsl.Generators;

/// <summary>The messages for indices of the wrong type, number or order.</summary>
internal static class IndexMistakes
{
    public static Problem NoIndex(IParameterSymbol parameter) =>
        Mistake.WrongIndex.At(
            parameter,
            $"'{parameter.Name}' is a {parameter.Type.Name}, but a declaration's parameters are its indices. "
                + "Use Port, Lane, Period or Group; or Season, or a class that derives from SetMember."
        );

    public static Problem TooManyForTable(IMethodSymbol method) =>
        Mistake.WrongIndex.At(
            method,
            "A scenario's table has one port, lane or group, and at most one period or season and one member of a set. "
                + $"Drop an index of {method.Name}; for two ports, use a Lane."
        );

    public static Problem OnlyNumbersVaryInTime(IMethodSymbol method) =>
        Mistake.WrongIndex.At(method, $"Only a single number can vary by period or season. Drop that index of {method.Name}.");

    public static Problem SetOfAnotherRule(IParameterSymbol index, IMethodSymbol method) =>
        Mistake.WrongIndex.At(
            index,
            $"A scenario gives {method.Name} under each {index.Type.Name}, so {method.ContainingType.Name} must declare that set. "
                + $"Add '[Set] private partial IReadOnlyList<{index.Type.Name}> {index.Type.Name}s();'."
        );

    public static Problem WrongArguments(SyntaxNode call, IMethodSymbol wanted, List<ITypeSymbol> given)
    {
        var indices = Code.Joined(wanted.Parameters.Select(parameter => parameter.Type.Name));
        var arguments = Code.Joined(given.Select(index => index.Name));
        var remedy = given.Exists(Symbols.IsNumber)
            ? "For the period of a number, write network.Period(number)."
            : "Pass them in that order; to go from a port to its lanes, Sum over Inbound or Outbound.";
        return Mistake.WrongIndex.At(call, $"{wanted.Name} is indexed by ({indices}), but is given ({arguments}). {remedy}");
    }
}
