namespace OcrsDsl.Scenarios;

/// <summary>Faults in telling a table's rows of data from its other rows.</summary>
internal static class RowFaults
{
    public static TableException NoRows(Row header) => new(FaultKind.TableLayout, header.PlaceOf(0), "The table has a header but no rows.");

    public static void RowSkippedAsNote(this FaultList faults, Place place, string note) =>
        faults.Add(FaultKind.Assumed, place, $"This row was skipped as a note: {Wording.Quote(note)}.");

    public static void CellUnderNoHeading(this FaultList faults, Place place, string text, bool isCommaSeparated)
    {
        var advice = isCommaSeparated
            ? "A comma inside a number splits it in two: use a decimal point, or put the number in quotes."
            : "Give its column one, or remove it.";
        faults.Add(FaultKind.TableLayout, place, $"{Wording.Quote(text)} stands under no heading. {advice}");
    }

    public static void DigitsMayEndNumber(this FaultList faults, Place place) =>
        faults.Add(
            FaultKind.Assumed,
            place,
            "These digits were read as a cell of their own, which other rows lack. "
                + "If they end the number before them, use a decimal point or put it in quotes."
        );
}
