using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace OcrsDsl.Generators;

/// <summary>Finds habits of everyday C# that cannot work in a declaration, or that quietly mean something else there.</summary>
internal static class Habits
{
    private static readonly string[] LinqTotals = ["Sum", "Average", "Max", "Min"];
    private static readonly string[] RoundingFunctions = ["Floor", "Truncate"];

    public static IEnumerable<Problem> In(INamedTypeSymbol type, Compilation compilation)
    {
        foreach (var node in type.Nodes<ExpressionSyntax>())
        {
            if (In(node, compilation) is { } problem)
            {
                yield return problem;
            }
        }
    }

    private static Problem? In(ExpressionSyntax node, Compilation compilation) =>
        node switch
        {
            _ when IsBranchOnRelation(node, compilation) => HabitMistakes.BranchOnDecision(node),
            InvocationExpressionSyntax call => InCall(call, compilation.GetSemanticModel(node.SyntaxTree)),
            BinaryExpressionSyntax binary => InOperator(binary, compilation.GetSemanticModel(node.SyntaxTree)),
            _ => null,
        };

    // The compiler refuses a branch on < or > itself, through an operator of Condition.
    private static bool IsBranchOnRelation(ExpressionSyntax node, Compilation compilation)
    {
        var condition = node.Parent switch
        {
            ConditionalExpressionSyntax choice => choice.Condition,
            IfStatementSyntax statement => statement.Condition,
            PrefixUnaryExpressionSyntax { OperatorToken.Text: "!" } denial => denial.Operand,
            _ => null,
        };
        return node == condition && compilation.GetSemanticModel(node.SyntaxTree).GetTypeInfo(node).Type.IsRelation();
    }

    private static Problem? InCall(InvocationExpressionSyntax call, SemanticModel model)
    {
        var binding = model.GetSymbolInfo(call);
        var method = binding.Symbol ?? binding.CandidateSymbols.FirstOrDefault();
        var arguments = call.ArgumentList.Arguments.Select(argument => argument.Expression);
        if (method?.ContainingType?.Name is "Math" or "MathF" or "Double" && arguments.Any(argument => IsAlgebra(argument, model)))
        {
            return HabitMistakes.MathOnVariables(call, method.Name);
        }

        var isLinqTotal = method?.ContainingType?.Name == "Enumerable" && LinqTotals.Contains(method.Name);
        if (isLinqTotal && (arguments.Any(argument => YieldsAlgebra(argument, model)) || IsOverAlgebra(call, model)))
        {
            return HabitMistakes.LinqOnVariables(call, method!.Name);
        }

        return null;
    }

    private static Problem? InOperator(BinaryExpressionSyntax binary, SemanticModel model) =>
        binary.Kind() switch
        {
            SyntaxKind.DivideExpression => InDivision(binary, model),
            SyntaxKind.LogicalAndExpression when HasRelation(binary, model) => HabitMistakes.AndAnd(binary),
            SyntaxKind.LogicalOrExpression or SyntaxKind.BitwiseOrExpression when HasRelation(binary, model) => HabitMistakes.Or(binary),
            _ when IsComparison(binary) && IsComparison(binary.Left) && IsRelation(binary.Left, model) => HabitMistakes.Chained(binary),
            _ => null,
        };

    private static Problem? InDivision(BinaryExpressionSyntax division, SemanticModel model)
    {
        if (!IsWholeNumber(model.GetTypeInfo(division).Type) || !BecomesFraction(division, model))
        {
            return null;
        }

        var dividend = WholeConstant(division.Left, model);
        var divisor = WholeConstant(division.Right, model);
        if (dividend is null || divisor is null)
        {
            return HabitMistakes.MayDropRemainder(division);
        }

        return divisor != 0 && dividend % divisor != 0 ? HabitMistakes.DropsRemainder(division) : null;
    }

    // The quotient is followed out through whole-number arithmetic, to where it is used.
    private static bool BecomesFraction(ExpressionSyntax quotient, SemanticModel model)
    {
        var used = quotient;
        while (used.Parent is ExpressionSyntax outer && IsArithmetic(outer) && IsWholeNumber(model.GetTypeInfo(outer).Type))
        {
            used = outer;
        }

        var isCast = used.Parent is CastExpressionSyntax cast && IsWholeNumber(model.GetTypeInfo(cast).Type);
        var isRounded =
            used.Parent?.Parent?.Parent is InvocationExpressionSyntax call
            && RoundingFunctions.Contains(call.Expression.GetLastToken().Text);
        var wanted = model.GetTypeInfo(used).ConvertedType;
        var wantsFraction =
            wanted?.SpecialType is SpecialType.System_Double or SpecialType.System_Single || wanted.Is("Linear", "Quadratic");
        return wantsFraction && !isCast && !isRounded;
    }

    private static bool IsArithmetic(ExpressionSyntax node) =>
        node.Kind()
            is SyntaxKind.ParenthesizedExpression
                or SyntaxKind.UnaryMinusExpression
                or SyntaxKind.AddExpression
                or SyntaxKind.SubtractExpression
                or SyntaxKind.MultiplyExpression
                or SyntaxKind.ConditionalExpression;

    private static bool IsComparison(ExpressionSyntax node) =>
        node.Kind()
            is SyntaxKind.LessThanOrEqualExpression
                or SyntaxKind.GreaterThanOrEqualExpression
                or SyntaxKind.LessThanExpression
                or SyntaxKind.GreaterThanExpression
                or SyntaxKind.EqualsExpression;

    private static long? WholeConstant(ExpressionSyntax node, SemanticModel model) =>
        model.GetConstantValue(node).Value switch
        {
            int small => small,
            long large => large,
            _ => null,
        };

    private static bool IsWholeNumber(ITypeSymbol? type) => type?.SpecialType is SpecialType.System_Int32 or SpecialType.System_Int64;

    private static bool IsAlgebra(ExpressionSyntax node, SemanticModel model) =>
        model.GetTypeInfo(node).Type.Is("Linear", "Variable", "Quadratic");

    private static bool IsRelation(ExpressionSyntax node, SemanticModel model) =>
        model.GetTypeInfo(node).Type.Is("Relation", "Choice", "Condition");

    private static bool HasRelation(BinaryExpressionSyntax binary, SemanticModel model) =>
        IsRelation(binary.Left, model) || IsRelation(binary.Right, model);

    private static bool YieldsAlgebra(ExpressionSyntax argument, SemanticModel model) =>
        argument is LambdaExpressionSyntax { ExpressionBody: { } body } && IsAlgebra(body, model);

    private static bool IsOverAlgebra(InvocationExpressionSyntax call, SemanticModel model)
    {
        if (call is not { ArgumentList.Arguments.Count: 0, Expression: MemberAccessExpressionSyntax access })
        {
            return false;
        }

        return model.GetTypeInfo(access.Expression).Type switch
        {
            INamedTypeSymbol { TypeArguments: [var item] } => item.IsLinear(),
            IArrayTypeSymbol array => array.ElementType.IsLinear(),
            _ => false,
        };
    }
}
