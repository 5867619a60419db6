namespace OcrsDsl.Scenarios;

/// <summary>A sheet of a workbook in any format.</summary>
/// <param name="Name">The name on its tab.</param>
/// <param name="IsVisible">Whether the tab is shown.</param>
/// <param name="Rows">Its rows, read afresh by each enumeration.</param>
internal sealed record SheetTab(string Name, bool IsVisible, IEnumerable<Row> Rows)
{
    /// <summary>The sheet that the scenario names, or else every visible one.</summary>
    public static IReadOnlyList<Grid> Choose(List<SheetTab> sheets, TableSource source)
    {
        if (source["sheet"] is not { } named)
        {
            return [.. sheets.Where(sheet => sheet.IsVisible).Select(sheet => sheet.ToGrid(source))];
        }

        var chosen = sheets.Find(sheet => string.Equals(sheet.Name.Trim(), named.Text, StringComparison.OrdinalIgnoreCase));
        if (chosen is null)
        {
            throw WorkbookFaults.NoSuchSheet(named, source, sheets.ConvertAll(sheet => sheet.Name));
        }

        return [chosen.ToGrid(source)];
    }

    // A damaged workbook surfaces as almost any exception of the zip, XML or Excel readers.
    public static T Guarded<T>(TableSource source, Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception e) when (e is not TableException)
        {
            throw WorkbookFaults.Damaged(source);
        }
    }

    private Grid ToGrid(TableSource source) => new(Name, Separator: null, GuardedRows(source));

    private IEnumerable<Row> GuardedRows(TableSource source)
    {
        using var rows = Rows.GetEnumerator();
        Func<bool> moveNext = rows.MoveNext;
        while (Guarded(source, moveNext))
        {
            yield return rows.Current;
        }
    }
}
