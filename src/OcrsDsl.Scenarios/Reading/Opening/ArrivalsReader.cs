namespace OcrsDsl.Scenarios;

/// <summary>Reads <c>in_transit</c>: a list of arrivals, or a table file of them.</summary>
internal sealed class ArrivalsReader(Section file, TableReader tables, Values values, Origins origins)
{
    private const string Key = "in_transit";

    public List<Arrival> Read() => file[Key] is { } node && TableSource.NamesFile(node) ? FromFile() : FromList();

    private List<Arrival> FromList()
    {
        var arrivals = new List<Arrival>();
        foreach (var node in values.As<Sequence>(file[Key], "a list, or the path of a table", Key)?.Items ?? [])
        {
            var item = new Section(node, ScenarioFormat.Arrival, Key, values);
            var port = item.PositionIn(tables.Ports, "to");
            var period = item.Period("arrives") is { } stated ? PeriodOf(stated, item.PathOf("arrives")) : null;
            var containers = item.Number("containers");
            if (port is not null && period is not null && containers is not null)
            {
                arrivals.Add(new(tables.Ports.Codes[port.Value], period.Value, containers.Value));
            }
        }

        return arrivals;
    }

    private int? PeriodOf(StatedPeriod stated, string path)
    {
        if (stated is { Number: < 1, Date: { } date })
        {
            values.Faults.ArrivalBeforeStart(stated.Place, DateText.Iso(date), values.Context.Calendar!);
            return 1;
        }

        var isWithinLimit = ScenarioFormat.ArrivalPeriod.Number.Admits(stated.Number, Wording.Quote(path), stated.Place, values.Faults);
        return isWithinLimit ? stated.Number : null;
    }

    private List<Arrival> FromFile()
    {
        var table = tables.ReadAsWritten(file, Key, ScenarioFormat.Arrivals)!;
        var arrivals = new List<Arrival>();
        foreach (var pair in table.Entries.OrderBy(pair => pair.Key.First))
        {
            var entry = pair.Value;
            foreach (var position in Enumerable.Range(0, entry.Numbers.Length).Where(position => entry.Numbers[position] > 0))
            {
                NoteOrigin(entry.Place with { Line = entry.Lines![position] }, arrivals.Count);
                arrivals.Add(new(tables.Ports.Codes[pair.Key.First], position + 1, entry.Numbers[position]));
            }
        }

        return arrivals;
    }

    private void NoteOrigin(Place row, int arrival)
    {
        foreach (var key in ScenarioFormat.Arrival.Names)
        {
            origins.Note(row, Key, arrival, key);
        }
    }
}
