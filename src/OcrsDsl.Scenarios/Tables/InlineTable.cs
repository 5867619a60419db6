namespace OcrsDsl.Scenarios;

/// <summary>Reads a table written out in YAML: one value for all, or a mapping by name.</summary>
internal sealed class InlineTable(TableShape shape, string path, NameIndex names, int periods, Values values)
{
    private FaultList Faults => values.Faults;

    public Table Read(Node node)
    {
        if (node is not Mapping mapping || shape.Axis == Axis.None)
        {
            return new(node.Place) { Everywhere = Entry(node, node.Place, path) };
        }

        var table = new Table(node.Place);
        foreach (var outer in mapping.Pairs)
        {
            if (Name(outer) is not { } first)
            {
                continue;
            }

            if (shape.Axis != Axis.Lane)
            {
                Add(table, new(first), outer);
                continue;
            }

            foreach (
                var inner in values.As<Mapping>(outer.Value, "a mapping of destinations to values", $"{path}.{outer.Key.Text}")?.Pairs ?? []
            )
            {
                // A matrix typed out in full has a dash or a zero from each port to itself.
                if (Name(inner) is { } second && !(second == first && inner.Value is Scalar { Text: "0" or "-" }))
                {
                    Add(table, new(first, second), inner);
                }
            }
        }

        return table;
    }

    private int? Name(Pair pair) =>
        names.Require(pair.Key.Text, pair.Key.Place, Faults, () =>
            TableSource.Options.Find(pair.Key.Text) is null
                ? values.Advice(pair, names.Codes, path)
                : "It is an option of a table file, and needs 'file' beside it."
        );

    private void Add(Table table, TableKey key, Pair pair)
    {
        if (table.Entries.TryGetValue(key, out var first))
        {
            Faults.Add(
                FaultKind.Repeated,
                pair.Key.Place,
                Invariant(
                    $"{names.Describe(key)} is on {first.Place.SeenFrom(pair.Key.Place)} and again on line {pair.Key.Place.Line}. Keep one, or spell the names alike."
                )
            );
        }
        else if (Entry(pair.Value, pair.Key.Place, $"{path} of {names.Describe(key)}") is { } entry)
        {
            table.Entries[key] = entry;
        }
    }

    private Entry? Entry(Node node, Place place, string what)
    {
        if (node is not Sequence list || shape.Timing == Timing.Constant)
        {
            return values.Number(node, shape.Number, what) is { } number ? new(place, [number]) : null;
        }

        var numbers = list.Items.Select(item => values.Number(item, shape.Number, what)).ToList();
        if (shape.Timing == Timing.ByPeriod && numbers.Count != periods)
        {
            Faults.Add(
                FaultKind.WrongLength,
                list.Place,
                $"{Wording.Quote(what)} has {Wording.Count(numbers.Count, "value")} for {Wording.Count(periods, "period")}. {(DecimalCommas.Show(list) || numbers.Count == 2 * periods ? DecimalCommas.Cause : "Give one for each, or a single number for all.")}"
            );
        }
        else if (DecimalCommas.AreAbsent(list, what, Faults) && !numbers.Contains(null))
        {
            return new(place, [.. numbers.OfType<double>()], [.. list.Items.Select(item => item.Place.Line)]);
        }

        return null;
    }
}
