using static System.FormattableString;

namespace OcrsDsl.Scenarios;

/// <summary>Faults in reading a cell as a number.</summary>
internal static class CellFaults
{
    public static void CellIsNotNumber(this FaultList faults, Place place, string what, string text) =>
        faults.Add(FaultKind.NotANumber, place, $"{what} needs a finite number, but is {Wording.Quote(text)}.");

    public static void BlankCell(this FaultList faults, Place place, string what, bool isInWorkbook)
    {
        // The errors of an .xls workbook read as blanks.
        var state = isInWorkbook ? "blank or an error" : "blank";
        faults.Add(
            FaultKind.NotANumber,
            place,
            $"{what} needs a finite number, but is {state}. A blank is never read as 0: write 0, or - for no value."
        );
    }

    public static void NumberHasTwoReadings(this FaultList faults, Place place, string text, double point, double comma, TableSource source)
    {
        var example = source.Example("decimal: point");
        faults.Add(
            FaultKind.AmbiguousNumber,
            place,
            $"{Wording.Quote(text)} could be {Numbers.Exact(point)} or {Numbers.Exact(comma)}. Say which: {example} or 'decimal: comma'."
        );
    }

    public static void MixedDecimalMarks(this FaultList faults, Place place, string withComma, string withPoint, int pointLine) =>
        faults.Add(
            FaultKind.AmbiguousNumber,
            place,
            Invariant($"{Wording.Quote(withComma)} has a decimal comma, but {Wording.Quote(withPoint)} on line {pointLine} ")
                + "has a decimal point. Use one mark throughout."
        );

    public static void CommaReadAsThousands(this FaultList faults, Place place, string text, double value, TableSource source)
    {
        var example = source.Example("decimal: comma");
        faults.Add(FaultKind.Assumed, place, $"{WasReadAs(text, value)} If the comma is a decimal mark, write {example}.");
    }

    public static void PercentReadAsShare(this FaultList faults, Place place, string text, double value, string what) =>
        faults.Add(FaultKind.Assumed, place, $"{WasReadAs(text, value)} If {what} is not a share, write the number itself.");

    public static void BrokenCell(this FaultList faults, FaultKind kind, Place place, string needed, Cell cell)
    {
        var state = cell.IsUncalculated
            ? "a formula with no saved result, as the workbook was never calculated. Open it in a spreadsheet program and save it."
            : $"an error, {Wording.Quote(cell.Text)}. Mend its formula.";
        faults.Add(kind, place, Invariant($"{needed} is needed here, but the cell in row {place.Line} holds {state}"));
    }

    public static void MixedUnits(this FaultList faults, Place place, string text, string unit, string first, int firstLine, string noun) =>
        faults.Add(
            FaultKind.AmbiguousNumber,
            place,
            Invariant($"{Wording.Quote(text)} is in {unit}, but line {firstLine} is in {first}. Use one {noun} throughout.")
        );

    public static void OtherCurrency(this FaultList faults, Place place, string text, string currency, string stated) =>
        faults.Add(
            FaultKind.AmbiguousNumber,
            place,
            $"{Wording.Quote(text)} is in {currency}, but the scenario's 'currency' is {stated}. Convert it in the file."
        );

    public static void UnitDoesNotSuit(this FaultList faults, Place place, string what, string text, CellUnit unit) =>
        faults.Add(
            FaultKind.NotANumber,
            place,
            $"{what} is not measured in {unit.Name}, but is {Wording.Quote(text)}. If another column holds it, name that with 'value'."
        );

    public static void TimeNeedsCalendar(this FaultList faults, Place place, string text, CellUnit unit) =>
        faults.Add(
            FaultKind.NotANumber,
            place,
            $"{Wording.Quote(text)} is in {unit.Name}, but the length of a period is not known. "
                + $"Add a calendar such as {PeriodFaults.CalendarExample}, or give whole periods."
        );

    public static void TeuNotConverted(this FaultList faults, Place place, string text) =>
        faults.Add(
            FaultKind.Assumed,
            place,
            $"{Wording.Quote(text)} was read as it stands. A type's own figures count containers, and not TEU."
        );

    public static void PricesMissing(this FaultList faults, Place first, int rows) =>
        faults.Add(
            FaultKind.Assumed,
            first,
            $"The price is blank or missing in {Wording.Count(rows, "row")}, first here. "
                + "Their containers count as demand, but not towards the price."
        );

    public static void PriceOfZeroCounted(this FaultList faults, Place first) =>
        faults.Add(
            FaultKind.Assumed,
            first,
            "This price of 0, and any like it, lowered the going price. If it stands for a price that is not known, write - in its place."
        );

    private static string WasReadAs(string text, double value) =>
        $"{Wording.Quote(text)} was read as {Numbers.Exact(value)}, and others like it too.";
}
