using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace OcrsDsl.Generators;

/// <summary>Reads one call as mathematics: a word of the language in its usual notation, and anything else as a symbol with indices.</summary>
internal sealed class CallReader(FormulaReader reader, Operators operators, InvocationExpressionSyntax call, Scope scope)
{
    private readonly ExpressionSyntax? receiver = (call.Expression as MemberAccessExpressionSyntax)?.Expression;

    public Formula Read()
    {
        if (reader.SymbolOf(call) is not IMethodSymbol method)
        {
            return Formula.Code(call);
        }

        var arguments = InOrderOfParameters(method);
        return (method.ContainingType.Name, method.Name, arguments) switch
        {
            ("Algebra", "Sum", [var set, LambdaExpressionSyntax term]) => Sum(set, term),
            ("Algebra" or "Math", "Max" or "Min", [var first, var second]) => Extreme(method.Name, first, second),
            ("Algebra", "If", [var condition, ..]) => Read(condition),
            ("Algebra", "Whole", [var value]) => new($@"{Read(value).Tex} \in \mathbb{{Z}}", Binding.Relation),
            ("Algebra", "EachWhole", [var value]) => new(
                $@"\text{{each variable of }} {Read(value).Tex} \in \mathbb{{Z}}",
                Binding.Relation
            ),
            ("Algebra", "AllTypes", [var value]) => OverTypes(Read(value)),
            ("Algebra", "Teu", [var containers]) => OverTypes(InTeu(containers)),
            ("Enumerable", "Where", [LambdaExpressionSyntax filter]) when receiver is not null => Subset(receiver, filter),
            ("Condition", "Then", [var then]) when receiver is not null => Implication(receiver, then),
            ("Choice", "Else", [var otherwise]) when Cases(otherwise) is { } cases => cases,
            _ => reader.Use(method, [.. reader.Receiver(call.Expression, method, scope), .. arguments.Select(Read)]),
        };
    }

    private static Formula BigSum(string over, Formula term) =>
        term with
        {
            Tex = $@"\sum_{{{over}}} {term.Within(Binding.BigOperator)}",
            Binding = Binding.BigOperator,
        };

    private static Formula OverTypes(Formula term) => BigSum(@"\mathrm{types}", term);

    private Formula Read(ExpressionSyntax node) => reader.Read(node, scope);

    private List<ExpressionSyntax> InOrderOfParameters(IMethodSymbol method)
    {
        var written = call.ArgumentList.Arguments;
        return [.. written.OrderBy(PositionOf).Select(argument => argument.Expression)];

        int PositionOf(ArgumentSyntax argument)
        {
            var name = argument.NameColon?.Name.Identifier.ValueText;
            return method.Parameters.FirstOrDefault(parameter => parameter.Name == name)?.Ordinal ?? written.IndexOf(argument);
        }
    }

    private Formula Sum(ExpressionSyntax set, LambdaExpressionSyntax term)
    {
        var items = Read(set);
        var parameters = (reader.SymbolOf(term) as IMethodSymbol)?.Parameters ?? [];

        // A list of numbers holds values and not indices, so the sum runs over its positions even if the term names none.
        var isByPosition = parameters.Length == 2 || (parameters.Length == 1 && reader.TypeOf(set)?.IsListOfNumbers() == true);
        if (!isByPosition)
        {
            var (index, body) = Lambda(term);
            return BigSum($@"{index} \in {items.Tex}", body);
        }

        var item = parameters[0];
        var position = parameters[parameters.Length - 1];
        var counted = scope.WithIndex(position);
        var letter = counted.Value!.Tex;
        var withItem = counted.With(item, items with { Tex = $"{items.Tex}({letter})" });
        return BigSum(letter, BodyOf(term, withItem));
    }

    private Formula Subset(ExpressionSyntax set, LambdaExpressionSyntax filter)
    {
        var (index, condition) = Lambda(filter);
        return new($@"\{{{index} \in {Read(set).Tex} : {condition.Tex}\}}");
    }

    private Formula Extreme(string name, ExpressionSyntax first, ExpressionSyntax second)
    {
        var one = Read(first);
        var other = Read(second);
        var tex = $@"\{name.ToLowerInvariant()}\left({one.Tex},\ {other.Tex}\right)";
        return operators.Alike(call, tex, Binding.Atom, one, other);
    }

    private Formula InTeu(ExpressionSyntax containers)
    {
        var counted = Read(containers);
        var unit = counted.Unit is null ? null : counted.Unit * Unit.Teu / Unit.Container;
        return new($@"\mathrm{{teu}} \cdot {counted.Within(Binding.BigOperator)}", Binding.BigOperator, unit);
    }

    private Formula Implication(ExpressionSyntax condition, ExpressionSyntax then) =>
        new($@"{Read(condition).Tex} \implies {Read(then).Tex}", Binding.Relation);

    /// <summary>The cases of If, Then and Else, or null if they are not written in one chain.</summary>
    private Formula? Cases(ExpressionSyntax otherwise)
    {
        if (receiver is not InvocationExpressionSyntax { ArgumentList.Arguments: [var then] } earlier)
        {
            return null;
        }

        return earlier.Expression is MemberAccessExpressionSyntax { Name.Identifier.Text: "Then" } test
            ? new(Formula.Cases(Read(test.Expression), Read(then.Expression), Read(otherwise)))
            : null;
    }

    private (string Index, Formula Body) Lambda(LambdaExpressionSyntax lambda)
    {
        if (reader.SymbolOf(lambda) is not IMethodSymbol { Parameters: [var index] })
        {
            return ("k", Formula.Code(lambda.Body));
        }

        var inner = scope.WithIndex(index);
        return (inner.Value!.Tex, BodyOf(lambda, inner));
    }

    private Formula BodyOf(LambdaExpressionSyntax lambda, Scope inner) =>
        lambda.ExpressionBody is { } body ? reader.Read(body, inner) : reader.Block(lambda.Block!, inner);
}
