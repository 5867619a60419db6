using OcrsDsl.Scenarios;
using static System.FormattableString;

namespace OcrsDsl.Planning;

/// <summary>The messages of choosing, saving and resuming a study's cells.</summary>
internal static class CellFaults
{
    public static UsageException FilterLacksAxis(string item) => new($"--only needs AXIS=VALUE, but has {Wording.Quote(item)}.");

    public static UsageException UnknownAxis(string axis, IReadOnlyList<string> axes) =>
        new($"The study has no axis {Wording.Quote(axis)}. {Wording.Suggest(axis, axes)}");

    public static UsageException UnknownValue(string axis, string value, IEnumerable<string> values) =>
        new($"The axis {Wording.Quote(axis)} has no value {Wording.Quote(value)}. It has: {Wording.List(values)}.");

    public static UsageException NoCellMatches() => new("No cell of the study has all the values that --only names.");

    public static NoPlanException Unfinished() => new("It has not finished. Run the study again to resume it.", isInfeasible: false);

    public static ScenarioException LaterFormat(string path, int format, int known)
    {
        var cause = Invariant($"This cell was saved in format {format}, but this release reads format {known} only.");
        return FaultKind.UnknownFormat.Exception(Place.StartOf(path), $"{cause} Use a newer release, or another folder.");
    }
}
