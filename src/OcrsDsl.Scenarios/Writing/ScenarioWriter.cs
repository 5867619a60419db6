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
    private readonly Origins? origins;
    private readonly OriginComments comments;
    private readonly TableWriter tables;

    /// <param name="scenario">The scenario.</param>
    /// <param name="origins">Where its values came from, to say so beside each; null to leave that out.</param>
    public ScenarioWriter(Scenario scenario, Origins? origins = null)
    {
        this.scenario = scenario;
        this.origins = origins;
        comments = new(origins);
        tables = new(scenario, comments);
    }

    /// <summary>The scenario that <c>ocrs init</c> writes.</summary>
    public static string Starter()
    {
        using var reader = new StreamReader(typeof(ScenarioWriter).Assembly.GetManifestResourceStream("starter.yaml")!);
        return reader.ReadToEnd();
    }

    public void Write(TextWriter output) => Branch(null, scenario.Types.Count == 0 ? KeysWithoutTypes() : KeysWithTypes()).Write(output);

    /// <summary>Writes only the prices, levels and opening state, as a file that extends another.</summary>
    public void WriteAsChildOf(string parent, TextWriter output)
    {
        var types = scenario.Types.Select(type => Branch(type.Name, WriterOf(type).Trained(scenario)));
        var trained = scenario.Types.Count == 0 ? Trained(whole: null) : [Branch("types", types)];
        Branch(null, [Version(), Leaf("extends", YamlText.Name(parent)), .. trained]).Write(output);
    }

    private YamlTree?[] KeysWithoutTypes() =>
        [
            .. Heading(),
            .. Weights(),
            Ports(whole: null),
            Groups(),
            Costs(),
            SailingTimes(),
            .. Business(),
            new RulesWriter(tables).All(scenario.Rules).IfAny,
        ];

    private YamlTree?[] KeysWithTypes()
    {
        // Every type has the same sailing times and shared values.
        var first = WriterOf(scenario.Types[0]);
        return
        [
            .. Heading(),
            Branch("ports", scenario.Ports.Select(port => Branch(port.Code, CommonPartOf(port)))),
            first.SailingTimes(),
            new RulesWriter(first.tables).Shared(first.scenario.Rules).IfAny,
            Branch("types", scenario.Types.Select(Type)),
        ];
    }

    private YamlTree Type(TypeData type)
    {
        var own = WriterOf(type);
        YamlTree?[] keys =
        [
            Number(type.Teu, "types", type.Name, "teu"),
            .. own.Weights(),
            own.Ports(scenario),
            own.Groups(),
            own.Costs(),
            .. own.Business(),
            new RulesWriter(own.tables).Unshared(type.Scenario.Rules).IfAny,
        ];
        return Branch(type.Name, keys);
    }

    private ScenarioWriter WriterOf(TypeData type) => new(type.Scenario, origins?.Types[type.Name]);

    private YamlTree?[] Heading()
    {
        var seasons = scenario.Seasons.Select(season => Number(season.FirstPeriod, "seasons", season.Name));
        var currency = scenario.Currency is null ? null : Name(scenario.Currency, "currency");
        return
        [
            Version(),
            Name(scenario.Name, "name"),
            Number(scenario.Periods, "periods"),
            Calendar(),
            currency,
            Branch("seasons", seasons).IfAny,
        ];
    }

    private YamlTree? Calendar()
    {
        if (scenario.Calendar is not { } calendar)
        {
            return null;
        }

        return Branch("calendar", [Value(DateText.Iso(calendar.Start), "calendar", "start"), Number(calendar.Days, "calendar", "days")]);
    }

    private YamlTree[] Weights() =>
        [Number(scenario.PriceSensitivity, "price_sensitivity"), Number(scenario.RepositioningWeight, "repositioning_weight")];

    private YamlTree?[] Business() => [Demand(), Market().IfAny, InTransit().IfAny, Prices().IfAny, Policy()];

    private YamlTree?[] Trained(Scenario? whole)
    {
        // Left out, the containers in transit would be the parent's.
        var inTransit = InTransit().IfAny ?? Leaf("in_transit", "[]");
        return [Ports(whole), inTransit, Prices().IfAny, Branch("policy", Levels()).IfAny];
    }

    private static YamlTree Version() => Leaf("format", Numbers.Exact(ScenarioFormat.Version));

    // The whole is the scenario that this one is a type of, if any.
    private YamlTree Ports(Scenario? whole) => Branch("ports", scenario.Ports.Select((port, i) => Port(port, whole?.Ports[i])));

    private YamlTree Port(PortData port, PortData? common)
    {
        var stock = Leaf("stock", YamlText.Number(port.Stock), comments.ForStock(port.Code));
        if (common is null)
        {
            return Branch(port.Code, [.. CommonPartOf(port), stock]);
        }

        return Branch(port.Code, [port.InlandTime == common.InlandTime ? null : InlandTime(port), stock]);
    }

    private YamlTree?[] CommonPartOf(PortData port) =>
        [
            port.Name is null ? null : Name(port.Name, "ports", port.Code, "name"),
            Degrees(port.Latitude, port, "latitude"),
            Degrees(port.Longitude, port, "longitude"),
            InlandTime(port),
        ];

    private YamlTree? Degrees(double? degrees, PortData port, string key) =>
        degrees is { } number ? Number(number, "ports", port.Code, key) : null;

    private YamlTree InlandTime(PortData port) => Number(port.InlandTime, "ports", port.Code, "inland_time");

    private YamlTree? Groups() => Branch("groups", scenario.Groups.Select(Group)).IfAny;

    private YamlTree Group(GroupData group)
    {
        var ports = Value(YamlText.List(group.Ports.Select(YamlText.Name)), "groups", group.Name, "ports");
        var penalty = Number(group.Penalty, "groups", group.Name, "penalty");
        var target = group.Target is { } position ? Number(position, "groups", group.Name, "target") : null;
        return Branch(group.Name, [ports, penalty, target]);
    }

    private YamlTree Costs() => tables.ByLane("cost", lane => [lane.Cost]);

    private YamlTree SailingTimes() => tables.ByLane("sailing_time", lane => [lane.SailingTime]);

    private YamlTree Market()
    {
        var prices = tables.ByLane("market.price", lane => lane.GoingPrice);
        return Branch("market", [prices.IfAny, tables.Headroom().IfAny]);
    }

    private YamlTree Demand()
    {
        var mean = tables.DemandStatistic("demand.mean", lane => lane.Mean > 0 ? lane.MeanByPeriod ?? [lane.Mean] : null);
        var stddev = tables.DemandStatistic("demand.stddev", lane => lane.Stddev > 0 ? lane.StddevByPeriod ?? [lane.Stddev] : null).IfAny;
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

    private YamlTree Prices() => tables.ByLane("prices", lane => lane.PriceBySeason ?? (lane.Price is { } price ? [price] : null));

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

    private YamlTree Name(string name, params object[] steps) => Value(YamlText.Name(name), steps);

    private YamlTree Number(double number, params object[] steps) => Value(YamlText.Number(number), steps);

    // The steps are the keys and list positions that lead to the value. The last is the key that it is written under.
    private YamlTree Value(string yaml, params object[] steps)
    {
        var key = (string)steps[steps.Length - 1];
        return Leaf(key, yaml, comments.For(steps));
    }
}
