namespace OcrsDsl;

/// <summary>Every message of a <see cref="ModelException"/> that the language throws.</summary>
internal static class ModelFaults
{
    private const int MostVariablesNamed = 4;

    // Looking things up in a network

    public static ModelException UnknownPort(string code, IReadOnlyCollection<string> known) =>
        new($"There is no port {Wording.Quote(code)}. {Wording.Suggest(code, known)}");

    public static ModelException UnknownLane(PortCode origin, PortCode destination) => new($"There is no lane {origin}>{destination}.");

    public static ModelException UnknownGroup(string name, IReadOnlyCollection<string> known) =>
        new($"There is no group {Wording.Quote(name)}. {Wording.Suggest(name, known)}");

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

    public static ModelException DeclaredTwice(string name, string firstPart, string secondPart) =>
        new($"Both '{firstPart}' and '{secondPart}' declare '{name}'. Rename one.");

    public static ModelException TooManyMembers(string family, double count, int limit) =>
        new(Invariant($"'{family}' would have {count:N0} members, past the limit of {limit:N0}."));

    // Running a part's declarations

    public static ModelException InVariablesOf(string part, Exception cause) =>
        new($"In the variables of '{part}': {cause.Message}", cause);

    public static ModelException InRow(Label row, Exception cause) => new($"In {row}: {cause.Message}", cause);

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

    // Expressions that make no linear row

    public static ModelException NullInExpression() => new("An expression holds null. Use 0 for a term that is not there.");

    public static ModelException NotFinite() => new("A coefficient or limit is not a finite number. Look for a division by zero.");

    public static ModelException IfNeedsOneComparison() => new("If takes one comparison with <, <=, > or >=. Nest two for anything more.");

    public static ModelException NoBoundsFollow(Label row, IEnumerable<string> variables) =>
        new(
            $"In {row}: If, Max and Min need bounds, but none follows for {Wording.List(variables, MostVariablesNamed)}. "
                + "Give the variable AtLeast, AtMost or NeverAbove."
        );

    /// <summary>For an operator that the compiler refuses, should it be called all the same.</summary>
    /// <param name="misuse">The compiler's own message, from <see cref="Misuse"/>.</param>
    public static ModelException RefusedOperator(string misuse) => new(misuse);

    // Reading and trying values

    public static ModelException NoValue() => new("There is no value here. A lane with no demand, for one, has no price.");

    public static ModelException NotADecision() => new("This variable is not a decision here: it is given, or does not exist.");
}
