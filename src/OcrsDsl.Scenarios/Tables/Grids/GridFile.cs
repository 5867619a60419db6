namespace OcrsDsl.Scenarios;

/// <summary>Turns a file's bytes into grids, as a workbook or as text. The bytes decide which, and not the file's name.</summary>
internal static class GridFile
{
    /// <summary>One grid for text, one for each visible sheet, or the named sheet. None after a fault.</summary>
    public static IReadOnlyList<Grid> Open(TableSource source, SourceFiles files, FaultList faults)
    {
        var bytes = files.Open(source.Path, source.NamedAt, Limits.TableBytes, faults);
        if (bytes is null)
        {
            return [];
        }

        if (WorkbookGrids.IsWorkbook(bytes))
        {
            return new WorkbookGrids(bytes, source).Open();
        }

        if (source["sheet"] is { } sheet)
        {
            throw TextTableFaults.TextHasNoSheets(sheet, source);
        }

        var text = TextDecoding.Decode(bytes, source.Path, faults);
        return text is null ? [] : [TextGrid.Open(text, source.Path)];
    }
}
