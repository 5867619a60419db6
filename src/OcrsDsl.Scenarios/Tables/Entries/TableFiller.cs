namespace OcrsDsl.Scenarios;

/// <summary>Reads gathered cells as numbers, and puts each in its entry of its type's table.</summary>
/// <param name="contents">The tables to fill.</param>
/// <param name="entryLength">How many numbers an entry has: one, or one for each period or season.</param>
/// <param name="table">The grid that the cells came from.</param>
/// <param name="wanted">What the scenario wants of the table.</param>
/// <param name="units">What converts and checks the cells' units.</param>
/// <param name="faults">Where faults go.</param>
internal sealed class TableFiller(
    TableContents contents,
    int entryLength,
    LaidOutGrid table,
    WantedTable wanted,
    UnitConverter units,
    FaultList faults
)
{
    private static readonly NumberColumn PriceColumn = new(new NumberShape(-Limits.Magnitude), "The price", TableMeasure.Money);

    private readonly CellNumbers numbers = new(wanted.Source, table.Grid, units, faults);
    private readonly RepeatedRows repeats = new(table, wanted, hasPeriods: entryLength > 1);
    private readonly NumberColumn column = ValueColumn.Of(table.Layout, wanted, faults);
    private readonly List<(TableKey Key, Entry Entry)> entries = [];
    private Place? firstBlankPrice;
    private int blankPrices;
    private int lastLinePassedOver;

    public void Fill(List<ValueCell> values, List<KeptCell> prices)
    {
        var errorsBefore = faults.Errors;
        for (var i = 0; i < values.Count; i++)
        {
            numbers.Observe(values[i].Cell.ToCell(), values[i].Line);
        }

        for (var i = 0; i < prices.Count; i++)
        {
            numbers.Observe(prices[i].ToCell(), values[i].Line);
        }

        for (var i = 0; i < values.Count; i++)
        {
            Fill(values[i], prices.Count > 0 ? prices[i] : null);
        }

        repeats.Report(faults);
        if (firstBlankPrice is { } place)
        {
            faults.PricesMissing(place, blankPrices);
        }

        if (wanted.IsBySeason && faults.Errors == errorsBefore)
        {
            RequireEverySeason();
        }
    }

    private Place PlaceOf(KeptCell cell, int line) => new(wanted.Source.Path, line, cell.Column, table.Grid.Sheet);

    private void Fill(ValueCell value, KeptCell? price)
    {
        if ((value.Period is null ? 0 : value.Period.Position) is not { } position)
        {
            CountIfPassedOver(value);
            return;
        }

        var place = PlaceOf(value.Cell, value.Line);
        if (numbers.Read(value.Cell.ToCell(), place, column) is not { } number)
        {
            return;
        }

        var entry = EntryOf(value, place);
        var isForAll = position == WrittenPeriod.Everywhere;
        var last = isForAll ? entryLength - 1 : position;
        for (var at = isForAll ? 0 : position; at <= last; at++)
        {
            Add(number, entry, at, value, place);
        }

        if (price is not null && PriceOf(price.Value, value.Line) is { } paid)
        {
            entry.Prices!.Add(position, number, paid);
        }
    }

    // In a wide table it is a column that is passed over, and its rows are kept.
    private void CountIfPassedOver(ValueCell value)
    {
        if (table.Layout.Period is not null && value.Period?.PassedOver is { } reason && value.Line != lastLinePassedOver)
        {
            lastLinePassedOver = value.Line;
            contents.Tally.PassOver(reason);
        }
    }

    private void Add(double number, Entry entry, int position, ValueCell value, Place place)
    {
        var lines = entry.Lines!;
        if (lines[position] > 0 && !AddsUp(value))
        {
            // A table with a row for each type gives the time that they share on each.
            var mayRepeat = wanted.Measure == TableMeasure.Time && table.Layout.Side.Type is not null;
            if (!mayRepeat || entry.Numbers[position] != number)
            {
                repeats.Add(value.Key, lines[position], place);
            }

            return;
        }

        entry.Numbers[position] += number;
        lines[position] = place.Line;

        // A sum can leave the range that each of its parts is in.
        column.Shape.Admits(entry.Numbers[position], column.What, place, faults);
    }

    private bool AddsUp(ValueCell value)
    {
        var isDatedCount = wanted.Measure == TableMeasure.Containers && value.Period is { AddsUp: true };
        return wanted.Source.SumsRepeats || wanted.Source.CountsRows || (isDatedCount && !wanted.Source.RefusesRepeats);
    }

    private double? PriceOf(KeptCell price, int line)
    {
        var cell = price.ToCell();
        if (cell.IsBlank)
        {
            firstBlankPrice ??= PlaceOf(price, line);
            blankPrices++;
        }

        return cell.IsBlank || cell.IsDash ? null : numbers.Read(cell, PlaceOf(price, line), PriceColumn);
    }

    private Entry EntryOf(ValueCell value, Place place)
    {
        var ofType = contents.Of(value.Type).Entries;
        if (ofType.TryGetValue(value.Key, out var known))
        {
            return known;
        }

        var valuesWithThisEntry = (entries.Count + 1L) * entryLength;
        if (valuesWithThisEntry > Limits.FilledTableValues)
        {
            throw EntryFaults.TooManyFilledValues(place);
        }

        var prices = table.Layout.Side.Price is null ? null : new PricesPaid(entryLength);
        var entry = new Entry(place, new double[entryLength], new int[entryLength]) { Prices = prices };
        ofType.Add(value.Key, entry);
        entries.Add((value.Key, entry));
        return entry;
    }

    // A price that is left out is not a price of zero.
    private void RequireEverySeason()
    {
        foreach (var (key, entry) in entries)
        {
            var missing = Array.IndexOf(entry.Lines!, 0);
            if (missing >= 0)
            {
                faults.SeasonLacksValue(entry.Place, wanted.KeyPath, wanted.Names.Describe(key), wanted.Context.Seasons[missing]);
            }
        }
    }
}
