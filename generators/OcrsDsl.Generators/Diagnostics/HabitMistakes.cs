using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace OcrsDsl.Generators;

/// <summary>The messages for habits of everyday C#, each with what to write instead.</summary>
internal static class HabitMistakes
{
    public static Problem AndAnd(SyntaxNode node) =>
        Mistake.Habit.At(node, "&& cannot join relations. Write & to require both; in an If, nest one If in another.");

    public static Problem Or(SyntaxNode node) =>
        Mistake.Habit.At(node, "A model cannot require one relation or another directly. Write If(first is broken).Then(second).");

    public static Problem Chained(SyntaxNode node) =>
        Mistake.Habit.At(node, "Comparisons cannot be chained. Join two relations with &, as in a <= b & b <= c.");

    public static Problem BranchOnDecision(SyntaxNode condition) =>
        Mistake.Operator.At(
            condition,
            "This depends on the plan, so C# cannot branch on it. Write If(a <= b).Then(...).Else(...), "
                + "or multiply a number by a variable that is 0 or 1."
        );

    public static Problem IndexIsNoValue(SyntaxNode node, SyntaxNode index, ITypeSymbol type)
    {
        var remedy = type.Name switch
        {
            "Period" => $"For its number, write {index}.Number.",
            "Port" => $"For its key in the scenario, write {index}.Code.",
            "Lane" => $"For the keys of its ports, write {index}.Origin.Code and {index}.Destination.Code.",
            _ => $"For its key in the scenario, write {index}.Name.",
        };
        return Mistake.Habit.At(node, $"'{index}' is a {type.Name}, which is neither a number nor a text. {remedy}");
    }

    public static Problem ShiftByFraction(BinaryExpressionSyntax shift) =>
        Mistake.Habit.At(
            shift,
            $"A period moves by an int, but '{shift.Right}' is a double. Declare it as an int, or write {shift.Left}.Number."
        );

    public static Problem PortHasNoName(MemberAccessExpressionSyntax access) =>
        Mistake.Habit.At(access, $"A rule knows a port by its key in the scenario. Write {access.Expression}.Code.");

    public static Problem AskedOfIndex(SyntaxNode call, IMethodSymbol quantity, string? part)
    {
        var called = part is null ? quantity.Name : $"{part}.{quantity.Name}";
        var indices = Code.Joined(quantity.Parameters.Select(index => index.Name));
        return Mistake.Habit.At(
            call,
            $"{quantity.ContainingType.Name} declares {quantity.Name}, and takes its indices as arguments. Write {called}({indices})."
        );
    }

    public static Problem MathOnVariables(SyntaxNode call, string function)
    {
        var remedy = function switch
        {
            "Max" or "Min" => $"Write {function}(a, b), with nothing before it.",
            "Abs" => "Write Max(a, -a).",
            "Clamp" => "Write Min(Max(a, least), most).",
            "Round" or "Floor" or "Ceiling" or "Truncate" => "Declare a whole variable, and bound it by the expression.",
            _ => "A model is linear in its variables, so apply it to data only.",
        };
        return Mistake.Habit.At(call, $"Math.{function} takes numbers, and this depends on the plan. {remedy}");
    }

    public static Problem LinqOnVariables(SyntaxNode call, string function)
    {
        var remedy = function switch
        {
            "Sum" => "Write Sum(set, item => ...).",
            "Average" => "Write Sum(set, item => ...) / set.Count.",
            _ => $"Write {function}(a, b) for two, or set.Select(item => ...).Aggregate({function}) for more.",
        };
        return Mistake.Habit.At(call, $"LINQ's .{function} takes numbers, and this depends on the plan. {remedy}");
    }

    public static Problem DropsRemainder(BinaryExpressionSyntax division) =>
        Mistake.Habit.At(division, $"'{division}' divides whole numbers, so C# drops the remainder. Write '{AsFraction(division)}'.");

    public static Problem MayDropRemainder(BinaryExpressionSyntax division) =>
        Mistake.WholeDivision.At(
            division,
            $"'{division}' divides whole numbers, so C# drops any remainder. Write '{AsFraction(division)}', "
                + $"or '(int)({division})' if that is meant."
        );

    private static string AsFraction(BinaryExpressionSyntax division) =>
        division.Right is LiteralExpressionSyntax ? $"{division}.0" : $"{division.Left} / (double){division.Right}";
}
