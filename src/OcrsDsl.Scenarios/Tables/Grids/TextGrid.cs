namespace OcrsDsl.Scenarios;

/// <summary>Reads delimited text, finding its separator and the position of every cell.</summary>
internal static class TextGrid
{
    public static Grid Open(string text, string path)
    {
        var sample = TextSeparator.Sample(text);
        var declared = TextSeparator.Declared(sample);
        var separator = declared ?? TextSeparator.Detect(sample);

        TextTableSize.CheckRowLengths(text, path, separator);
        var height = TextTableSize.CheckedHeight(text, path, separator);

        var declarationRows = declared is null ? 0 : 1;
        var rows = Rows(text, path, separator).Skip(declarationRows);
        return new Grid(Sheet: null, separator, rows, height);
    }

    private static IEnumerable<Row> Rows(string text, string path, char separator)
    {
        using var reader = CellReaders.ForText(text, separator);
        var cursor = new CellCursor(text, separator);
        var cells = new List<Cell>();
        while (!cursor.IsAtEnd && reader.Read())
        {
            cells.Clear();
            var lineBreaks = 0;
            for (var i = 0; i < reader.FieldCount; i++)
            {
                if (reader.GetValue(i) is not string field)
                {
                    break;
                }

                if (field.IndexOf('\n') >= 0)
                {
                    lineBreaks += LineBreaksOfNote(field, separator, new Place(path, cursor.Line, cursor.Column));
                }

                cells.Add(cursor.Pass(Cell.Clean(field)));
            }

            if (cells.Exists(cell => !cell.IsBlank))
            {
                yield return new Row(path, cursor.Line, [.. cells]);
            }

            cursor.MoveDown(lineBreaks + 1);
        }
    }

    // A note may run over several lines. A stray quote does too, and would hide the rows it swallows.
    private static int LineBreaksOfNote(string field, char separator, Place place)
    {
        var lines = field.Split('\n');
        if (lines.Skip(1).Any(line => LooksLikeData(line, separator)))
        {
            throw TextTableFaults.QuoteSwallowsRows(place);
        }

        return lines.Length - 1;
    }

    private static bool LooksLikeData(string line, char separator)
    {
        var parts = line.Split(separator);
        return parts.Length > 1 && parts.Any(part => SpeltNumber.IsNumber(part.Trim()));
    }
}
