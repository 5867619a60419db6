using static System.FormattableString;

namespace OcrsDsl.Scenarios;

/// <summary>Faults in the values of a rule's parameters. Unknown and missing ones are <see cref="KeyFaults"/>.</summary>
internal static class RuleFaults
{
    public static void RuleGivenNoParameter(this FaultList faults, Place place, RuleSchema rule)
    {
        var parameters = Wording.List(rule.Shape.Names);
        faults.Add(FaultKind.Assumed, place, $"The rule '{rule.Name}' is given none of {parameters}, so it may bind nothing.");
    }

    public static void NeededParameterNotGiven(this FaultList faults, Place place, string path, ParameterSchema needed) =>
        faults.Add(FaultKind.RuleParameter, place, Wording.Described($"'{path}' needs '{needed.Name}' beside it. Add it", needed.Summary));

    public static void ParameterHasNoUse(this FaultList faults, Place place, string path, ParameterSchema user) =>
        faults.Add(
            FaultKind.Assumed,
            place,
            Wording.Described($"'{path}' may change nothing without '{user.Name}' beside it", user.Summary)
        );

    public static void NeededValueNotGiven(this FaultList faults, Place place, string path, string entry, ParameterSchema needed) =>
        faults.Add(
            FaultKind.RuleParameter,
            place,
            Wording.Described(
                $"'{path}' is given for {entry}, but '{needed.Name}' is not. Remove the entry, or add one there",
                needed.Summary
            )
        );

    public static void ListAddsUpToTooMuch(this FaultList faults, Place place, string what, double sum, double most)
    {
        // Enough digits to show any excess that is refused, and too few to show the noise of adding.
        var total = Invariant($"{sum:G12}");
        faults.Add(
            FaultKind.OutOfRange,
            place,
            $"{Wording.Quote(what)} adds up to {total}, but may add up to at most {Numbers.Exact(most)}. Lower some of its numbers."
        );
    }

    public static void ListedTwice(this FaultList faults, Place place, string what, string item) =>
        faults.Add(FaultKind.Repeated, place, $"{Wording.Quote(what)} lists {item} twice. Keep one.");

    public static void RequiredListIsEmpty(this FaultList faults, Place place, string what) =>
        faults.Add(FaultKind.Assumed, place, $"{Wording.Quote(what)} is an empty list. Check that nothing was left out.");

    public static void ParameterNamesNoLane(this FaultList faults, Place place, string what, string lane) =>
        faults.Add(
            FaultKind.NoSuchLane,
            place,
            $"{Wording.Quote(what)} names {lane}, but that lane has no sailing time. "
                + "Add it to 'sailing_time' and 'cost', or remove it here."
        );

    public static void ParameterLacksPeriod(this FaultList faults, Place place, string path, string entry, int period) =>
        faults.Add(
            FaultKind.Assumed,
            place,
            Invariant($"'{path}' has no row for {entry} in period {period}. Periods left out were read as 0; write them in to confirm.")
        );
}
