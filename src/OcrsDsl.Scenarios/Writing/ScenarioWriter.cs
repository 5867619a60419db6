using static OcrsDsl.Scenarios.YamlTree;

namespace OcrsDsl.Scenarios;

/// <summary>Writes a scenario as one YAML file that reads back to the same model.</summary>
/// <remarks>
/// A study's saved cells are found by a hash of this text, so any change to it makes every study run again.
/// A new key avoids that by being written only where it differs from its default. <see cref="ScenarioFormat"/> lists the steps to add one.
/// </remarks>
internal sealed class ScenarioWriter
{
    private readonly Scenario scenario;
    private readonly OriginComments comments;
    private readonly TableWriter tables;

    /// <param name="scenario">The scenario.</param>
    /// <param name="origins">Where its values came from, to say so beside each; null to leave that out.</param>
    public ScenarioWriter(Scenario scenario, Origins? origins = null)
    {
        this.scenario = scenario;
        comments = new(origins);
        tables = new(scenario, comments);
    }

    /// <summary>The scenario that <c>ocrs init</c> writes.</summary>
    public static string Starter()
    {
        using var reader = new StreamReader(typeof(ScenarioWriter).Assembly.GetManifestResourceStream("starter.yaml")!);
        return reader.ReadToEnd();
    }

    public void Write(TextWriter output)
    {
        YamlTree?[] keys =
        [
            Version(),
            Name(scenario.Name, "name"),
            Number(scenario.Periods, "periods"),
            Number(scenario.PriceSensitivity, "price_sensitivity"),
            Number(scenario.RepositioningWeight, "repositioning_weight"),
            Ports(),
            Branch("groups", scenario.Groups.Select(Group)),
            tables.ByLane("cost", lane => [lane.Cost]),
            tables.ByLane("sailing_time", lane => [lane.SailingTime]),
            Demand(),
            InTransit().IfAny,
            Prices().IfAny,
            Policy(),
            Branch("rules", scenario.Rules.Select(Rule)).IfAny,
        ];
        Branch(null, keys).Write(output);
    }

    /// <summary>Writes only the prices, levels and opening state, as a file that extends another.</summary>
    public void WriteAsChildOf(string parent, TextWriter output)
    {
        // Left out, the containers in transit would be the parent's.
        var inTransit = InTransit().IfAny ?? Leaf("in_transit", "[]");
        YamlTree?[] keys =
        [
            Version(),
            Leaf("extends", YamlText.Name(parent)),
            Ports(),
            inTransit,
            Prices().IfAny,
            Branch("policy", Levels()).IfAny,
        ];
        Branch(null, keys).Write(output);
    }

    private static YamlTree Version() => Leaf("format", Numbers.Exact(ScenarioFormat.Version));

    private YamlTree Ports() => Branch("ports", scenario.Ports.Select(Port));

    private YamlTree Port(PortData port)
    {
        var name = port.Name is null ? null : Name(port.Name, "ports", port.Code, "name");
        var inlandTime = Number(port.InlandTime, "ports", port.Code, "inland_time");
        var stock = Leaf("stock", YamlText.Number(port.Stock), comments.ForStock(port.Code));
        return Branch(port.Code, [name, inlandTime, stock]);
    }

    private YamlTree Group(GroupData group)
    {
        var ports = Value(YamlText.List(group.Ports.Select(YamlText.Name)), "groups", group.Name, "ports");
        var penalty = Number(group.Penalty, "groups", group.Name, "penalty");
        return Branch(group.Name, [ports, penalty]);
    }

    private YamlTree Demand()
    {
        var mean = tables.DemandStatistic("demand.mean", lane => lane.Mean > 0 ? [lane.Mean] : null);
        var stddev = tables.DemandStatistic("demand.stddev", lane => lane.Stddev > 0 ? [lane.Stddev] : null).IfAny;
        var volatility = Number(scenario.Volatility, "demand", "volatility");
        var series = scenario.HasSeries ? tables.ByLane("demand.series", lane => lane.Series) : null;

        // The reader wants a mean, even an empty one, where there is no series and wherever there is a stddev.
        var needsMean = series is null || stddev is not null;
        return Branch("demand", [needsMean ? mean : mean.IfAny, stddev, volatility, series]);
    }

    private YamlTree InTransit() => Branch("in_transit", scenario.InTransit.Select(Arrival));

    private YamlTree Arrival(Arrival arrival, int position)
    {
        var port = Name(arrival.Port, "in_transit", position, "to");
        var period = Number(arrival.Period, "in_transit", position, "arrives");
        var containers = Number(arrival.Containers, "in_transit", position, "containers");
        return Branch(null, [port, period, containers]);
    }

    private YamlTree Prices() => tables.ByLane("prices", lane => lane.Price is { } price ? [price] : null);

    private YamlTree Policy()
    {
        var reviewPeriod = Number(scenario.ReviewPeriod, "policy", "review_period");
        var supplyOrder = Branch("supply_order", scenario.SupplyOrder.Select(SupplyLane));
        return Branch("policy", [reviewPeriod, .. Levels(), supplyOrder.IfAny]);
    }

    private YamlTree?[] Levels()
    {
        var orderUpTo = tables.ByPort("policy.order_up_to", port => port.OrderUpTo);
        var reorderPoint = tables.ByPort("policy.reorder_point", port => port.ReorderPoint);
        return [orderUpTo.IfAny, reorderPoint.IfAny];
    }

    private YamlTree SupplyLane(SupplyLane lane, int position)
    {
        var origin = Name(lane.Origin, "policy", "supply_order", position, "from");
        var destination = Name(lane.Destination, "policy", "supply_order", position, "to");
        return Branch(null, [origin, destination]);
    }

    private YamlTree Rule(RuleData rule)
    {
        var byParameter = rule.Values.GroupBy(value => value.Parameter);
        var filled = byParameter.Select(entries => tables.Parameter($"rules.{rule.Name}.{entries.Key}", entries));
        var empty = rule.EmptyParameters.Select(parameter => Branch(parameter, []));
        return Branch(rule.Name, filled.Concat(empty));
    }

    private YamlTree Name(string name, params object[] steps) => Value(YamlText.Name(name), steps);

    private YamlTree Number(double number, params object[] steps) => Value(YamlText.Number(number), steps);

    // The steps are the keys and list positions that lead to the value. The last is the key that it is written under.
    private YamlTree Value(string yaml, params object[] steps)
    {
        var key = (string)steps[steps.Length - 1];
        return Leaf(key, yaml, comments.For(steps));
    }
}
