using OcrsDsl.Scenarios;

namespace OcrsDsl;

/// <summary>What can be wrong with a file that holds a model in the text format.</summary>
internal static class SavedModelFaults
{
    private const string Remedy = "Write the file again with 'ocrs export --format text'.";

    public static ScenarioException UnknownFormat(string path) =>
        FaultKind.UnknownFormat.Exception(Place.StartOf(path), "This release reads saved models of format 1 only.");

    public static ScenarioException DamagedLine(Place place) =>
        FaultKind.Syntax.Exception(place, $"This is not a line of a saved model. {Remedy}");

    public static ScenarioException RepeatedName(Place place, string name) =>
        FaultKind.Repeated.Exception(place, $"{Wording.Quote(name)} is in the model twice. {Remedy}");
}
