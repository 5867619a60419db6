namespace OcrsDsl.Scenarios;

/// <summary>Faults in reading a cell as a number or a period.</summary>
internal static class CellFaults
{
    public static void CellIsNotNumber(this FaultList faults, Place place, string what, string text) =>
        faults.Add(FaultKind.NotANumber, place, $"{what} needs a finite number, but is {Wording.Quote(text)}.");

    public static void BlankCell(this FaultList faults, Place place, string what, bool isInWorkbook)
    {
        var state = isInWorkbook ? "blank, an error or a formula with no saved result" : "blank";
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

    public static void MixedCurrencies(this FaultList faults, Place place, string text, char sign, char firstSign, int firstLine) =>
        faults.Add(
            FaultKind.AmbiguousNumber,
            place,
            Invariant($"{Wording.Quote(text)} is in {sign}, but line {firstLine} is in {firstSign}. Use one currency throughout.")
        );

    public static void PeriodOutsideHorizon(this FaultList faults, Place place, string label, int periods) =>
        faults.Add(
            FaultKind.OutOfRange,
            place,
            Invariant($"The period is {Wording.Quote(label)}, but must be a whole number from 1 to {periods}.")
        );

    private static string WasReadAs(string text, double value) =>
        $"{Wording.Quote(text)} was read as {Numbers.Exact(value)}, and others like it too.";
}
