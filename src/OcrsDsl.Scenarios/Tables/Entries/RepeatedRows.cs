namespace OcrsDsl.Scenarios;

/// <summary>Reports entries that a file gives twice, with the column that tells their rows apart: adding them up may be wrong.</summary>
internal sealed class RepeatedRows(LaidOutGrid table, WantedTable wanted, bool hasPeriods)
{
    private readonly List<Repeat> repeats = [];

    public void Add(TableKey key, int firstLine, Place place) => repeats.Add(new Repeat(key, firstLine, place));

    public void Report(FaultList faults)
    {
        // The rows are gone by now, so those whose faults are shown are read again.
        var lines = new HashSet<int>(repeats.Take(FaultList.MostAlike).SelectMany(repeat => new[] { repeat.FirstLine, repeat.Place.Line }));
        var rows = table.Grid.Rows.Where(row => lines.Contains(row.Line)).Take(lines.Count).ToDictionary(row => row.Line);
        foreach (var repeat in repeats)
        {
            faults.Add(FaultKind.Repeated, repeat.Place, () => Message(repeat, rows));
        }
    }

    private string Message(Repeat repeat, Dictionary<int, Row> rows)
    {
        var name = wanted.Names.Describe(repeat.Key);
        var repeated = EntryFaults.GivenTwice(name, hasPeriods, repeat.FirstLine, repeat.Place.Line);
        if (!rows.TryGetValue(repeat.FirstLine, out var first) || !rows.TryGetValue(repeat.Place.Line, out var second))
        {
            return repeated + EntryFaults.KeepOneOrJoin(wanted);
        }

        var layout = table.Layout;
        var differing = DifferingColumns(first, second);
        if (ContainerNumbers.ColumnIn(table, wanted) is { } number && differing.Contains(number))
        {
            return repeated + EntryFaults.RowsAreContainers(layout.Header![number].Text, wanted.Source);
        }

        if (layout.Side.Type is { } type && differing.Contains(type))
        {
            return repeated + EntryFaults.TypesDiffer(layout.Header![type].Text, first[type].Text, second[type].Text, wanted.Source);
        }

        if (differing.Count == 0)
        {
            return repeated + EntryFaults.KeepOneOrJoin(wanted);
        }

        return repeated + EntryFaults.RowsDiffer([.. differing.Select(column => layout.Header![column].Text)], wanted);
    }

    private List<int> DifferingColumns(Row first, Row second)
    {
        var layout = table.Layout;
        var others = (layout.Header?.Filled ?? []).Except(layout.Keys).Except(layout.Values).Where(column => column != layout.Period);
        return [.. others.Where(column => !string.Equals(first[column].Text, second[column].Text, StringComparison.OrdinalIgnoreCase))];
    }

    private readonly record struct Repeat(TableKey Key, int FirstLine, Place Place);
}
