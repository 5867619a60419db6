namespace OcrsDsl.Scenarios;

/// <summary>Faults in finding a port or group by what was written for it.</summary>
internal static class NameFaults
{
    public const string OptionNeedsFile = "It is an option of a table file, and needs 'file' beside it.";

    public static string AdviceInTable(string text, WantedTable wanted)
    {
        var suggestion = Wording.Suggest(text, wanted.Names.Codes);
        var mayBeElsewhere = wanted.Shape.Axis != Axis.Group && Wording.Nearest(text, wanted.Names.Codes) is null;
        return mayBeElsewhere ? $"{suggestion} Add it to a port's 'aliases', or pass over such rows with 'unknown: skip'." : suggestion;
    }

    public static void BlankName(this FaultList faults, Place place, string noun) =>
        faults.Add(FaultKind.UnknownName, place, $"A {noun} is needed here, but the cell is blank.");

    public static void NameFitsSeveral(this FaultList faults, Place place, string noun, string text) =>
        faults.Add(FaultKind.UnknownName, place, $"{Wording.Quote(text)} fits more than one {noun}. Write it exactly as it is declared.");

    public static void UnknownName(this FaultList faults, Place place, string noun, string text, Func<string> advice) =>
        faults.Add(FaultKind.UnknownName, place, () => $"Unknown {noun} {Wording.Quote(text)}. {advice()}");

    public static void UnknownType(
        this FaultList faults,
        Place place,
        string text,
        string heading,
        IReadOnlyList<string> types,
        TableSource source
    )
    {
        var example = source.ExampleOfWhere(heading, $"[{string.Join(", ", types)}]");
        faults.Add(
            FaultKind.UnknownName,
            place,
            $"Unknown type {Wording.Quote(text)}. Add it to 'types' or to a type's 'aliases', or leave its rows out with {example}."
        );
    }
}
