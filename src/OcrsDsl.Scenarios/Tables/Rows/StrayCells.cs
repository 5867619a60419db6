namespace OcrsDsl.Scenarios;

/// <summary>Looks out for cells that a table's header does not account for, most often from a comma inside a number.</summary>
internal sealed class StrayCells(Grid grid, Layout layout)
{
    private readonly int headedWidth = HeadedWidth(layout);

    private int HeaderLength => layout.Header?.Cells.Length ?? headedWidth;

    /// <summary>The cell that shows a row to be wider than its header, which may have pushed a value into the next column.</summary>
    public int? UnheadedColumn(Row row) => layout.Values.Length == 0 ? null : UnheadedNumber(row) ?? EndOfSplitValue(row);

    /// <summary>The first filled cell of a line of text beyond the end of its header.</summary>
    public int? Overflow(Row row) => !grid.IsSheet && row.Cells.Length > HeaderLength && !row[HeaderLength].IsBlank ? HeaderLength : null;

    private static int HeadedWidth(Layout layout)
    {
        var lastColumn = layout.Header is { } header ? Math.Max(header.Filled.Last(), layout.Keys.Max()) : layout.Values.Max();
        return lastColumn + 1;
    }

    private int? UnheadedNumber(Row row)
    {
        // Nothing shifts the cells of a sheet, so a number beside a long table there is someone's working.
        if (grid.IsSheet && layout.IsLong)
        {
            return null;
        }

        for (var column = layout.Values[0]; column < row.Cells.Length; column++)
        {
            if (IsUnheaded(column) && row[column].IsNumber)
            {
                return column;
            }
        }

        return null;
    }

    private bool IsUnheaded(int column)
    {
        if (column >= headedWidth)
        {
            return true;
        }

        return !layout.IsLong && layout.Header![column].IsBlank && !layout.Keys.Contains(column);
    }

    private int? EndOfSplitValue(Row row)
    {
        if (!grid.IsCommaSeparated || !layout.IsLong || row.Cells.Length <= HeaderLength)
        {
            return null;
        }

        int?[] numbers = [layout.Values[0], layout.Side.Price];
        return numbers.Select(column => column + 1).FirstOrDefault(next => next is not null && Numbers.IsDigits(row[next.Value].Text));
    }
}
