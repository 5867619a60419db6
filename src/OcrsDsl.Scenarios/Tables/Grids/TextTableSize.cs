namespace OcrsDsl.Scenarios;

/// <summary>Refuses a text table that is too large before it is parsed.</summary>
internal static class TextTableSize
{
    // The parser holds a row several times over, and one stray quote can make a row of the whole file.
    public static void CheckRowLengths(string text, string path, char separator)
    {
        var rowStart = 0;
        var inQuotes = false;
        var quoteMayOpen = true;
        for (var i = 0; i < text.Length; i++)
        {
            var c = text[i];
            if (c == '"' && (inQuotes || quoteMayOpen))
            {
                // A doubled quote closes the text and opens it again.
                inQuotes = !inQuotes;
                quoteMayOpen = true;
            }
            else if (c != ' ')
            {
                quoteMayOpen = c == separator || c == '\n';
            }

            if (c == '\n' && !inQuotes)
            {
                rowStart = i + 1;
            }
            else if (i - rowStart >= Limits.RowLength)
            {
                throw TextTableFaults.RowTooLong(TextDecoding.PlaceOf(text, rowStart, path), inQuotes);
            }
        }
    }

    /// <summary>Counts the lines that hold anything, and checks the counts of rows, columns and cells on the way.</summary>
    public static int CheckedHeight(string text, string path, char separator)
    {
        var line = 1;
        var cells = 0L;
        var cellsInLine = 0;
        var filledLines = 0;
        var isLineFilled = false;
        foreach (var c in text)
        {
            if (c == '\n')
            {
                line++;
                cellsInLine = 0;
                isLineFilled = false;
            }
            else if (c == separator)
            {
                cells++;
                cellsInLine++;
            }
            else if (!isLineFilled && c != ' ')
            {
                filledLines++;
                isLineFilled = true;
            }

            if (cellsInLine >= Limits.TableColumns)
            {
                throw TextTableFaults.TooManyColumns(new Place(path, line, 1));
            }
        }

        if (line > Limits.TableValues || cells > Limits.TableCells)
        {
            throw TextTableFaults.TooManyRowsOrCells(Place.StartOf(path));
        }

        return filledLines;
    }
}
