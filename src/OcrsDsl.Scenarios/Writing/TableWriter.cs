using static OcrsDsl.Scenarios.YamlTree;

namespace OcrsDsl.Scenarios;

/// <summary>Writes a scenario's numbers by port, lane or group as YAML mappings. Each table is named by its dotted path.</summary>
internal sealed class TableWriter(Scenario scenario, OriginComments comments)
{
    private readonly PortPositions ports = new(scenario.Ports);

    /// <summary>A table of the lanes that have numbers.</summary>
    public YamlTree ByLane(string path, Func<LaneData, IReadOnlyList<double>?> numbersOf) =>
        Tree(path, LaneValues(numbersOf), new Source(comments.TableAt(path)));

    /// <summary>The same for a statistic of demand, which was either stated or estimated from a history.</summary>
    public YamlTree DemandStatistic(string path, Func<LaneData, IReadOnlyList<double>?> numbersOf)
    {
        if (comments.TableAt("demand.history") is not { } history)
        {
            return ByLane(path, numbersOf);
        }

        return Tree(path, LaneValues(numbersOf), new Source(history, IsEstimate: true));
    }

    /// <summary>A table of the ports that have a number.</summary>
    public YamlTree ByPort(string path, Func<PortData, double?> numberOf)
    {
        var values = new List<KeyedNumbers>();
        foreach (var port in scenario.Ports)
        {
            if (numberOf(port) is { } number)
            {
                values.Add(new([port.Code], [number]));
            }
        }

        return Tree(path, values, new Source(comments.TableAt(path)));
    }

    /// <summary>The table of one parameter of a rule.</summary>
    public YamlTree Parameter(string path, IEnumerable<RuleValue> entries)
    {
        var values = entries.Select(entry => new KeyedNumbers(entry.Key, entry.Numbers));
        return Tree(path, values, new Source(comments.TableAt(path)));
    }

    private IEnumerable<KeyedNumbers> LaneValues(Func<LaneData, IReadOnlyList<double>?> numbersOf)
    {
        foreach (var lane in scenario.Lanes)
        {
            if (numbersOf(lane) is { } numbers)
            {
                yield return new([lane.Origin, lane.Destination], numbers);
            }
        }
    }

    private YamlTree Tree(string path, IEnumerable<KeyedNumbers> values, Source source)
    {
        var key = DottedPath.LastKey(path);
        var given = values.Where(value => value.Numbers.Count > 0).ToList();
        if (given is [{ Key.Count: 0 } everywhere])
        {
            return Value(key, everywhere, source);
        }

        var byFirstName = given.GroupBy(value => value.Key[0]);
        return Branch(key, byFirstName.Select(values => Under(values.Key, values, source)));
    }

    // A port or a group has one value. The origin of lanes has a mapping of destinations.
    private YamlTree Under(string name, IEnumerable<KeyedNumbers> values, Source source)
    {
        var first = values.First();
        if (first.Key.Count == 1)
        {
            return Value(name, first, source);
        }

        return Branch(name, values.Select(lane => Value(lane.Key[1], lane, source)));
    }

    private YamlTree Value(string key, KeyedNumbers value, Source source)
    {
        var entry = source.Table?[PositionOf(value.Key, source.Table.Axis)];
        if (entry is null)
        {
            return Leaf(key, NumberOrList(value.Numbers));
        }

        if (source.IsEstimate)
        {
            return Leaf(key, NumberOrList(value.Numbers), "estimated from " + OriginComments.At(entry.Place));
        }

        // Numbers that came from several lines are written one to a line, each with its own comment.
        if (entry.Lines is { Length: > 1 } lines && lines.Distinct().Count() > 1)
        {
            return Branch(key, value.Numbers.Select((number, period) => ListItem(number, entry.Place, lines[period])));
        }

        return Leaf(key, NumberOrList(value.Numbers), OriginComments.At(entry.Place));
    }

    private static YamlTree ListItem(double number, Place entry, int line)
    {
        var comment = line == 0 ? "no row" : OriginComments.At(entry with { Line = line });
        return Leaf(null, YamlText.Number(number), comment);
    }

    private static string NumberOrList(IReadOnlyList<double> numbers) =>
        numbers.Count == 1 ? YamlText.Number(numbers[0]) : YamlText.List(numbers.Select(YamlText.Number));

    private TableKey PositionOf(IReadOnlyList<string> key, Axis axis) =>
        key switch
        {
            [var origin, var destination] => ports.KeyOf(origin, destination),
            [var group] when axis == Axis.Group => new(PositionOfGroup(group)),
            [var port] => new(ports[port]),
            _ => default,
        };

    private int PositionOfGroup(string name) => scenario.Groups.TakeWhile(group => group.Name != name).Count();

    /// <summary>The numbers of a port, a group, or a lane's origin and destination. The key is empty where they hold everywhere.</summary>
    private sealed record KeyedNumbers(IReadOnlyList<string> Key, IReadOnlyList<double> Numbers);

    /// <summary>The table that the numbers were read or estimated from, or null to write no comments.</summary>
    private sealed record Source(Table? Table, bool IsEstimate = false);
}
