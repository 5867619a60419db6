using System.Text;

namespace OcrsDsl.Scenarios;

/// <summary>Splits lines into cells, and knows where each cell starts, which CSV libraries do not say.</summary>
internal sealed class RowSplitter(IEnumerator<string> lines, string path, char separator)
{
    private readonly List<Cell> cells = [];
    private readonly StringBuilder quoted = new();
    private string line = "";
    private int lineNumber;
    private int position;
    private int widthAbove;

    /// <summary>The next row, which may be all blank; null at the end.</summary>
    public Row? Next()
    {
        if (!MoveDown())
        {
            return null;
        }

        var firstLine = lineNumber;
        widthAbove = cells.Count;
        cells.Clear();
        while (position <= line.Length)
        {
            cells.Add(ReadCell());
        }

        return new Row(path, firstLine, [.. cells]);
    }

    private bool MoveDown()
    {
        if (!lines.MoveNext())
        {
            return false;
        }

        line = lines.Current;
        lineNumber++;
        position = 0;
        return true;
    }

    private Cell ReadCell()
    {
        var start = position;
        while (position < line.Length && line[position] is ' ' or '\t' && line[position] != separator)
        {
            position++;
        }

        var isQuoted = position < line.Length && line[position] == '"';
        var textStart = isQuoted ? position + 1 : position;
        var text = Cell.Clean(isQuoted ? ReadQuoted() + ReadToSeparator() : ReadToSeparator());
        return new Cell(text, Column: (text.Length == 0 ? start : textStart) + 1);
    }

    private string ReadToSeparator()
    {
        var found = line.IndexOf(separator, position);
        var end = found < 0 ? line.Length : found;
        var text = line.Substring(position, end - position);
        position = end + 1;
        return text;
    }

    private string ReadQuoted()
    {
        var opening = new Place(path, lineNumber, position + 1);
        position++;
        quoted.Clear();
        while (!ReadToClosingQuote() && MoveDown())
        {
            quoted.Append('\n');
        }

        // A note may run over several lines. A stray quote does too, and would hide the rows it swallows.
        var text = quoted.ToString();
        if (lineNumber > opening.Line && text.Split('\n').Skip(1).Any(LooksLikeData))
        {
            throw TextTableFaults.QuoteSwallowsRows(opening);
        }

        return text;
    }

    /// <summary>Takes quoted text from this line, and says whether the quote closed in it.</summary>
    private bool ReadToClosingQuote()
    {
        while (line.IndexOf('"', position) is var quote and >= 0)
        {
            quoted.Append(line, position, quote - position);
            position = quote + 1;
            var isDoubled = position < line.Length && line[position] == '"';
            if (!isDoubled)
            {
                return true;
            }

            quoted.Append('"');
            position++;
        }

        quoted.Append(line, position, line.Length - position);
        position = line.Length;
        return false;
    }

    // An export with a row for each container may have no number in it, but its rows are all as wide.
    private bool LooksLikeData(string text)
    {
        var parts = text.Split(separator);
        var isAsWideAsRow = parts.Length == widthAbove && !text.Contains(separator + " ");
        return parts.Length > 1 && (isAsWideAsRow || parts.Any(part => SpeltNumber.IsNumber(part.Trim())));
    }
}
