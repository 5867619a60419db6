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
    private static readonly NumberColumn PriceColumn = new(new NumberShape(-Limits.Magnitude), "'price'", TableMeasure.Money);

    private static readonly NumberColumn WeightColumn = new(new NumberShape(), "'weight'", TableMeasure.Containers);

    // The weight so far of each number that is a mean.
    private readonly Dictionary<(TableKey Key, int Type, int Position), double> meanWeights = [];

    private readonly CellNumbers numbers = new(wanted.Source, table.Grid, units, faults);
    private readonly RepeatedRows repeats = new(table, wanted, hasPeriods: entryLength > 1);
    private readonly OutlyingPrices outliers = new(wanted.Names);
    private readonly NumberColumn column = ValueColumn.Of(table.Layout, wanted, faults);
    private readonly List<(TableKey Key, Entry Entry)> entries = [];

    // What databases write where they have no price.
    private static readonly string[] NoPrice = ["NULL", "N/A", "NA", "NAN", "NONE", "TBD", "\\N"];

    private Place? firstZeroPrice;
    private bool hasCredit;
    private Place? firstBlankPrice;
    private int blankPrices;
    private int lastLinePassedOver;

    public void Fill(List<ValueCell> values, List<KeptCell> prices, List<KeptCell> weights)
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
            Fill(values[i], prices.Count > 0 ? prices[i] : null, weights.Count > 0 ? weights[i] : null);
        }

        repeats.Report(faults);
        outliers.Report(faults);
        if (firstBlankPrice is { } place)
        {
            faults.PricesMissing(place, blankPrices);
        }

        // Among credits, a free rental is nothing odd.
        if (firstZeroPrice is { } zero && !hasCredit)
        {
            faults.PriceOfZeroCounted(zero);
        }

        if (wanted.IsBySeason && faults.Errors == errorsBefore)
        {
            RequireEverySeason();
        }
    }

    private Place PlaceOf(KeptCell cell, int line) => new(wanted.Source.Path, line, cell.Column, table.Grid.Sheet);

    private void Fill(ValueCell value, KeptCell? price, KeptCell? weightCell)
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

        if ((weightCell is { } cell ? numbers.Read(cell.ToCell(), PlaceOf(cell, value.Line), WeightColumn) : 1) is not { } weight)
        {
            return;
        }

        var entry = EntryOf(value, place);
        var isForAll = position == WrittenPeriod.Everywhere;
        var last = isForAll ? entryLength - 1 : position;
        for (var at = isForAll ? 0 : position; at <= last; at++)
        {
            Add(number, weight, entry, at, value, place);
        }

        if (price is not null && PriceOf(price.Value, value.Line) is { } paid)
        {
            entry.Prices!.Add(position, number, paid);
            outliers.Observe(value, paid, PlaceOf(price.Value, value.Line));
        }
        else if (wanted.Measure == TableMeasure.Money && wanted.Source.Repeats == Repeats.Mean)
        {
            outliers.Observe(value, number, place);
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

    private void Add(double number, double weight, Entry entry, int position, ValueCell value, Place place)
    {
        var lines = entry.Lines!;
        var joining = JoiningOf(value);
        var isRepeat = lines[position] > 0;
        if (isRepeat && joining == Repeats.Error)
        {
            // A table with a row for each type gives the time that they share on each.
            var mayRepeat = wanted.Measure == TableMeasure.Time && table.Layout.Side.Type is not null;
            if (!mayRepeat || entry.Numbers[position] != number)
            {
                repeats.Add(value.Key, lines[position], place);
            }

            return;
        }

        var earlier = entry.Numbers[position];
        entry.Numbers[position] = joining switch
        {
            Repeats.Mean => earlier + (ShareOfMean(weight, value, position) * (number - earlier)),
            Repeats.Min when isRepeat => Math.Min(earlier, number),
            Repeats.Max when isRepeat => Math.Max(earlier, number),
            _ => earlier + number,
        };
        lines[position] = place.Line;

        // A sum can leave the range that each of its parts is in.
        column.Shape.Admits(entry.Numbers[position], column.What, place, faults);
    }

    private Repeats JoiningOf(ValueCell value)
    {
        var isDatedCount = wanted.Measure == TableMeasure.Containers && value.Period is { AddsUp: true };
        return wanted.Source.CountsRows ? Repeats.Sum : wanted.Source.Repeats ?? (isDatedCount ? Repeats.Sum : Repeats.Error);
    }

    // The share that one more value has in a running mean.
    private double ShareOfMean(double weight, ValueCell value, int position)
    {
        var number = (value.Key, value.Type, position);
        meanWeights.TryGetValue(number, out var earlier);
        meanWeights[number] = earlier + weight;
        return earlier == 0 ? 1 : weight / (earlier + weight);
    }

    private double? PriceOf(KeptCell price, int line)
    {
        var cell = price.ToCell();
        var place = PlaceOf(price, line);
        if (cell.IsBlank || NoPrice.Contains(cell.Text, StringComparer.OrdinalIgnoreCase))
        {
            firstBlankPrice ??= place;
            blankPrices++;
            return null;
        }

        var paid = cell.IsDash ? null : numbers.Read(cell, place, PriceColumn);
        firstZeroPrice ??= paid == 0 ? place : null;
        hasCredit |= paid < 0;
        return paid;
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
