namespace OcrsDsl.Scenarios;

/// <summary>Reads a table written out in YAML: one value for all, or a mapping by name.</summary>
internal sealed class InlineTable(TableShape shape, string path, NameIndex names, int periods, Values values)
{
    private FaultList Faults => values.Faults;

    public Table Read(Node node)
    {
        if (node is not Mapping mapping || shape.Axis == Axis.None)
        {
            return new Table(node.Place) { Everywhere = ReadEntry(node, node.Place, path) };
        }

        var table = new Table(node.Place);
        foreach (var pair in mapping.Pairs)
        {
            if (RequireName(pair) is not { } position)
            {
                continue;
            }

            if (shape.Axis == Axis.Lane)
            {
                AddLanes(table, position, pair);
            }
            else
            {
                Add(table, new TableKey(position), pair);
            }
        }

        return table;
    }

    private void AddLanes(Table table, int origin, Pair originPair)
    {
        var destinations = values.As<Mapping>(originPair.Value, "a mapping of destinations to values", $"{path}.{originPair.Key.Text}");
        if (destinations is null)
        {
            return;
        }

        foreach (var pair in destinations.Pairs)
        {
            if (RequireName(pair) is not { } destination)
            {
                continue;
            }

            // A matrix typed out in full has a dash or a zero from each port to itself.
            var isDiagonalFiller = destination == origin && pair.Value is Scalar { Text: "0" or "-" };
            if (!isDiagonalFiller)
            {
                Add(table, new TableKey(origin, destination), pair);
            }
        }
    }

    private int? RequireName(Pair pair) => names.Require(pair.Key.Text, pair.Key.Place, Faults, () => AdviceOnUnknown(pair));

    private string AdviceOnUnknown(Pair pair)
    {
        var isFileOption = TableSource.Options.Find(pair.Key.Text) is not null;
        return isFileOption ? NameFaults.OptionNeedsFile : values.Advice(pair, names.Codes, path);
    }

    private void Add(Table table, TableKey key, Pair pair)
    {
        var name = names.Describe(key);
        if (table.Entries.TryGetValue(key, out var first))
        {
            Faults.RepeatedInYaml(pair.Key.Place, name, first.Place);
            return;
        }

        if (ReadEntry(pair.Value, pair.Key.Place, $"{path} of {name}") is { } entry)
        {
            table.Entries[key] = entry;
        }
    }

    private Entry? ReadEntry(Node node, Place place, string what)
    {
        if (node is Sequence list && shape.Timing != Timing.Constant)
        {
            return ReadByPeriod(list, place, what);
        }

        // A mapping with any other keys is more likely a table with one level too many.
        if (node is Mapping { Pairs.Count: > 0 } dated && shape.Timing == Timing.ByPeriod && dated.Pairs.All(MayBePeriod))
        {
            var addsUp = ValueHeadings.MeasureOf(path) == TableMeasure.Containers;
            return new PeriodMapping(shape, periods, addsUp, values).Read(dated, place, what);
        }

        var number = values.Number(node, shape.Number, what);
        return number is null ? null : new Entry(place, [number.Value]);
    }

    private static bool MayBePeriod(Pair pair) => pair.Key.Text.Any(Numbers.IsDigit);

    private Entry? ReadByPeriod(Sequence list, Place place, string what)
    {
        var numbers = new List<double?>(list.Items.Count);
        foreach (var item in list.Items)
        {
            numbers.Add(values.Number(item, shape.Number, what));
        }

        if (shape.Timing == Timing.ByPeriod && numbers.Count != periods)
        {
            // A decimal comma makes two items of each number.
            var suspectsDecimalCommas = DecimalCommas.Show(list) || numbers.Count == 2 * periods;
            Faults.NotOneValuePerPeriod(list, what, periods, suspectsDecimalCommas);
            return null;
        }

        if (!DecimalCommas.AreAbsent(list, what, Faults) || numbers.Contains(null))
        {
            return null;
        }

        var lines = list.Items.Select(item => item.Place.Line);
        return new Entry(place, [.. numbers.OfType<double>()], [.. lines]);
    }
}
