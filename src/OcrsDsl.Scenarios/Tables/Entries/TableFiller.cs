namespace OcrsDsl.Scenarios;

/// <summary>Reads gathered cells as numbers, and puts each in its entry of a table.</summary>
/// <param name="table">The table to fill.</param>
/// <param name="entryLength">How many numbers an entry has: one, or one for each period.</param>
/// <param name="wanted">What the scenario wants of the table.</param>
/// <param name="faults">Where faults go.</param>
internal sealed class TableFiller(Table table, int entryLength, WantedTable wanted, FaultList faults)
{
    private readonly string what = Wording.Quote(wanted.KeyPath);

    public void Fill(List<ValueCell> values, Grid grid)
    {
        var numbers = new CellNumbers(wanted.Source, grid, faults);
        foreach (var value in values)
        {
            // A stored number shows no decimal mark.
            if (!value.IsStored)
            {
                numbers.Observe(value.ToCell(), value.Line);
            }
        }

        foreach (var value in values)
        {
            var place = new Place(wanted.Source.Path, value.Line, value.Column, grid.Sheet);
            if (numbers.Read(value.ToCell(), place, wanted.Shape.Number, what) is { } number)
            {
                Add(number, value.Key, value.Period, place);
            }
        }
    }

    private void Add(double number, TableKey key, int period, Place place)
    {
        var entry = EntryOf(key, place);
        var lines = entry.Lines!;
        var isRepeat = lines[period] > 0;
        if (isRepeat && !wanted.Source.SumsRepeats)
        {
            faults.RepeatedInFile(place, wanted.Names.Describe(key), lines[period], hasPeriods: entryLength > 1, wanted.Source);
            return;
        }

        entry.Numbers[period] += number;
        lines[period] = place.Line;

        // A sum can leave the range that each of its parts is in.
        wanted.Shape.Number.Admits(entry.Numbers[period], what, place, faults);
    }

    private Entry EntryOf(TableKey key, Place place)
    {
        if (table.Entries.TryGetValue(key, out var known))
        {
            return known;
        }

        var valuesWithThisEntry = (table.Entries.Count + 1L) * entryLength;
        if (valuesWithThisEntry > Limits.FilledTableValues)
        {
            throw EntryFaults.TooManyFilledValues(place);
        }

        var entry = new Entry(place, new double[entryLength], new int[entryLength]);
        table.Entries.Add(key, entry);
        return entry;
    }
}
