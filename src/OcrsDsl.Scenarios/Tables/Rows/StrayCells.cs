namespace OcrsDsl.Scenarios;

/// <summary>Looks out for cells that a table's header does not account for, most often from a comma inside a number.</summary>
internal sealed class StrayCells(Grid grid, Layout layout)
{
    private readonly int headedWidth = HeadedWidth(layout);
    private readonly int afterValue = layout.Values[0] + 1;
    private bool someRowEndsAtValue;
    private Place? firstDigitsAfterValue;

    /// <summary>
    /// Digits among the observed rows that may be the end of a number. Where rows may end at their value, a row's
    /// length cannot show that a comma split one.
    /// </summary>
    public Place? SuspectedSplit => someRowEndsAtValue ? firstDigitsAfterValue : null;

    private bool CommaMaySplitValue => grid.IsCommaSeparated && layout.IsLong;

    /// <summary>The cell that shows a row to be wider than its header, which may have pushed a value into the next column.</summary>
    public int? UnheadedColumn(Row row) => UnheadedNumber(row) ?? EndOfSplitValue(row);

    /// <summary>Takes note of a row of data.</summary>
    public void Observe(Row row)
    {
        someRowEndsAtValue |= row.Cells.Length == afterValue;
        if (firstDigitsAfterValue is null && MayHoldSplitValue(row))
        {
            firstDigitsAfterValue = row.PlaceOf(afterValue);
        }
    }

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
        var headerLength = layout.Header?.Cells.Length ?? headedWidth;
        var isSplit = CommaMaySplitValue && row.Cells.Length > headerLength && Numbers.IsDigits(row[afterValue].Text);
        return isSplit ? afterValue : null;
    }

    private bool MayHoldSplitValue(Row row)
    {
        if (!CommaMaySplitValue || afterValue == layout.Period || layout.Keys.Contains(afterValue))
        {
            return false;
        }

        return Numbers.IsDigits(row[layout.Values[0]].Text) && Numbers.IsDigits(row[afterValue].Text);
    }
}
