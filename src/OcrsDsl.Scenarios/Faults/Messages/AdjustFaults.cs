using static System.FormattableString;

namespace OcrsDsl.Scenarios;

/// <summary>Faults in the entries of <c>adjust</c>.</summary>
internal static class AdjustFaults
{
    public static void NotOneOperation(this FaultList faults, Place place) =>
        faults.Add(
            FaultKind.Adjustment,
            place,
            "An entry of 'adjust' needs exactly one of 'set', 'add' and 'times'. To make two changes, write two entries."
        );

    public static void LastBeforeFirst(this FaultList faults, Place place) =>
        faults.Add(FaultKind.Adjustment, place, "'last' is before 'first', so this entry of 'adjust' covers no period. Swap them.");

    public static void ChoiceDoesNotSuit(this FaultList faults, Adjustment adjustment, string choice, IEnumerable<string> choices)
    {
        var offered = Wording.List(choices.Select(Wording.Quote));
        var advice = offered == "" ? "Remove it." : $"Remove it, or choose with {offered}.";
        var place = adjustment.Written[choice]!.Place;
        faults.Add(FaultKind.Adjustment, place, $"'{choice}' cannot choose among the values of '{adjustment.Key}'. {advice}");
    }

    public static void NothingToAdjust(this FaultList faults, Adjustment adjustment, IReadOnlyCollection<string> keys)
    {
        var advice = adjustment.Key.Split('.') switch
        {
            ["demand", "history"] => "Adjust the 'demand.mean' or 'demand.stddev' that it gives.",
            ["rules", ..] when !keys.Any(key => key.StartsWith("rules.", StringComparison.Ordinal)) =>
                "State the parameter under 'rules' first; {} gives it no values.",
            _ => Wording.Suggest(adjustment.Key, keys),
        };
        var place = adjustment.Written["key"]!.Place;
        faults.Add(FaultKind.Adjustment, place, $"The scenario has no numbers under {Wording.Quote(adjustment.Key)} to adjust. {advice}");
    }

    public static void AdjustmentMatchesNothing(this FaultList faults, Adjustment adjustment) =>
        faults.Add(
            FaultKind.Adjustment,
            adjustment.Place,
            $"This entry of 'adjust' matches nothing: '{adjustment.Key}' has no value for what it chooses. "
                + "Check its ports and types, and that its periods lie in the horizon; or remove it."
        );

    public static void AdjustmentHasPassed(this FaultList faults, Adjustment adjustment) =>
        faults.Add(
            FaultKind.Assumed,
            adjustment.Place,
            $"This entry of 'adjust' ended before period 1, so it was dropped and leaves '{adjustment.Key}' as it is. "
                + "Remove it, or check its dates if it is still to come."
        );

    public static void AdjustedByPercentage(this FaultList faults, Adjustment adjustment, double percent)
    {
        var share = percent / 100;
        var direction = percent < 0 ? "fall" : "rise";
        var advice = Invariant($"For a {direction} of {Math.Abs(percent):G12}%, write 'times: {1 + share:G12}'.");
        if (adjustment.Operation == Adjustment.Times && percent > 0)
        {
            advice += Invariant($" For {percent:G12}% of the value, write the fraction, 'times: {share:G12}'.");
        }

        var message = $"'adjust.{adjustment.Operation}' needs a finite number, but is {adjustment.Amount.Description}. {advice}";
        faults.Add(FaultKind.NotANumber, adjustment.Amount.Place, message);
    }

    public static void NoValueForOtherTimes(this FaultList faults, Adjustment adjustment, string name) =>
        faults.Add(
            FaultKind.Adjustment,
            adjustment.Place,
            $"'{adjustment.Key}' has no value for {name}, so it cannot be set for part of the horizon. "
                + "Give it one for the whole horizon first, in the table or in an entry above this."
        );

    public static void AdjustedOutOfRange(this FaultList faults, Adjustment adjustment, string name, double value, NumberShape range)
    {
        var of = name == "" ? "" : " of " + name;
        faults.NumberOutOfRange(adjustment.Amount.Place, $"After this entry of 'adjust', '{adjustment.Key}'{of}", value, range);
    }

    public static void AdjustedForEachType(this FaultList faults, Adjustment adjustment) =>
        faults.Add(
            FaultKind.Assumed,
            adjustment.Amount.Place,
            $"'{adjustment.Key}' counts containers, and each type gets all of this number. Say which with 'type'."
        );

    public static void AdjustedMeanIsNotPlanned(this FaultList faults, Place place) =>
        faults.Add(
            FaultKind.Assumed,
            place,
            "'demand.series' is used in place of the mean, so this changes only what is drawn. To change a plan, adjust 'demand.series'."
        );

    public static void CostMovesDemand(this FaultList faults, Place place, string lane) =>
        faults.Add(
            FaultKind.Assumed,
            place,
            $"This cost also moves the demand curve of {lane}, which has no going price: "
                + "dearer shipping then raises demand and profit. To hold demand still, give lanes a 'market.price'."
        );
}
