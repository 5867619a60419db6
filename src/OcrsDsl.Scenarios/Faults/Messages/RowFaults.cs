using static System.FormattableString;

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
            "These digits, after a comma, were read as a cell of their own. "
                + "If they end the number before them, use a decimal point or put it in quotes."
        );

    public static void CommaSplitsNumber(this FaultList faults, Place place, string text) =>
        faults.Add(
            FaultKind.TableLayout,
            place,
            $"{Wording.Quote(text)} looks like one number that its comma splits into two cells. "
                + "Remove the comma, or put the number in quotes. If they are two, put a space after the comma."
        );

    public static void RowIsShifted(this FaultList faults, Place place, string text) =>
        faults.Add(
            FaultKind.TableLayout,
            place,
            $"{Wording.Quote(text)} stands under no heading, so 'where' may have looked at the wrong cell of this row. "
                + "Put any text that holds the separator in quotes."
        );

    public static void FailedLookupSkipped(this FaultList faults, Place place, string error) =>
        faults.Add(FaultKind.Assumed, place, $"This row holds only errors such as {Wording.Quote(error)}, and was skipped.");

    public static void LabelsCarriedDown(this FaultList faults, Place place) =>
        faults.Add(
            FaultKind.Assumed,
            place,
            "Blank labels were taken from the row above, as in a pivot table. To confirm, repeat the labels or add a row of totals."
        );

    public static void RoundTripsPassedOver(this FaultList faults, Place place) =>
        faults.Add(
            FaultKind.Assumed,
            place,
            "This row is from a port to itself, which is no lane. It was passed over, as were others like it."
        );

    public static void StatusIsCounted(
        this FaultList faults,
        Place place,
        StatusColumn column,
        IReadOnlyList<string> doubtful,
        IEnumerable<string> leftOut,
        TableSource source
    )
    {
        List<string> all = [.. leftOut.Concat(doubtful).Select(status => status == "" ? "\"\"" : status)];
        var statuses = all.Count == 1 ? all[0] : $"[{Wording.List(all)}]";
        var example = source.Example($"except: {{ {column.Heading}: {statuses} }}");
        faults.Add(
            FaultKind.Assumed,
            place,
            $"Rows with {Wording.List(doubtful.Select(Wording.Quote))} under {Wording.Quote(column.Heading)} were counted. "
                + $"Leave them out with {example}, or list the values to keep under 'where'. "
                + $"The rows kept are {RowTally.Describe(column.Counts)}."
        );
    }

    public static void ContainerCountedAsSeveral(this FaultList faults, Place place, string value, string heading, TableSource source) =>
        faults.Add(
            FaultKind.Assumed,
            place,
            $"This row has one container's number, but was counted as {value} containers, from {Wording.Quote(heading)}. "
                + $"To count each row once, write {source.Example("count: rows")}, with no 'value'."
        );

    public static void RowIsCopy(this FaultList faults, Place place, int firstLine) =>
        faults.Add(
            FaultKind.Assumed,
            place,
            Invariant(
                $"This row is a copy of line {firstLine}, reference and all, and both were counted. Check that exports do not overlap."
            )
        );

    public static void ContainerListedTwice(this FaultList faults, Place place, string number, int firstLine) =>
        faults.Add(
            FaultKind.Assumed,
            place,
            Invariant($"The container {number} is on line {firstLine} too, and was counted twice. Export each container once.")
        );

    public static void ValueMatchesNoRow(this FaultList faults, Scalar value, Scalar heading, IReadOnlyCollection<string> found) =>
        faults.Add(
            FaultKind.Assumed,
            value.Place,
            $"No row has {value.Description} under {heading.Description}. {Wording.Suggest(value.Text, found)}"
        );

    public static void ValueIsAlsoSpelt(this FaultList faults, Scalar value, Scalar heading, string other) =>
        faults.Add(
            FaultKind.Assumed,
            value.Place,
            $"Some rows have {Wording.Quote(other)} under {heading.Description}, which was not taken for {value.Description}. "
                + "If it means the same, list it too."
        );

    public static void NoRowMatchesAll(this FaultList faults, Scalar firstHeading) =>
        faults.Add(FaultKind.Assumed, firstHeading.Place, "No row meets all of 'where' together, so the table has no values.");
}
