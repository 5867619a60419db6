namespace OcrsDsl.Scenarios;

/// <summary>Reads an entry written in YAML as a mapping from periods or dates to numbers. It is read as a file's rows would be.</summary>
internal sealed class PeriodMapping(TableShape shape, int periods, bool addsUp, Values values)
{
    private readonly PeriodShape inHorizon = new(new(1, periods, Whole: true));

    /// <summary>The entry, or null after a fault.</summary>
    public Entry? Read(Mapping mapping, Place place, string what)
    {
        var errorsBefore = values.Faults.Errors;
        var entry = new Entry(place, new double[periods], new int[periods]);
        foreach (var (key, value) in mapping.Pairs)
        {
            var period = StatedPeriod.Read(key, inHorizon, what, values);
            var number = period is null ? null : values.Number(value, shape.Number, what);
            if (number is not null && period!.Number >= 1 && period.Number <= periods)
            {
                Add(entry, period, number.Value, what);
            }
        }

        return values.Faults.Errors == errorsBefore ? entry : null;
    }

    private void Add(Entry entry, StatedPeriod period, double number, string what)
    {
        var position = period.Number - 1;
        if (entry.Lines![position] > 0 && !addsUp)
        {
            values.Faults.PeriodGivenTwice(period.Place, what, period.Number);
        }

        entry.Numbers[position] += number;
        entry.Lines[position] = period.Place.Line;
        shape.Number.Admits(entry.Numbers[position], Wording.Quote(what), period.Place, values.Faults);
    }
}
