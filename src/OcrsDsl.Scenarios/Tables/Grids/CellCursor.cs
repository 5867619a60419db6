namespace OcrsDsl.Scenarios;

/// <summary>Follows the parser through delimited text, as the parser does not say where it found a cell.</summary>
internal sealed class CellCursor(string text, char separator)
{
    private int lineStart;
    private int lineEnd = EndOfLine(text, 0);
    private int position;

    public int Line { get; private set; } = 1;

    public int Column => position - lineStart + 1;

    public bool IsAtEnd => lineStart >= text.Length;

    /// <summary>Moves past the next cell of the line. A cell that is not there letter for letter is placed where the cursor was.</summary>
    public Cell Pass(string cellText)
    {
        var column = Column;
        var start = cellText.Length == 0 ? -1 : text.IndexOf(cellText, position, lineEnd - position, StringComparison.Ordinal);
        if (start >= 0)
        {
            column = start - lineStart + 1;
            position = start + cellText.Length;
        }

        var nextSeparator = text.IndexOf(separator, position, lineEnd - position);
        position = nextSeparator >= 0 ? nextSeparator + 1 : lineEnd;
        return new Cell(cellText, column);
    }

    public void MoveDown(int lines)
    {
        for (var i = 0; i < lines; i++)
        {
            lineStart = lineEnd + 1;
            lineEnd = EndOfLine(text, Math.Min(lineStart, text.Length));
        }

        Line += lines;
        position = lineStart;
    }

    private static int EndOfLine(string text, int start)
    {
        var end = text.IndexOf('\n', start);
        return end >= 0 ? end : text.Length;
    }
}
