namespace OcrsDsl.Scenarios;

/// <summary>Tells a table's rows of data from its totals and notes, and from rows that do not fit its header or are not wanted.</summary>
/// <param name="table">The grid and its layout.</param>
/// <param name="isName">Whether a text names a port or group.</param>
/// <param name="filter">Which rows the scenario wants.</param>
/// <param name="tally">Where rows are counted.</param>
/// <param name="faults">Where skipped and refused rows are reported.</param>
internal sealed class DataRows(LaidOutGrid table, Func<string, bool> isName, RowFilter filter, RowTally tally, FaultList faults)
{
    private readonly Layout layout = table.Layout;
    private readonly NoteRows notes = new(table.Layout, isName);
    private readonly TotalRows totals = new(table.Layout, isName);
    private readonly StrayCells strayCells = new(table.Grid, table.Layout);

    /// <summary>Whether a header with no rows below it is no fault.</summary>
    public bool MayBeEmpty { get; init; }

    /// <summary>The rows of data, read as they are asked for.</summary>
    public IEnumerable<Row> Read()
    {
        var errorsBefore = faults.Errors;
        var pivot = new PivotLabels(table, row => NotData(row) is null);
        var splits = SplitNumbers.InEachColumnOf(table);
        var hasData = false;
        foreach (var written in table.Grid.Rows.Where(row => row.Line >= layout.FirstLine))
        {
            tally.Read++;
            if (NotData(written) is { } reason)
            {
                PassOver(written, reason);
                continue;
            }

            hasData = true;
            var row = pivot.FillIn(written);
            if (FitsHeader(row))
            {
                splits.ForEach(split => split.Observe(row));
                if (IsChosen(row))
                {
                    yield return row;
                }
            }
        }

        splits.ForEach(split => split.Report(faults));
        pivot.WarnUnlessShown(tally, faults);
        filter.WarnOfUnmatched();
        if (!hasData && !MayBeEmpty && faults.Errors == errorsBefore && layout.Header is { } header)
        {
            throw RowFaults.NoRows(header);
        }
    }

    private PassedOver? NotData(Row row)
    {
        if (totals.IsTotal(row))
        {
            return PassedOver.Total;
        }

        if (isName(row[layout.Keys[0]].Text))
        {
            return null;
        }

        if (RepeatsHeader(row))
        {
            return PassedOver.RepeatedHeader;
        }

        if (IsSpareFormulas(row))
        {
            return PassedOver.NoValue;
        }

        return notes.IsNote(row) ? PassedOver.Note : null;
    }

    private void PassOver(Row row, PassedOver reason)
    {
        tally.PassOver(reason);
        var first = row[row.FirstFilled];
        if (reason == PassedOver.Note)
        {
            faults.RowSkippedAsNote(row.PlaceOf(row.FirstFilled), first.Text);
        }
        else if (reason == PassedOver.NoValue && layout.Keys.Any(key => row[key].IsError))
        {
            faults.FailedLookupSkipped(row.PlaceOf(row.FirstFilled), first.Text);
        }
    }

    // Formulas are filled down past the data, where they fail or look up nothing. Any other error in a key hides a row of data.
    private bool IsSpareFormulas(Row row)
    {
        var hasOnlyBrokenCells = table.Grid.IsSheet && row.Filled.All(column => row[column].IsBroken);
        return hasOnlyBrokenCells && layout.Keys.All(key => row[key].Text is "" or "#N/A");
    }

    private bool RepeatsHeader(Row row)
    {
        var key = layout.Keys[0];
        return layout.Header is { } header && row[key].Text == header[key].Text && row.FilledTexts.SequenceEqual(header.FilledTexts);
    }

    private bool FitsHeader(Row row)
    {
        if (strayCells.UnheadedColumn(row) is not { } column)
        {
            return true;
        }

        faults.CellUnderNoHeading(row.PlaceOf(column), row[column].Text, table.Grid.IsCommaSeparated);
        return false;
    }

    private bool IsChosen(Row row)
    {
        if (filter.Keeps(row))
        {
            return true;
        }

        // The cell that was looked at may belong to the column before.
        if (strayCells.Overflow(row) is { } column)
        {
            faults.RowIsShifted(row.PlaceOf(column), row[column].Text);
        }

        tally.PassOver(PassedOver.NotChosen);
        return false;
    }
}
