using static System.FormattableString;

namespace OcrsDsl.Scenarios;

/// <summary>Faults in a study file. Those that return an exception end the reading, and are reported alone.</summary>
internal static class StudyFaults
{
    public static void MethodsEmptyOrRepeated(this FaultList faults, Place place) =>
        faults.Add(FaultKind.WrongShape, place, "'methods' needs at least one method, and each only once.");

    public static void AxisWithoutValues(this FaultList faults, Place place, string path) =>
        faults.Add(FaultKind.WrongShape, place, $"{Wording.Quote(path)} needs a list of values, or a mapping of named sets of overrides.");

    public static void AxisNamedLikeColumn(this FaultList faults, Scalar name) =>
        faults.Add(FaultKind.Repeated, name.Place, $"The summary has a column {name.Description} already. Give the axis another name.");

    public static void AxisValueGivenTwice(this FaultList faults, Scalar value, string path) =>
        faults.Add(FaultKind.Repeated, value.Place, $"{Wording.Quote(path)} has the value {Wording.Quote(value.Text)} twice. Keep one.");

    public static void AxisChangesExtends(this FaultList faults, Place place) =>
        faults.Add(FaultKind.UnknownKey, place, "An axis cannot change 'extends'. Write the overrides out, or share them with an anchor.");

    public static void AxisOverriddenByTypes(this FaultList faults, Place place, string dottedKey, string type) =>
        faults.Add(
            FaultKind.Assumed,
            place,
            $"Every type states its own '{dottedKey}', so the axis of that name changes nothing. "
                + $"Name a type in the axis, as in 'types.{type}.{dottedKey}'."
        );

    public static void AxisOverridden(this FaultList faults, Place place, string axis) =>
        faults.Add(
            FaultKind.Assumed,
            place,
            $"This overrides the axis {Wording.Quote(axis)}, which is above it, so some cells do not have the value that labels them."
        );

    public static void StudyWithoutMean(this FaultList faults, Place place) =>
        faults.Add(FaultKind.MissingKey, place, "A study draws demand, so its scenario needs 'demand.mean' or 'demand.history'.");

    public static ScenarioException ScenarioGivenAsStudy(Place place) =>
        FaultKind.MissingKey.Exception(
            place,
            "This is a scenario and not a study. Run it with 'ocrs solve' or 'ocrs simulate', or name it as the 'base' of a study file."
        );

    public static ScenarioException StudyGivenAsScenario(Place place) =>
        FaultKind.UnknownKey.Exception(
            place,
            "With 'base', this is a study and not a scenario. Run it with 'ocrs study', or write 'extends' to build on another scenario."
        );

    public static ScenarioException TooManyCells(Place place) =>
        FaultKind.PastLimit.Exception(place, Invariant($"The axes make more cells than the limit of {Limits.StudyCells:N0}."));

    public static ScenarioException CellsTooLarge(Place place, int count)
    {
        var cells = Wording.Count(count, "cell");
        return FaultKind.PastLimit.Exception(
            place,
            Invariant($"{cells} of this size are past the limit of {Limits.StudyValues:N0} values in a study. Split it in several.")
        );
    }
}
