using static System.FormattableString;

namespace OcrsDsl.Scenarios;

/// <summary>Faults in opening a workbook and in choosing its sheet.</summary>
internal static class WorkbookFaults
{
    public static TableException Damaged(TableSource source) =>
        new(
            FaultKind.Unreadable,
            source.NamedAt,
            $"Cannot read '{source.Path}' as a workbook: it is damaged, protected or of another kind. " + "Save it again as .xlsx or CSV."
        );

    public static TableException UnpacksTooLarge(TableSource source)
    {
        var whole = Limits.Megabytes(Limits.UnpackedWorkbookBytes);
        var text = Limits.Megabytes(Limits.WorkbookTextBytes);
        return new(
            FaultKind.PastLimit,
            source.NamedAt,
            $"'{source.Path}' unpacks past the limit of {whole}, or {text} of text or styles. Save the sheet as CSV."
        );
    }

    public static TableException SheetTooLarge(TableSource source, long rows, long columns) =>
        new(
            FaultKind.PastLimit,
            source.NamedAt,
            Invariant($"A sheet of '{source.Path}' spans {rows:N0} rows by {columns:N0} columns, ")
                + Invariant($"past the limit of {Limits.SheetCells:N0} cells.")
        );

    public static TableException NoSuchSheet(Scalar named, TableSource source, IReadOnlyCollection<string> sheets)
    {
        var suggestion = Wording.Suggest(named.Text, sheets);
        return new(FaultKind.TableLayout, named.Place, $"'{source.Path}' has no sheet {named.Description}. {suggestion}");
    }

    public static TableException SeveralSheetsFit(TableSource source, string keyPath, IReadOnlyList<string> sheets)
    {
        var listed = Wording.List(sheets.Select(Wording.Quote));
        var example = source.Example("sheet: " + sheets[0]);
        return new(FaultKind.TableLayout, source.NamedAt, $"Any of the sheets {listed} could hold '{keyPath}'. Name one: {example}.");
    }

    public static void OtherSheetHasData(this FaultList faults, TableSource source, string keyPath, string chosen, string other)
    {
        var example = source.Example("sheet: " + chosen);
        faults.Add(
            FaultKind.Assumed,
            source.NamedAt,
            $"'{keyPath}' was read from the sheet {Wording.Quote(chosen)}, and not from {Wording.Quote(other)}. Confirm it with {example}."
        );
    }

    public static TableException TooLarge(TableSource source) =>
        new(
            FaultKind.PastLimit,
            source.NamedAt,
            $"'{source.Path}' is larger than the limit of {Limits.Megabytes(Limits.WorkbookBytes)} for a workbook. Save the sheet as CSV."
        );
}
