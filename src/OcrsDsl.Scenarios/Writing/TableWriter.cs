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
        var isEstimated = comments.TableAt("demand.history") is not null;
        var source = isEstimated ? new Source(Table: null, comments.TableAt(path), "estimated from ") : new Source(comments.TableAt(path));
        return Tree(path, LaneValues(numbersOf), source);
    }

    /// <summary>The table of headrooms, each of which was either stated or follows from an elasticity.</summary>
    public YamlTree Headroom()
    {
        var source = new Source(comments.TableAt("market.headroom"), comments.TableAt("market.elasticity"), "from the elasticity on ");
        return Tree("market.headroom", LaneValues(lane => lane.Headroom), source);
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
    public YamlTree Parameter(string path, IEnumerable<RuleValue> entries, ParameterSchema? parameter) =>
        Tree(path, entries.Select(entry => ValueOf(entry, parameter)), new Source(comments.TableAt(path)));

    private static KeyedNumbers ValueOf(RuleValue entry, ParameterSchema? parameter)
    {
        var value = new KeyedNumbers(entry.Key, entry.Numbers);
        if (parameter is null or { IsSingleNumber: true })
        {
            return value;
        }

        return value with
        {
            Items = ItemText.Of(entry, parameter.Kind),
            IsList = parameter.IsList,
        };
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
        var given = values.Where(value => value.Numbers.Count > 0 || value.Items is not null).ToList();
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
        var entry = EntryOf(value, source.Table);
        if (value.Items is { } items)
        {
            return Items(key, items, value.IsList, entry is null ? null : OriginComments.At(entry.Place));
        }

        if (entry is null)
        {
            var basis = EntryOf(value, source.Basis);
            var derivation = basis is { IsAdjusted: true } ? "" : source.Derivation;
            return Leaf(key, NumberOrList(value.Numbers), basis is null ? null : derivation + OriginComments.At(basis.Place));
        }

        // Numbers that came from several lines are written one to a line, each with its own comment.
        if (entry.Lines is { Length: > 1 } lines && lines.Length == value.Numbers.Count && lines.Distinct().Count() > 1)
        {
            return Branch(key, value.Numbers.Select((number, period) => ListItem(number, entry.Place, lines[period])));
        }

        return Leaf(key, NumberOrList(value.Numbers), OriginComments.At(entry.Place));
    }

    private Entry? EntryOf(KeyedNumbers value, Table? table) => table?[PositionOf(value.Key, table.Axis)];

    private static YamlTree Items(string key, IReadOnlyList<string> items, bool isList, string? comment)
    {
        if (!isList)
        {
            return Leaf(key, items[0], comment);
        }

        // As a branch, a long list gets a line for each item.
        var mayBreak = items.Count > 0 && comment is null;
        return mayBreak ? Branch(key, items.Select(item => Leaf(null, item))) : Leaf(key, YamlText.List(items), comment);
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
    private sealed record KeyedNumbers(IReadOnlyList<string> Key, IReadOnlyList<double> Numbers)
    {
        /// <summary>The YAML to write in their place, for a parameter that is not a single number.</summary>
        public IReadOnlyList<string>? Items { get; init; }

        public bool IsList { get; init; }
    }

    /// <summary>Where numbers came from. With neither table, no comments are written.</summary>
    /// <param name="Table">The table that they were read from.</param>
    /// <param name="Basis">The table that the others were worked out from.</param>
    /// <param name="Derivation">The words that say so, before the place.</param>
    private sealed record Source(Table? Table, Table? Basis = null, string Derivation = "");
}
