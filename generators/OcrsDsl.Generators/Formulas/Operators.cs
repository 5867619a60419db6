using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace OcrsDsl.Generators;

/// <summary>Joins formulas, and reports where their units do not agree.</summary>
internal sealed class Operators(List<Problem> problems)
{
    private static readonly Dictionary<SyntaxKind, string> ComparisonSigns = new()
    {
        [SyntaxKind.LessThanOrEqualExpression] = @"\le",
        [SyntaxKind.GreaterThanOrEqualExpression] = @"\ge",
        [SyntaxKind.LessThanExpression] = "<",
        [SyntaxKind.GreaterThanExpression] = ">",
        [SyntaxKind.EqualsExpression] = "=",
        [SyntaxKind.NotEqualsExpression] = @"\ne",
    };

    public Formula Binary(BinaryExpressionSyntax node, Formula left, Formula right)
    {
        if (ComparisonSigns.TryGetValue(node.Kind(), out var sign))
        {
            var compared = Alike(node, $"{left.Within(Binding.Sum)} {sign} {right.Within(Binding.Sum)}", Binding.Relation, left, right);
            return compared with { Unit = null, IsBare = false };
        }

        if (SumOf(node.Kind(), left, right) is { } sum)
        {
            return Alike(node, sum, Binding.Sum, left, right);
        }

        return node.Kind() switch
        {
            SyntaxKind.MultiplyExpression => Product(left, right),
            SyntaxKind.DivideExpression => Scaled($@"\frac{{{left.Tex}}}{{{right.Tex}}}", Binding.Atom, left, right, (a, b) => a / b),
            SyntaxKind.BitwiseAndExpression or SyntaxKind.LogicalAndExpression => Conjunction(left, right),
            SyntaxKind.LogicalOrExpression => new($@"\left({left.Tex} \text{{ or }} {right.Tex}\right)"),
            _ => Formula.Code(node),
        };
    }

    /// <summary>A formula over two that must have the same unit.</summary>
    public Formula Alike(SyntaxNode node, string tex, Binding binding, Formula left, Formula right)
    {
        var agree = Agree(node, left.Unit, right.Unit, "one side", "the other");
        var unit = agree ? left.Unit ?? right.Unit : null;
        return new(tex, binding, unit) { IsBare = left.IsBare && right.IsBare, HasBareFactor = left.HasBareFactor || right.HasBareFactor };
    }

    public bool Agree(SyntaxNode node, Unit? first, Unit? second, string firstName, string secondName)
    {
        if (first is null || second is null || first == second)
        {
            return true;
        }

        problems.Add(FormMistakes.UnitsDisagree(node, firstName, first, secondName, second));
        return false;
    }

    /// <summary>The LaTeX of an operator whose two sides have one unit, or null for any other.</summary>
    private static string? SumOf(SyntaxKind kind, Formula left, Formula right) =>
        kind switch
        {
            SyntaxKind.AddExpression => $"{left.Within(Binding.Sum)} + {right.Within(Binding.Sum)}",
            SyntaxKind.SubtractExpression => $"{left.Within(Binding.Sum)} - {right.Within(Binding.BigOperator)}",
            SyntaxKind.ModuloExpression => $@"{left.Within(Binding.Atom)} \bmod {right.Within(Binding.Atom)}",
            SyntaxKind.CoalesceExpression => $@"{left.Tex} \text{{ or else }} {right.Tex}",
            _ => null,
        };

    private static Formula Conjunction(Formula left, Formula right) => new($@"{left.Tex} \text{{ and }} {right.Tex}", Binding.Relation);

    private static Formula Product(Formula left, Formula right)
    {
        var tex = $@"{left.Within(Binding.Product)} \cdot {right.Within(Binding.BigOperator)}";
        var binding = right.Binding == Binding.BigOperator ? Binding.BigOperator : Binding.Product;
        return Scaled(tex, binding, left, right, (a, b) => a * b);
    }

    private static Formula Scaled(string tex, Binding binding, Formula left, Formula right, Func<Unit, Unit, Unit> combine)
    {
        var isBare = left.IsBare && right.IsBare;
        var first = UnitAsFactor(left);
        var second = UnitAsFactor(right);
        var unit = isBare || first is null || second is null ? null : combine(first, second);
        var hasBareFactor = left.IsBare || right.IsBare || left.HasBareFactor || right.HasBareFactor;
        return new(tex, binding, unit) { IsBare = isBare, HasBareFactor = hasBareFactor };
    }

    private static Unit? UnitAsFactor(Formula factor) => factor.IsBare ? Unit.One : factor.Unit;
}
