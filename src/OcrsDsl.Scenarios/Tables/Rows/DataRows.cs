namespace OcrsDsl.Scenarios;

/// <summary>Tells a table's rows of data from its totals and notes, and from rows that do not fit its header.</summary>
/// <param name="table">The grid and its layout.</param>
/// <param name="isName">Whether a text names a port or group.</param>
/// <param name="faults">Where skipped and refused rows are reported.</param>
internal sealed class DataRows(LaidOutGrid table, Func<string, bool> isName, FaultList faults)
{
    private readonly Grid grid = table.Grid;
    private readonly Layout layout = table.Layout;
    private readonly NoteRows notes = new(table.Layout, isName);

    /// <summary>The rows of data, read as they are asked for.</summary>
    public IEnumerable<Row> Read()
    {
        var errorsBefore = faults.Errors;
        var strayCells = new StrayCells(grid, layout);
        var hasData = false;
        foreach (var row in grid.Rows)
        {
            if (row.Line < layout.FirstLine)
            {
                continue;
            }

            var hasName = isName(row[layout.Keys[0]].Text);
            if (IsTotalOfPeriods(row) || (!hasName && (IsTotal(row) || RepeatsHeader(row))))
            {
                continue;
            }

            if (!hasName && notes.IsNote(row))
            {
                faults.RowSkippedAsNote(row.PlaceOf(row.FirstFilled), row[row.FirstFilled].Text);
                continue;
            }

            if (strayCells.UnheadedColumn(row) is { } column)
            {
                faults.CellUnderNoHeading(row.PlaceOf(column), row[column].Text, grid.IsCommaSeparated);
                continue;
            }

            hasData = true;
            strayCells.Observe(row);
            yield return row;
        }

        if (strayCells.SuspectedSplit is { } split)
        {
            faults.DigitsMayEndNumber(split);
        }

        if (!hasData && faults.Errors == errorsBefore && layout.Header is { } header)
        {
            throw RowFaults.NoRows(header);
        }
    }

    private bool IsTotal(Row row) => Headings.IsTotal(row[layout.Keys[0]].Text) || Headings.IsTotal(row[row.FirstFilled].Text);

    private bool IsTotalOfPeriods(Row row)
    {
        if (layout.Period is not { } column)
        {
            return false;
        }

        // Most periods are numbers or dates, which need no closer look.
        var label = row[column].Text;
        var mayBeWord = label.Length > 0 && label[0] > '9';
        return mayBeWord && Headings.IsTotal(label);
    }

    private bool RepeatsHeader(Row row)
    {
        var key = layout.Keys[0];
        return layout.Header is { } header && row[key].Text == header[key].Text && row.FilledTexts.SequenceEqual(header.FilledTexts);
    }
}
