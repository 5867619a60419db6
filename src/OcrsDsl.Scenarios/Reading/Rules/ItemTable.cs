namespace OcrsDsl.Scenarios;

/// <summary>Reads a parameter that is a list, a flag, a choice, a port or a lane: one value for all, or a mapping by name.</summary>
/// <remarks>The entries hold numbers, as <see cref="ItemReader"/> gives them.</remarks>
internal sealed class ItemTable(ParameterSchema parameter, string path, TableReader tables, Values values)
{
    // Decimal fractions that add up to the limit can pass it by this share of it in binary.
    private const double RoundingOfSum = 1e-9;

    private readonly ItemReader items = new(parameter, tables, values);
    private readonly NameIndex names = tables.NamesOf(parameter.Axis);

    private FaultList Faults => values.Faults;

    public Table Read(Node node)
    {
        if (node is not Mapping mapping || parameter.Axis == Axis.None || IsOneLane(mapping))
        {
            return new(node.Place) { Everywhere = ReadEntry(node, node.Place, path) };
        }

        var table = new Table(node.Place);
        foreach (var pair in mapping.Pairs)
        {
            if (names.Require(pair.Key.Text, pair.Key.Place, Faults) is not { } position)
            {
                continue;
            }

            if (parameter.Axis == Axis.Lane)
            {
                AddLanes(table, position, pair);
            }
            else
            {
                Add(table, new(position), pair);
            }
        }

        return table;
    }

    private bool IsOneLane(Mapping mapping) => parameter.Kind == ValueKind.Lane && mapping["from"] is Scalar && mapping["to"] is Scalar;

    private void AddLanes(Table table, int origin, Pair originPair)
    {
        var destinations = values.As<Mapping>(originPair.Value, "a mapping of destinations to values", $"{path}.{originPair.Key.Text}");
        foreach (var pair in destinations?.Pairs ?? [])
        {
            if (names.Require(pair.Key.Text, pair.Key.Place, Faults) is { } destination)
            {
                Add(table, new(origin, destination), pair);
            }
        }
    }

    private void Add(Table table, TableKey key, Pair pair)
    {
        var name = names.Describe(key);
        if (table.Entries.TryGetValue(key, out var first))
        {
            Faults.RepeatedInYaml(pair.Key.Place, name, first.Place);
        }
        else if (ReadEntry(pair.Value, pair.Key.Place, $"{path} of {name}") is { } entry)
        {
            table.Entries.Add(key, entry);
        }
    }

    // One item may stand for a list of one.
    private Entry? ReadEntry(Node node, Place place, string what)
    {
        var errorsBefore = Faults.Errors;
        var numbers = node is Sequence list && parameter.IsList ? ReadList(list, what) : items.Read(node, what);
        if (Faults.Errors == errorsBefore)
        {
            CheckSum(numbers, node.Place, what);
        }

        return Faults.Errors == errorsBefore ? new(place, numbers) : null;
    }

    private double[] ReadList(Sequence list, string what)
    {
        if (parameter.Kind == ValueKind.Number && !DecimalCommas.AreAbsent(list, what, Faults))
        {
            return [];
        }

        if (list.Items.Count == 0 && parameter is { Required: true, Axis: Axis.None })
        {
            Faults.RequiredListIsEmpty(list.Place, what);
        }

        var seen = new HashSet<string>();
        var numbers = new List<double>();
        foreach (var node in list.Items)
        {
            var item = items.Read(node, what);
            if (items.NameOf(item) is { } name && !seen.Add(name))
            {
                Faults.ListedTwice(node.Place, what, name);
            }

            numbers.AddRange(item);
        }

        return [.. numbers];
    }

    private void CheckSum(double[] numbers, Place place, string what)
    {
        var sum = numbers.Sum();
        if (parameter.MostInAll is { } most && sum > most + (RoundingOfSum * Math.Abs(most)))
        {
            Faults.ListAddsUpToTooMuch(place, what, sum, most);
        }
    }
}
