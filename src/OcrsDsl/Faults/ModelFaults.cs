using OcrsDsl.Generated;
using OcrsDsl.Scenarios;
using static System.FormattableString;

namespace OcrsDsl;

/// <summary>Every message of a <see cref="ModelException"/> that the language throws.</summary>
internal static class ModelFaults
{
    private const int MostVariablesNamed = 4;

    // Looking things up in a network

    public static ModelException Unknown(string kind, string name, IReadOnlyCollection<string> known) =>
        new($"There is no {kind} {Wording.Quote(name)}. {Wording.Suggest(name, known)}");

    public static ModelException UnknownLane(PortCode origin, PortCode destination) => new($"There is no lane {origin}>{destination}.");

    public static ModelException NoGroups(Port port) => new($"{port} is in no group, since the scenario has no 'groups'.");

    public static ModelException SeveralSeasons() =>
        new("This scenario has a price for each season, so a lane has no only price. Say which season is meant.") { IsAboutSeasons = true };

    public static ModelException TypeNotNamed(string example) =>
        new($"This scenario has container types. Say which is meant, as in plan.OfType(\"{example}\").");

    public static ModelException UnknownPeriod(int number, int periods) =>
        new(Invariant($"There is no period {number}: the horizon runs from 1 to {periods}."));

    public static ModelException DemandOutsideHorizon(Lane lane, Period period, int periods) =>
        new(Invariant($"Demand on {lane} is not known in period {period}, which is outside 1 to {periods}."));

    // Putting parts together

    public static ModelException UnknownRule(string name, IReadOnlyCollection<string> known) =>
        new($"The rule {Wording.Quote(name)} is not known. {Wording.Suggest(name, known)}");

    public static ModelException PartNotInModel(string part, string model) =>
        new($"The {model} model of this scenario does not have '{part}'.");

    public static ModelException NeededPartNotInModel(string asker, string part, string model) =>
        new($"'{asker}' needs '{part}', which the {model} model does not have. Use a model that has it, or switch the rule off.")
        {
            UnfitPart = asker,
        };

    public static ModelException PartsInCircle(IEnumerable<string> parts) =>
        new($"The parts {Wording.List(parts)} ask for each other in a circle.");

    public static ModelException DeclaredTwice(Declaration second, string firstPart, string secondPart) =>
        Located(second, $"Both '{firstPart}' and '{secondPart}' declare '{second.Name}'. Rename one.");

    public static ModelException ReplacedTwice(Change first, Change second) =>
        Located(
            second.Declaration,
            $"Both '{first.Part.Name}' and '{second.Part.Name}' replace '{second.Target.Name}' of '{second.TargetPart.Name}'. "
                + "Switch one off, or write one rule that does both."
        );

    public static ModelException SetNotDeclared(Type member) =>
        new($"No rule here declares the set of {member.Name}. Declare it with [Set], or ask for the rule that does in the constructor.");

    public static ModelException SetDeclaredTwice(Type member) =>
        new($"Two sets have members of the class {member.Name}. Give each its own.");

    public static ModelException TooManyMembers(string family, double count, int limit) =>
        new(Invariant($"'{family}' would have {count:N0} members, past the limit of {limit:N0}."));

    // Running a part's declarations

    /// <summary>The bodies are the user's code, so whatever they throw is a fault in a declaration, unless it already says which.</summary>
    public static bool IsInDeclaration(Exception exception) =>
        exception is not (OutOfMemoryException or ModelException { Fault: not null } or ModelException { UnfitPart: not null });

    public static ModelException InVariablesOf(PartType part, Exception cause)
    {
        var first = part.Declarations.OrderBy(declaration => declaration.Role != Role.Variable).FirstOrDefault();
        return Located(first, $"In the variables of '{part.Name}': {Reason(part, cause)}", cause);
    }

    public static ModelException InRow(PartType part, Label row, Exception cause) =>
        Located(row.Family?.Declaration, $"In {row}: {Reason(part, cause)}", cause);

    public static ModelException InTerm(Change change, object[] at, Exception cause) =>
        Located(change.Declaration, $"In {Label.Spelt(change.Declaration.Name, at)}: {Reason(change.Part, cause)}", cause);

    public static ModelException ReadsItsOwnTarget(Change change) =>
        Located(change.Declaration, $"'{change.Declaration.Name}' reads '{change.Target.Name}', of which it is a part, without end.");

    public static ModelException ReadOutsideHorizon(string family, int period, int periods) =>
        new(Invariant($"'{family}' is read in period {period}, outside 1 to {periods}. Return null for such periods."));

