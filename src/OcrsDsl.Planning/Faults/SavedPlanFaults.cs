using System.Text.Json;
using OcrsDsl.Scenarios;
using static System.FormattableString;

namespace OcrsDsl.Planning;

/// <summary>The messages of reading and comparing saved plans.</summary>
internal static class SavedPlanFaults
{
    private const string Remedy = "Name a scenario, or the plan.json that 'ocrs solve --out' writes.";

    public static ScenarioException Unreadable(string path, Exception cause) =>
        FaultKind.Unreadable.Exception(Place.StartOf(path), $"Cannot read '{path}': {cause.Message}");

    public static ScenarioException LaterFormat(string path, int format, int known) =>
        FaultKind.UnknownFormat.Exception(
            Place.StartOf(path),
            Invariant($"This plan was saved in format {format}, but this release reads format {known} only. Use a newer release.")
        );

    public static ScenarioException Damaged(string path, JsonException cause) =>
        NoPlan(new Place(path, (int)(cause.LineNumber ?? 0) + 1, (int)(cause.BytePositionInLine ?? 0) + 1));

    public static ScenarioException NoPlan(Place place) =>
        FaultKind.WrongShape.Exception(place, $"This is not a whole plan: a field is missing, cut short or of the wrong kind. {Remedy}");

    public static ScenarioException PartsMissProfit(string path) =>
        FaultKind.OutOfRange.Exception(Place.StartOf(path), $"The parts of this plan's profit do not add up to it. {Remedy}");

    public static ScenarioException OtherCurrency(string path, string own, string other) =>
        FaultKind.WrongShape.Exception(
            Place.StartOf(path),
            $"This plan is in {Wording.Quote(own)} and the other in {Wording.Quote(other)}, so their money cannot be compared."
        );
}
