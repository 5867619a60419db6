using Microsoft.CodeAnalysis;

namespace OcrsDsl.Generators;

/// <summary>The messages for a class or method that is not written as the language needs.</summary>
internal static class FormMistakes
{
    // Classes

    public static Problem ClassCannotBeExtended(INamedTypeSymbol type) =>
        At(
            type,
            $"Write 'partial class {type.Name}' directly in a namespace, with one of [ModelPart], [Rule] and [Formulation]. "
                + "It cannot be static, abstract or generic."
        );

    public static Problem ClassIsNotMarked(INamedTypeSymbol type) =>
        At(type, $"{type.Name} has declarations, but is in no model. Mark it [Rule], or [ModelPart] if a formulation lists it.");

    public static Problem SeveralConstructors(INamedTypeSymbol type) =>
        At(type, $"{type.Name} has several constructors, but a model must know which to call. Keep one.");

    public static Problem StrangerInConstructor(IParameterSymbol parameter) =>
        At(
            parameter,
            $"'{parameter.Name}' is a {parameter.Type.Name}, but a constructor can ask only for the Network and other parts. "
                + "Declare data as a [Parameter] of a rule."
        );

    // Formulations

    public static Problem ListsNoPart(INamedTypeSymbol formulation, INamedTypeSymbol listed) =>
        At(
            formulation,
            $"{listed.Name} is not marked [ModelPart], so {formulation.Name} cannot list it. A rule is switched on by a scenario instead."
        );

    public static Problem LacksPart(INamedTypeSymbol formulation, INamedTypeSymbol part, ITypeSymbol need) =>
        Mistake.MissingPart.At(
            formulation,
            $"{part.Name} needs {need.Name}, which {formulation.Name} does not list. Add typeof({need.Name}) to its [Formulation]."
        );

    public static Problem PricesFromNoSetter(INamedTypeSymbol formulation, INamedTypeSymbol source) =>
        At(formulation, $"PricesFrom needs a formulation that sets its own prices, but {source.Name} is not one.");

    // Methods

    public static Problem TwoRoles(IMethodSymbol method, MemberRole first, MemberRole second) =>
        At(method, $"{method.Name} is marked as both a {first} and a {second}. Keep one.");

    public static Problem WrongMethod(IMethodSymbol method, MemberRole role, bool isOpen)
    {
        var name = method.Name;
        var form = role switch
        {
            MemberRole.Variable => $"'public partial Variable {name}(...);'",
            MemberRole.Parameter => $"'public partial double {name}(...);'. It may also return int, bool, an enum, a Port or a Lane, "
                + "or an IReadOnlyList of double, int, Port or Lane",
            MemberRole.Set => $"'private partial IReadOnlyList<T> {name}();', where T is a class that derives from SetMember",
            MemberRole.Definition when isOpen => $"'public partial Linear {name}(...);' when it is open",
            MemberRole.Definition => $"'public Linear {name}(...) => ...;'",
            MemberRole.Constraint => $"'private Relation {name}(...) => ...;'",
            _ => $"'private Linear {name}(...) => ...;' or 'Quadratic'",
        };
        return At(method, $"Write a [{role}] as {form}.");
    }

    public static Problem InNoModel(IMethodSymbol method)
    {
        var attributes = method.ReturnType.Name switch
        {
            "Linear" => "[Cost] or [Revenue] if it is money, or [AddsTo] if it adds to an open definition such as Flows.OtherArrivals",
            "Quadratic" => "[Cost] or [Revenue]",
            _ => "[Constraint]",
        };
        return At(
            method,
            $"{method.Name} has no attribute and nothing calls it, so it is in no model. Mark it {attributes}. Otherwise remove it."
        );
    }

    public static Problem PoolsOutsideConstraint(SyntaxNode call) =>
        Mistake.WrongForm.At(
            call,
            "Teu and AllTypes make one row for all container types, so write them in a [Constraint] itself. Money adds up over types anyway."
        );

    // Parameters

    public static Problem ParameterOutsideRule(IMethodSymbol method) =>
        At(method, $"Scenarios give parameters under 'rules', so {method.Name} must be in a class marked [Rule].");

    public static Problem IntWithoutDefault(IMethodSymbol method) =>
        At(method, $"An int cannot be missing, so {method.Name} needs a Default for what a scenario leaves out.");

    public static Problem PlaceThatCannotBeNull(IMethodSymbol method) =>
        At(method, $"A scenario may leave {method.Name} out, so let it return '{method.ReturnType.Name}?'.");

    public static Problem DefaultOfNoNumber(IMethodSymbol method) =>
        At(
            method,
            $"Only a number has a Default. Make {method.Name} Optional: a flag is then false, a choice its first, and a list empty."
        );

    public static Problem NeedsNoParameter(IMethodSymbol method, string needed) =>
        At(method, $"Needs lists other parameters of {method.ContainingType.Name}, but {needed} is not one.");

    // Settings

    public static Problem WrongSetting(IMethodSymbol method, string setting, string returns)
    {
        var number = setting is "Where" or "Given" or "Usually" ? "" : "a number, or ";
        var member = $"nameof a member of {method.ContainingType.Name} that returns {returns}";
        return At(method, $"{setting} of {method.Name} needs {number}{member} and takes only indices of {method.Name}.");
    }

    public static Problem BeforeStartWithoutPeriod(IMethodSymbol variable) =>
        At(variable, $"BeforeStart needs exactly one Period among the indices of {variable.Name}. Remove it.");

    public static Problem ElsewhereWithoutWhere(IMethodSymbol variable) =>
        At(variable, $"Elsewhere says what {variable.Name} is where Where is false. Add Where, or remove Elsewhere.");

    public static Problem SettingsOfClosedDefinition(IMethodSymbol definition) =>
        At(definition, $"Usually and GrowsFleet are settings of an open definition. Add Open = true to {definition.Name}, or remove them.");

    // Units

    public static Problem UnitsDisagree(SyntaxNode node, string firstName, Unit first, string secondName, Unit second) =>
        Mistake.Units.At(
            node,
            $"Units do not agree: {firstName} is in {Spoken(first)} and {secondName} in {Spoken(second)}. "
                + "Look for a missing or extra factor, or a wrong Unit; a number that has a unit needs [Parameter] or [Quantity]."
        );

    private static string Spoken(Unit unit) => unit == Unit.One ? "no unit" : $"'{unit}'";

    private static Problem At(ISymbol symbol, string message) => Mistake.WrongForm.At(symbol, message);
}
