namespace OcrsDsl.Scenarios;

/// <summary>Goes through a table's rows of data, and keeps each cell that holds a value with its key, type and period.</summary>
internal sealed class ValueGatherer(LaidOutGrid table, WantedTable wanted, RowTypes types, TableContents contents, FaultList faults)
{
    private readonly Layout layout = table.Layout;
    private readonly WrittenPeriods periods = new(faults);
    private readonly KeptCell.Pool pool = new();
    private bool warnedOfSamePort;

    public List<ValueCell> Values { get; } = [];

    /// <summary>The price beside each value, if the table has a column of prices.</summary>
    public List<KeptCell> Prices { get; } = [];

    /// <summary>The weight beside each value, if the table has a column of weights.</summary>
    public List<KeptCell> Weights { get; } = [];

    public List<WrittenPeriod> Periods => periods.All;

    public void Gather(IEnumerable<Row> rows)
    {
        ReserveRoom();
        var headings = Array.ConvertAll(layout.Values, HeadingPosition);
        foreach (var row in rows)
        {
            GatherRow(row, headings);
            if (Values.Count + contents.Blanks.Count > Limits.TableValues)
            {
                throw EntryFaults.TooManyValues(row.PlaceOf(0));
            }
        }
    }

    // Where the count of rows is known, a table that is too large is refused before any is read.
    private void ReserveRoom()
    {
        var rows = Math.Max(0L, table.Grid.Height - layout.FirstLine + 1);
        var expected = rows * Math.Max(1, layout.Values.Length);
        if (expected > Limits.TableValues)
        {
            throw EntryFaults.TooManyValues(Place.StartOf(wanted.Source.Path));
        }

        Values.Capacity = (int)expected;
        Prices.Capacity = layout.Side.Price is null ? 0 : (int)expected;
    }

    /// <summary>The port or type that heads a column of values, or null after a fault. Other headings name neither.</summary>
    private int? HeadingPosition(int column) =>
        layout.Across switch
        {
            Across.Nothing or Across.Periods => 0,
            Across.Types => types.Heading(column),
            _ when wanted.Source.SkipsUnknown && !wanted.IsName(layout.Header![column].Text) => null,
            _ => RequireName(layout.Header!, column),
        };

    private void GatherRow(Row row, int?[] headings)
    {
        if (wanted.Source.SkipsUnknown && IsUnknown(row))
        {
            contents.Tally.PassOver(PassedOver.Unknown);
            return;
        }

        var first = RequireName(row, layout.Keys[0]);
        var second = layout.Keys.Length > 1 ? RequireName(row, layout.Keys[1]) : TableKey.NoSecond;
        var type = types.Of(row);
        var year = YearOf(row);
        if (first is null || second is null || type is null || year is null)
        {
            return;
        }

        var period = layout.Period is { } column ? periods.Meet(row, column, year) : null;
        if (layout.Period is not null && period is null)
        {
            return;
        }

        var valuesBefore = Values.Count;
        var ofRow = new ValueCell(new TableKey(first.Value, second.Value), type.Value, period, row.Line, default);
        if (wanted.Source.CountsRows)
        {
            GatherCell(row, new Cell("1", row[layout.Keys[0]].Column, 1), ofRow);
        }

        for (var i = 0; i < headings.Length; i++)
        {
            if (headings[i] is { } heading)
            {
                GatherCell(row, row[layout.Values[i]], Under(layout.Values[i], heading, ofRow, year));
            }
        }

        if (Values.Count == valuesBefore)
        {
            contents.Tally.PassOver(first == second ? PassedOver.SamePort : PassedOver.NoValue);
        }
    }

    // A cell that is blank or broken hides what the row is for, and stays an error.
    private bool IsUnknown(Row row)
    {
        var cells = Array.ConvertAll(layout.Keys, column => row[column]);
        var positions = Array.ConvertAll(cells, cell => wanted.Names.Find(cell.Text));
        var isOffLanes = positions is [{ } origin, { } destination] && wanted.IsNoLane(new(origin, destination));
        return isOffLanes || cells.Any(cell => !cell.IsBlank && !cell.IsBroken && !wanted.IsName(cell.Text)) || types.IsUnknown(row);
    }

    private string? YearOf(Row row)
    {
        if (layout.Year is not { } column)
        {
            return "";
        }

        if (row[column].IsBroken)
        {
            faults.BrokenCell(FaultKind.OutOfRange, row.PlaceOf(column), "A year", row[column]);
            return null;
        }

        return row[column].Text;
    }

    private ValueCell Under(int column, int heading, ValueCell ofRow, string year) =>
        layout.Across switch
        {
            Across.Destinations => ofRow with { Key = new TableKey(ofRow.Key.First, heading) },
            Across.Origins => ofRow with { Key = new TableKey(heading, ofRow.Key.First) },
            Across.Types => ofRow with { Type = heading },
            Across.Periods => ofRow with { Period = periods.Meet(layout.Header!, column, year) },
            _ => ofRow,
        };

    private void GatherCell(Row row, Cell cell, ValueCell value)
    {
        var isSkipped = layout.IsMatrix && wanted.Source.SkipsUnknown && wanted.IsNoLane(value.Key);
        if (isSkipped || cell.IsDash || (value.Key.First == value.Key.Second && IsPassedOverOnDiagonal(row, cell)))
        {
            return;
        }

        var countsAsBlank = cell.IsBlank || (cell.IsError && table.Grid.IsSheet);
        if (countsAsBlank && layout.IsMatrix)
        {
            contents.Blanks.Add((value.Key, new Place(row.Path, row.Line, cell.Column, row.Sheet)));
            return;
        }

        Values.Add(value with { Cell = pool.Keep(cell) });
        if (layout.Side.Price is { } price)
        {
            Prices.Add(pool.Keep(row[price]));
        }

        if (layout.Side.Weight is { } weight)
        {
            Weights.Add(pool.Keep(row[weight]));
        }
    }

    private bool IsPassedOverOnDiagonal(Row row, Cell cell)
    {
        // From a port to itself, people write a zero, a cross or nothing.
        if (!cell.IsQuantity || !cell.Text.Any(c => c is >= '1' and <= '9'))
        {
            return true;
        }

        // An export of bookings has round trips too, which no option could leave out.
        if (wanted.IsHistory && !warnedOfSamePort)
        {
            warnedOfSamePort = true;
            faults.RoundTripsPassedOver(row.PlaceOf(layout.Keys[0]));
        }

        return wanted.IsHistory;
    }

    private int? RequireName(Row row, int column)
    {
        var cell = row[column];
        if (wanted.Names.Find(cell.Text) is { } position)
        {
            return position;
        }

        if (cell.IsBroken)
        {
            faults.BrokenCell(FaultKind.UnknownName, row.PlaceOf(column), $"A {wanted.Names.Noun}", cell);
            return null;
        }

        if (table.Grid.IsEncodingAssumed && !Letters.IsAscii(cell.Text))
        {
            throw FileFaults.NameMayBeGarbled(row.PlaceOf(column), cell.Text, wanted.Names);
        }

        return wanted.Names.Require(cell.Text, row.PlaceOf(column), faults, () => NameFaults.AdviceInTable(cell.Text, wanted));
    }
}
