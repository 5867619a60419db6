namespace OcrsDsl.Scenarios;

/// <summary>Goes through a table's rows of data, and finds the key and period of each cell that holds a value.</summary>
internal sealed class ValueGatherer(LaidOutGrid table, WantedTable wanted, PeriodIndex periods, FaultList faults)
{
    private readonly Layout layout = table.Layout;

    public List<ValueCell> Values { get; } = [];

    /// <summary>The off-diagonal cells of a matrix that were blank.</summary>
    public List<(TableKey Key, Place Place)> Blanks { get; } = [];

    public void Gather(IEnumerable<Row> rows)
    {
        ReserveRoom();
        var headings = Array.ConvertAll(layout.Values, HeadingPosition);
        foreach (var row in rows)
        {
            GatherRow(row, headings);
            if (Values.Count + Blanks.Count > Limits.TableValues)
            {
                throw EntryFaults.TooManyValues(row.PlaceOf(0));
            }
        }
    }

    // Where the count of rows is known, a table that is too large is refused before any is read.
    private void ReserveRoom()
    {
        var rows = Math.Max(0L, table.Grid.Height - layout.FirstLine + 1);
        var expected = rows * layout.Values.Length;
        if (expected > Limits.TableValues)
        {
            throw EntryFaults.TooManyValues(Place.StartOf(wanted.Source.Path));
        }

        Values.Capacity = (int)expected;
    }

    /// <summary>The period or port that heads a column of values, or null after a fault. A long table's heading names neither.</summary>
    private int? HeadingPosition(int column) =>
        layout.Across switch
        {
            Across.Nothing => 0,
            Across.Periods => periods.Require(layout.Header!, column),
            _ => RequireName(layout.Header!, column),
        };

    private void GatherRow(Row row, int?[] headings)
    {
        var first = RequireName(row, layout.Keys[0]);
        var second = layout.Keys.Length > 1 ? RequireName(row, layout.Keys[1]) : TableKey.NoSecond;
        var rowPeriod = layout.Period is { } periodColumn ? periods.Require(row, periodColumn, layout.Year) : 0;
        if (first is null || second is null || rowPeriod is null)
        {
            return;
        }

        var rowKey = new TableKey(first.Value, second.Value);
        for (var i = 0; i < headings.Length; i++)
        {
            if (headings[i] is { } heading)
            {
                var period = layout.Across == Across.Periods ? heading : rowPeriod.Value;
                GatherCell(row, layout.Values[i], KeyUnder(heading, rowKey), period);
            }
        }
    }

    private TableKey KeyUnder(int heading, TableKey rowKey) =>
        layout.Across switch
        {
            Across.Destinations => new TableKey(rowKey.First, heading),
            Across.Origins => new TableKey(heading, rowKey.First),
            _ => rowKey,
        };

    private void GatherCell(Row row, int column, TableKey key, int period)
    {
        var cell = row[column];

        // From a port to itself, people write a zero, a cross or nothing.
        var isDiagonalFiller = key.First == key.Second && !IsNumberOtherThanZero(cell);
        if (cell.IsDash || isDiagonalFiller)
        {
            return;
        }

        if (cell.IsBlank && layout.IsMatrix)
        {
            Blanks.Add((key, row.PlaceOf(column)));
        }
        else
        {
            Values.Add(ValueCell.Of(cell, row.Line, key, period));
        }
    }

    private static bool IsNumberOtherThanZero(Cell cell) => cell.IsNumber && cell.Text.Any(c => c is >= '1' and <= '9');

    private int? RequireName(Row row, int column) => wanted.Names.Require(row[column].Text, row.PlaceOf(column), faults);
}
