using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace OcrsDsl.Generators;

/// <summary>Joins formulas, and reports where their units do not agree.</summary>
internal sealed class Operators(List<Problem> problems)
{
    public Formula Binary(BinaryExpressionSyntax node, Formula left, Formula right)
    {
        Formula Compared(string sign) =>
            Alike(node, $"{left.Within(Binding.Sum)} {sign} {right.Within(Binding.Sum)}", Binding.Relation, left, right) with
            {
                Unit = null,
                IsBare = false,
            };
        return node.Kind() switch
        {
            SyntaxKind.AddExpression => Alike(node, $"{left.Within(Binding.Sum)} + {right.Within(Binding.Sum)}", Binding.Sum, left, right),
            SyntaxKind.SubtractExpression => Alike(
                node,
                $"{left.Within(Binding.Sum)} - {right.Within(Binding.BigOperator)}",
                Binding.Sum,
                left,
                right
            ),
            SyntaxKind.ModuloExpression => Alike(
                node,
                $@"{left.Within(Binding.Atom)} \bmod {right.Within(Binding.Atom)}",
                Binding.Sum,
                left,
                right
            ),
            SyntaxKind.MultiplyExpression => Scaled(
                $@"{left.Within(Binding.Product)} \cdot {right.Within(Binding.BigOperator)}",
                right.Binding == Binding.BigOperator ? Binding.BigOperator : Binding.Product,
                left,
                right,
                (a, b) => a * b
            ),
            SyntaxKind.DivideExpression => Scaled($@"\frac{{{left.Tex}}}{{{right.Tex}}}", Binding.Atom, left, right, (a, b) => a / b),
            SyntaxKind.CoalesceExpression => Alike(node, $@"{left.Tex} \text{{ or else }} {right.Tex}", Binding.Sum, left, right),
            SyntaxKind.LessThanOrEqualExpression => Compared(@"\le"),
            SyntaxKind.GreaterThanOrEqualExpression => Compared(@"\ge"),
            SyntaxKind.LessThanExpression => Compared("<"),
            SyntaxKind.GreaterThanExpression => Compared(">"),
            SyntaxKind.EqualsExpression => Compared("="),
            SyntaxKind.NotEqualsExpression => Compared(@"\ne"),
            SyntaxKind.BitwiseAndExpression or SyntaxKind.LogicalAndExpression => new(
                $@"{left.Tex} \text{{ and }} {right.Tex}",
                Binding.Relation
            ),
            SyntaxKind.LogicalOrExpression => new($@"\left({left.Tex} \text{{ or }} {right.Tex}\right)"),
            _ => Formula.Code(node),
        };
    }

    /// <summary>A formula over two that must have the same unit.</summary>
    public Formula Alike(SyntaxNode node, string tex, Binding binding, Formula left, Formula right)
    {
        var agree = Agree(node, left.Unit, right.Unit, "one side", "the other");
        return new(tex, binding, agree ? left.Unit ?? right.Unit : null)
        {
            IsBare = left.IsBare && right.IsBare,
            HasBareFactor = left.HasBareFactor || right.HasBareFactor,
        };
    }

    public bool Agree(SyntaxNode node, Unit? first, Unit? second, string firstName, string secondName)
    {
        if (first is null || second is null || first == second)
        {
            return true;
        }

        problems.Add(
            Mistake.Units.At(
                node,
                $"Units do not agree: {firstName} is in {Spoken(first)} and {secondName} in {Spoken(second)}. Look for a missing or extra factor, or a wrong Unit; a number that has a unit needs [Parameter] or [Quantity]."
            )
        );
        return false;
    }

    private static string Spoken(Unit unit) => unit == Unit.One ? "no unit" : $"'{unit}'";

    private static Formula Scaled(string tex, Binding binding, Formula left, Formula right, Func<Unit, Unit, Unit> combine)
    {
        var isBare = left.IsBare && right.IsBare;
        var unit =
            !isBare && (left.IsBare ? Unit.One : left.Unit) is { } first && (right.IsBare ? Unit.One : right.Unit) is { } second
                ? combine(first, second)
                : null;
        return new(tex, binding, unit)
        {
            IsBare = isBare,
            HasBareFactor = left.IsBare || right.IsBare || left.HasBareFactor || right.HasBareFactor,
        };
    }
}
