namespace OcrsDsl.Scenarios;

/// <summary>Builds the rows of a sheet, one after another, from cells that may repeat or reach down over several rows.</summary>
internal sealed class SpannedRow(TableSource source, string sheet)
{
    private readonly List<Cell> cells = [];
    private readonly Dictionary<long, Span> spans = [];
    private long line = 1;
    private long width;
    private long filledCells;

    public bool HasBegun => width > 0;

    /// <summary>Whether a cell above reaches down into the next column.</summary>
    public bool IsNextCovered => spans.TryGetValue(width, out var span) && line <= span.LastLine;

    public void Add(Cell cell, int repeats = 1, int rowsSpanned = 1)
    {
        if (cell.IsBlank && IsNextCovered)
        {
            // A label belongs to each row that it reaches over; a number would be counted twice.
            var above = spans[width].Cell;
            Put(above.IsNumber ? cell : above, 1);
            width += repeats - 1;
            return;
        }

        if (rowsSpanned > 1)
        {
            spans[width] = new Span(cell, line + rowsSpanned - 1);
        }

        Put(cell, repeats);
    }

    /// <summary>Ends the row, and gives it as often as it repeats, unless it is blank.</summary>
    public IEnumerable<Row> Finish(int repeats = 1)
    {
        Cell[] finished = [.. cells];
        var first = line;
        line += repeats;
        filledCells += (long)finished.Length * repeats;
        cells.Clear();
        width = 0;
        if (finished.Length == 0)
        {
            return [];
        }

        if (filledCells > Limits.SheetCells || line > Limits.SheetCells)
        {
            throw WorkbookFaults.SheetTooLarge(source, line - 1, finished.Length);
        }

        return Enumerable.Range((int)first, repeats).Select(number => new Row(source.Path, number, finished, sheet));
    }

    // Blanks run on to the edge of the sheet, so they take room only once something follows them.
    private void Put(Cell cell, int repeats)
    {
        var start = width;
        width += repeats;
        if (cell.IsBlank)
        {
            return;
        }

        if (width > Limits.TableColumns)
        {
            throw TextTableFaults.TooManyColumns(new Place(source.Path, (int)Math.Min(line, int.MaxValue), 1, sheet));
        }

        while (cells.Count < width)
        {
            var content = cells.Count < start ? new Cell("", 0) : cell;
            cells.Add(content with { Column = cells.Count + 1 });
        }
    }

    private readonly record struct Span(Cell Cell, long LastLine);
}
