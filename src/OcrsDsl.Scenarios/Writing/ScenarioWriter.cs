using static OcrsDsl.Scenarios.YamlTree;

namespace OcrsDsl.Scenarios;

/// <summary>Writes a scenario as one YAML file that reads back to the same model.</summary>
/// <param name="scenario">The scenario.</param>
/// <param name="origins">Where its values came from, to say so beside each; null to leave that out.</param>
internal sealed class ScenarioWriter(Scenario scenario, Origins? origins = null)
{
    private readonly Dictionary<string, int> ports = scenario
        .Ports.Select((port, i) => (port.Code, i))
        .ToDictionary(port => port.Code, port => port.i);

    public static string Starter()
    {
        using var reader = new StreamReader(typeof(ScenarioWriter).Assembly.GetManifestResourceStream("starter.yaml")!);
        return reader.ReadToEnd();
    }

    public void Write(TextWriter output) =>
        Branch(
                null,
                [
                    Leaf("format", Numbers.Exact(ScenarioFormat.Version)),
                    Leaf("name", YamlText.Name(scenario.Name), Origin("name")),
                    Number(scenario.Periods, "periods"),
                    Number(scenario.PriceSensitivity, "price_sensitivity"),
                    Number(scenario.RepositioningWeight, "repositioning_weight"),
                    Ports(),
                    Branch(
                        "groups",
                        scenario.Groups.Select(group =>
                            Branch(
                                group.Name,
                                [
                                    Leaf("ports", YamlText.List(group.Ports.Select(YamlText.Name)), Origin("groups", group.Name, "ports")),
                                    Number(group.Penalty, "groups", group.Name, "penalty"),
                                ]
                            )
                        )
                    ),
                    Lanes("cost", lane => [lane.Cost]),
                    Lanes("sailing_time", lane => [lane.SailingTime]),
                    Demand(),
                    InTransit(),
                    Prices().IfAny,
                    Branch(
                        "policy",
                        [Number(scenario.ReviewPeriod, "policy", "review_period"), .. Levels().Select(table => table.IfAny), SupplyOrder()]
                    ),
                    Branch("rules", scenario.Rules.Select(Rule)).IfAny,
                ]
            )
            .Write(output);

    /// <summary>Writes only the prices, levels and opening state, as a file that extends another.</summary>
    public void WriteAsChildOf(string parent, TextWriter output) =>
        Branch(
                null,
                [
                    Leaf("format", Numbers.Exact(ScenarioFormat.Version)),
                    Leaf("extends", YamlText.Name(parent)),
                    Ports(),
                    InTransit() ?? Leaf("in_transit", "[]"),
                    Prices().IfAny,
                    Branch("policy", Levels().Select(table => table.IfAny)).IfAny,
                ]
            )
            .Write(output);

    private YamlTree Ports() =>
        Branch(
            "ports",
            scenario.Ports.Select(port =>
                Branch(
                    port.Code,
                    [
                        port.Name is null ? null : Leaf("name", YamlText.Name(port.Name), Origin("ports", port.Code, "name")),
                        Number(port.InlandTime, "ports", port.Code, "inland_time"),
                        Leaf(
                            "stock",
                            YamlText.Number(port.Stock),
                            origins?.Of("ports", port.Code, "stock") is null && origins?.Of("fleet") is not null
                                ? "from " + Origin("fleet", "periods_of_demand")
                                : Origin("ports", port.Code, "stock")
                        ),
                    ]
                )
            )
        );

    private YamlTree Demand()
    {
        var source = origins?.Tables.ContainsKey("demand.history") ?? false ? "demand.history" : null;
        var mean = Lanes("demand.mean", lane => lane.Mean > 0 ? [lane.Mean] : null, source);
        var stddev = Lanes("demand.stddev", lane => lane.Stddev > 0 ? [lane.Stddev] : null, source).IfAny;
        return Branch(
            "demand",
            [
                scenario.HasSeries && stddev is null ? mean.IfAny : mean,
                stddev,
                Number(scenario.Volatility, "demand", "volatility"),
                scenario.HasSeries ? Lanes("demand.series", lane => lane.Series) : null,
            ]
        );
    }

