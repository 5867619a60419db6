using static System.FormattableString;

namespace OcrsDsl.Scenarios;

/// <summary>Faults in how a scenario is divided among types of container. Each path is a <see cref="DottedPath"/>.</summary>
internal static class TypeFaults
{
    public static void TooManyTypes(this FaultList faults, Place place, int types, int ports) =>
        faults.Add(
            FaultKind.PastLimit,
            place,
            Invariant($"{types} types at {ports} ports is past the limit of {Limits.Types} types, ")
                + Invariant($"or of {Limits.PortPairTypes:N0} for ports x ports x types. Join types that are alike.")
        );

    public static void TeuIsZero(this FaultList faults, Place place, string path) =>
        faults.Add(FaultKind.OutOfRange, place, $"'{path}' is 0, but must be above 0: 1 for a 20-foot container, 2 for a 40-foot one.");

    public static void TypeNameTaken(this FaultList faults, Scalar name, string owner) =>
        faults.Add(
            FaultKind.Repeated,
            name.Place,
            $"{name.Description} already stands for the type {Wording.Quote(owner)}, as tables match types in any case. Keep one."
        );

    public static void StatedOnceForSeveralTypes(this FaultList faults, Place place, string path, IReadOnlyList<string> types) =>
        faults.Add(
            FaultKind.NotByType,
            place,
            $"'{path}' counts containers and is stated once for the types {Wording.List(types)}, so each would get all of it. "
                + $"Split it: remove it here, and give each type its part, as in 'types.{types[0]}.{path}'. "
                + "A table file may have a column of types instead."
        );

    public static void CommonKeyInType(this FaultList faults, Place place, string path, string type)
    {
        var advice = path == "adjust" ? $"Move its entries outside 'types', with 'type: {type}'." : "State it once, outside 'types'.";
        faults.Add(
            FaultKind.NotCommon,
            place,
            $"'{path}' is common to all types, so the type {Wording.Quote(type)} cannot have its own. {advice}"
        );
    }

    public static void SharedValueInType(this FaultList faults, Place place, string path, string type) =>
        faults.Add(
            FaultKind.NotCommon,
            place,
            $"'{path}' is shared by all types, so the type {Wording.Quote(type)} cannot have its own. "
                + "State it once, outside 'types', and count any room in TEU."
        );

    public static void TypeDropsSharedValue(this FaultList faults, Place place, string path, string type) =>
        faults.Add(
            FaultKind.NotCommon,
            place,
            $"This takes '{path}' away from the type {Wording.Quote(type)}, but it is shared by all types. "
                + "Leave out the !remove or !replace here, or remove the value outside 'types'."
        );

    public static void TypeRemovesPorts(this FaultList faults, Place place, string type) =>
        faults.Add(
            FaultKind.NotCommon,
            place,
            $"The ports are common to all types, so the type {Wording.Quote(type)} cannot remove one. Give it a stock of 0 there."
        );

    public static string AdviceOnUnknownPort(string code, IReadOnlyCollection<string> known) =>
        $"The ports are common to all types, and are declared outside 'types'. {Wording.Suggest(code, known)}";

    public static void OverriddenByEveryType(this FaultList faults, Place place, string path, Place own, string type) =>
        faults.Add(
            FaultKind.Assumed,
            place,
            $"'{path}' changes nothing here, since every type states its own, as on {own.SeenFrom(place)}. "
                + $"Change it in each type, as in 'types.{type}.{path}', or write !remove there."
        );

    /// <summary>A message about some of the types, but not all.</summary>
    public static string ForTypes(string message, IReadOnlyList<string> types)
    {
        var noun = types.Count == 1 ? "type" : "types";
        return $"{message} (For the {noun} {Wording.List(types)}.)";
    }
}
