using static System.FormattableString;

namespace OcrsDsl.Scenarios;

/// <summary>Faults in splitting delimited text into rows and cells.</summary>
internal static class TextTableFaults
{
    public static TableException TextHasNoSheets(Scalar sheet, TableSource source) =>
        new(FaultKind.TableLayout, sheet.Place, $"'{source.Path}' is a text table, which has no sheets. Remove 'sheet'.");

    public static TableException RowTooLong(Place place, bool hasOpenQuote)
    {
        var cause = hasOpenQuote ? " A quote in it is not closed." : "";
        return new(FaultKind.PastLimit, place, Invariant($"This row is past the limit of {Limits.RowLength:N0} characters.{cause}"));
    }

    public static TableException TooManyColumns(Place place) =>
        new(FaultKind.PastLimit, place, Invariant($"This row is past the limit of {Limits.TableColumns:N0} columns."));

    public static TableException TooManyRowsOrCells(Place place) =>
        new(
            FaultKind.PastLimit,
            place,
            Invariant($"The table is past the limit of {Limits.TableValues:N0} rows or {Limits.TableCells:N0} cells.")
        );

    public static TableException QuoteSwallowsRows(Place place) =>
        new(FaultKind.TableLayout, place, "A quote opens here and runs on over the rows below. Close it or remove it.");
}