    private YamlTree? InTransit() =>
        Branch(
            "in_transit",
            scenario.InTransit.Select(
                (arrival, i) =>
                    Branch(
                        null,
                        [
                            Leaf("to", YamlText.Name(arrival.Port), Origin("in_transit", i, "to")),
                            Number(arrival.Period, "in_transit", i, "arrives"),
                            Number(arrival.Containers, "in_transit", i, "containers"),
                        ]
                    )
            )
        ).IfAny;

    private YamlTree Prices() => Lanes("prices", lane => lane.Price is { } price ? [price] : null);

    private YamlTree[] Levels() =>
        [Level("policy.order_up_to", port => port.OrderUpTo), Level("policy.reorder_point", port => port.ReorderPoint)];

    private YamlTree Level(string path, Func<PortData, double?> level) =>
        Table(
            path,
            scenario.Ports.Where(port => level(port) is not null).Select(port => new RuleValue(path, [port.Code], [level(port)!.Value]))
        );

    private YamlTree? SupplyOrder() =>
        Branch(
            "supply_order",
            scenario.SupplyOrder.Select(
                (lane, i) =>
                    Branch(
                        null,
                        [
                            Leaf("from", YamlText.Name(lane.Origin), Origin("policy", "supply_order", i, "from")),
                            Leaf("to", YamlText.Name(lane.Destination), Origin("policy", "supply_order", i, "to")),
                        ]
                    )
            )
        ).IfAny;

    private YamlTree Rule(RuleData rule) =>
        Branch(
            rule.Name,
            [
                .. rule
                    .Values.GroupBy(value => value.Parameter)
                    .Select(parameter => Table($"rules.{rule.Name}.{parameter.Key}", parameter)),
                .. rule.EmptyParameters.Select(parameter => Branch(parameter, [])),
            ]
        );

    private YamlTree Lanes(string path, Func<LaneData, IReadOnlyList<double>?> numbers, string? source = null) =>
        Table(
            path,
            scenario
                .Lanes.Select(lane => numbers(lane) is { } given ? new RuleValue(path, [lane.Origin, lane.Destination], given) : null)
                .OfType<RuleValue>(),
            source
        );

    private YamlTree Table(string path, IEnumerable<RuleValue> entries, string? source = null)
    {
        var key = path.Split('.').Last();
        var table = origins is not null && origins.Tables.TryGetValue(source ?? path, out var read) ? read : null;
        var all = entries.Where(entry => entry.Numbers.Count > 0).ToList();
        YamlTree Value(string name, RuleValue value) => Entry(name, value.Numbers, table?[KeyOf(value.Key, table)], source is not null);
        return all is [{ Key.Count: 0 } everywhere]
            ? Value(key, everywhere)
            : Branch(
                key,
                all.GroupBy(entry => entry.Key[0])
                    .Select(first =>
                        first.First().Key.Count == 1
                            ? Value(first.Key, first.First())
                            : Branch(first.Key, first.Select(entry => Value(entry.Key[1], entry)))
                    )
            );
    }

    private TableKey KeyOf(IReadOnlyList<string> key, Table table) =>
        key switch
        {
            [var origin, var destination] => new(ports[origin], ports[destination]),
            [var name] => new(table.Axis == Axis.Group ? scenario.Groups.TakeWhile(group => group.Name != name).Count() : ports[name]),
            _ => default,
        };

    private static YamlTree Entry(string key, IReadOnlyList<double> numbers, Entry? read, bool estimated)
    {
        if (read?.Lines is { Length: > 1 } lines && !estimated && lines.Distinct().Count() > 1)
        {
            return Branch(
                key,
                numbers.Select(
                    (number, t) =>
                        Leaf(null, YamlText.Number(number), lines[t] == 0 ? "no row" : Describe(read.Place with { Line = lines[t] }))
                )
            );
        }

        var origin = read is null ? null : (estimated ? "estimated from " : "") + Describe(read.Place);
        return Leaf(key, numbers.Count == 1 ? YamlText.Number(numbers[0]) : YamlText.List(numbers.Select(YamlText.Number)), origin);
    }

    private YamlTree Number(double value, params object[] path) =>
        Leaf((string)path[path.Length - 1], YamlText.Number(value), Origin(path));

    private string? Origin(params object[] path) =>
        origins is null ? null
        : origins.Of(path) is { } place ? Describe(place)
        : "default";

    private static string Describe(Place place) => Invariant($"{place.Path.Replace('\n', ' ')}:{place.Line}");
}