    public static ModelException VariableReadBeforeStart(string variable, int period, int periods) =>
        new(
            Invariant($"'{variable}' is read in period {period}, outside 1 to {periods}. ")
                + "Return null for such periods, or say what it is with BeforeStart."
        );

    public static ModelException EndlessRecursion() =>
        new("A method calls itself from period to period without end. Stop it at the edge of the horizon, as with t.Number < 1.");

    // Values that are not there

    public static ModelException GapInSum() =>
        new("A Sum reads a parameter or variable where it has no value. Give the parameter a Default, or sum over a smaller set.");

    public static ModelException GapInRow(string parameter) =>
        new($"'{parameter}' has a value for only some of what this row reads. Give the missing values, or give the parameter a Default.");

    public static ModelException GapOnOneSide() =>
        new("One side of & reads a value that is not there, and the other does not. Declare the two sides as two constraints.");

    // Rows for all container types

    public static ModelException SharedRowIsNoComparison() =>
        new("A row for all container types takes only <=, >= and ==, joined by &. Put If and Whole in a constraint of their own.");

    public static ModelException SharedRowHasMaximum() =>
        new("In a row for all container types, a Max or Min must stand inside Teu(...) or AllTypes(...).");

    public static ModelException SharedRowHasOwnVariable(string variable) =>
        new(
            $"This row is for all container types, but each type has its own '{variable}'. If it is one decision for all of them, "
                + "declare it with [Variable(Shared = true)]. To add up those of the types, put it inside Teu(...) or AllTypes(...)."
        );

    public static ModelException SharedRowDiffersByType() =>
        new("A row for all container types needs the same limit in each. Mark its parameters and sets Shared.");

    // Variables and money for all container types

    public static ModelException SharedVariableDiffersByType(Declaration variable) =>
        Located(
            variable,
            $"'{variable.Name}' is shared, so every container type must give it the same members, bounds and other settings. "
                + "Mark the sets and parameters that it reads Shared, and read no data of one type."
        );

    public static ModelException SharedVariableIsPooled(string variable) =>
        new($"'{variable}' is shared, so Teu(...) or AllTypes(...) would count it once for each container type. Move it outside them.");

    public static ModelException OwnMoneyHasSharedTerm(string variable, Role role) =>
        new(
            $"'{variable}' is shared, but this money would be counted once for each container type. "
                + $"Declare the money of shared variables on its own, with [{role}(Shared = true)]."
        );

    public static ModelException SharedMoneyHasOwnVariable(string variable) =>
        new(
            $"This money is counted once for all container types, but each type has its own '{variable}'. "
                + "Mark that variable Shared, or move its term to a revenue or cost that is not."
        );

    public static ModelException SharedMoneyDiffersByType() =>
        new("Money that is counted once for all container types must be the same in each. Mark its parameters and sets Shared.");

    // Expressions that make no linear row

    public static ModelException NullInExpression() => new("An expression holds null. Use 0 for a term that is not there.");

    public static ModelException NotFinite() => new("A coefficient or limit is not a finite number. Look for a division by zero.");

    public static ModelException IfNeedsOneComparison() => new("If takes one comparison with <, <=, > or >=. Nest two for anything more.");

    public static ModelException DistanceNotPositive() => new("The byAtLeast of an If must be a number above 0.");

    public static ModelException NoBoundsFollow(Label row, IEnumerable<string> variables) =>
        Located(
            row.Family.Declaration,
            $"In {row}: If, Max and Min need bounds, but none follows for {Wording.List(variables, MostVariablesNamed)}. "
                + "Give the variable AtLeast, AtMost or NeverAbove."
        );

    /// <summary>For an operator that the compiler refuses, should it be called all the same.</summary>
    /// <param name="misuse">The compiler's own message, from <see cref="Misuse"/>.</param>
    public static ModelException RefusedOperator(string misuse) => new(misuse);

    // Reading and trying values

    public static ModelException NoValue() => new("There is no value here. A lane with no demand, for one, has no price.");

    public static ModelException NotADecision() => new("This variable is not a decision here: it is given, or does not exist.");

    private static ModelException Located(Declaration? declaration, string message, Exception? cause = null) =>
        new(message, cause) { Fault = BuildFaults.At(declaration, message, cause) };

    private static string Reason(PartType part, Exception cause) =>
        cause is ModelException { IsAboutSeasons: true }
            ? $"'{part.Name}' reads a lane's only price, but this scenario has one for each season. "
                + "Give its declarations a Season, and read Price(lane, season)."
            : cause.Message;
}
