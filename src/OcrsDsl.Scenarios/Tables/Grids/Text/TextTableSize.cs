namespace OcrsDsl.Scenarios;

/// <summary>Refuses a text table that is too large, in one quick pass over its bytes before it is parsed.</summary>
internal static class TextTableSize
{
    /// <summary>Counts the rows that hold anything, and checks the counts of rows, columns, cells and characters on the way.</summary>
    public static int CheckedHeight(TextLines text, string path, char separator)
    {
        var line = 1;
        var cells = 0L;
        var filledRows = 0;
        var start = text.Start;
        while (start < text.End)
        {
            var row = Measure(text.Bytes, start, text.End, separator);
            if (row.Length > Limits.RowLength)
            {
                throw TextTableFaults.RowTooLong(new Place(path, line, 1), row.EndsInQuotes);
            }

            if (row.Separators >= Limits.TableColumns)
            {
                throw TextTableFaults.TooManyColumns(new Place(path, line, 1));
            }

            cells += row.Separators;
            if (line > Limits.TableValues || cells > Limits.TableCells)
            {
                throw TextTableFaults.TooManyRowsOrCells(Place.StartOf(path));
            }

            filledRows += row.Length > row.Separators ? 1 : 0;
            line += row.InnerLineEnds + 1;
            start += row.Length;
            start += IsWindowsLineEnd(text.Bytes, start) ? 2 : 1;
        }

        return filledRows;
    }

    // One stray quote can make a row of the whole file, so measuring stops once a row is past the limit.
    private static RowSize Measure(byte[] bytes, int start, int end, char separator)
    {
        var stop = Math.Min(end, start + Limits.RowLength + 1);
        var separators = 0;
        var innerLineEnds = 0;
        var inQuotes = false;
        var quoteMayOpen = true;
        var at = start;
        for (; at < stop; at++)
        {
            var c = (char)bytes[at];
            if (c == separator && !inQuotes)
            {
                separators++;
                quoteMayOpen = true;
            }
            else if (c > '"')
            {
                quoteMayOpen = false;
            }
            else if (c == '"' && (inQuotes || quoteMayOpen))
            {
                // A doubled quote closes the text and opens it again.
                inQuotes = !inQuotes;
                quoteMayOpen = true;
            }
            else if (c is '\n' or '\r')
            {
                if (!inQuotes)
                {
                    break;
                }

                innerLineEnds += IsWindowsLineEnd(bytes, at) ? 0 : 1;
            }
        }

        return new RowSize(at - start, separators, innerLineEnds, inQuotes);
    }

    private static bool IsWindowsLineEnd(byte[] bytes, int at) => at + 1 < bytes.Length && bytes[at] == '\r' && bytes[at + 1] == '\n';

    private readonly record struct RowSize(int Length, int Separators, int InnerLineEnds, bool EndsInQuotes);
}
