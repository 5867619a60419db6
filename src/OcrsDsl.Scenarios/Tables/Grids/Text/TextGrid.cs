namespace OcrsDsl.Scenarios;

/// <summary>Reads delimited text a row at a time, after finding its separator and checking its size.</summary>
internal static class TextGrid
{
    public static Grid Open(TextLines text, string path)
    {
        var sample = TextSeparator.Sample(text);
        var declared = TextSeparator.Declared(sample);
        var separator = declared ?? TextSeparator.Detect(sample);
        var height = TextTableSize.CheckedHeight(text, path, separator);

        var declarationRows = declared is null ? 0 : 1;
        var rows = Rows(text, path, separator).Skip(declarationRows);
        return new Grid(Sheet: null, separator, rows, height);
    }

    private static IEnumerable<Row> Rows(TextLines text, string path, char separator)
    {
        using var lines = text.Read().GetEnumerator();
        var splitter = new RowSplitter(lines, path, separator);
        while (splitter.Next() is { } row)
        {
            if (Array.Exists(row.Cells, cell => !cell.IsBlank))
            {
                yield return row;
            }
        }
    }
}
