namespace OcrsDsl.Scenarios;

/// <summary>Turns a merged file into a scenario, reporting every fault it can in one pass.</summary>
internal sealed class ScenarioReader
{
    private readonly IReadOnlyList<RuleSchema> rules;
    private readonly SourceFiles files;
    private readonly FaultList faults;
    private readonly Origins origins;
    private readonly Values values;
    private readonly Section file;

    public ScenarioReader(Mapping root, IReadOnlyList<RuleSchema> rules, SourceFiles files, FaultList faults, Origins origins)
    {
        (this.rules, this.files, this.faults, this.origins) = (rules, files, faults, origins);
        var format = ScenarioFormat.With(rules);
        origins.Root = root;
        values = new(format, faults);
        file = new(root, format, "", values);
    }

    public Scenario? Read(string defaultName)
    {
        var (demand, policy) = (file.Child("demand"), file.Child("policy"));
        var fleet = file.Child("fleet").Number("periods_of_demand");
        var scenario = new Scenario
        {
            Name = file.Text("name")?.Text ?? defaultName,
            Periods = file.Whole("periods") ?? 0,
            PriceSensitivity = file.Number("price_sensitivity") ?? 1,
            RepositioningWeight = file.Number("repositioning_weight") ?? 1,
            Volatility = demand.Number("volatility") ?? 1,
            ReviewPeriod = policy.Whole("review_period") ?? 1,
            HasSeries = demand["series"] is not null,
        };

        // Without ports, every name in every table would be one more fault.
        var network = new PortsReader(file, files, values);
        origins.Ports = network.Declarations;
        if (network.Ports.Count == 0 || !IsWithinLimit(network.Ports.Count, scenario.Periods))
        {
            return null;
        }

        var groups = network.ReadGroups();
        var tables = new TableReader(
            network.Names,
            new("group", [.. groups.Select(group => group.Name)]),
            scenario.Periods,
            files,
            values,
            origins
        );
        var lanes = new LanesReader(file, demand, tables, faults).Read();
        scenario = scenario with
        {
            Ports = WithLevels(WithFleet(network, lanes, fleet), policy, tables),
            Groups = groups,
            Lanes = lanes,
            InTransit = [.. file.Items("in_transit").Select(item => Arrival(item, network.Names)).OfType<Arrival>()],
            SupplyOrder = [.. policy.Items("supply_order").Select(item => SupplyLane(item, tables)).OfType<SupplyLane>()],
            Rules = RulesReader.Read(file.Child("rules", FaultKind.UnknownRule), rules, tables, faults),
        };
        if (faults.Errors > 0)
        {
            return null;
        }

        Plausibility.Check(scenario, origins, faults);
        return scenario;
    }

    private bool IsWithinLimit(int ports, int periods)
    {
        if ((long)ports * ports * periods <= Limits.PortPairPeriods)
        {
            return true;
        }

        faults.Add(
            FaultKind.PastLimit,
            file["periods"]!.Place,
            Invariant(
                $"{ports} ports over {periods} periods is past the limit of {Limits.PortPairPeriods:N0} for ports x ports x periods. Use fewer, longer periods."
            )
        );
        return false;
    }

    private IEnumerable<PortData> WithFleet(PortsReader network, IReadOnlyList<LaneData> lanes, double? periodsOfDemand)
    {
        var outbound = lanes.ToLookup(lane => lane.Origin);
        var hasMean = lanes.Any(lane => lane.Mean > 0);
        return network.Ports.Select(
            (port, i) =>
            {
                if (periodsOfDemand is not { } factor || network.StatesStock(i))
                {
                    return port;
                }

                var stock = factor * outbound[port.Code].Sum(lane => hasMean ? lane.Mean : lane.Series?.DefaultIfEmpty().Average() ?? 0);
                ScenarioFormat.Amount.Admits(stock, $"The stock that 'fleet' gives {port.Code}", file["fleet"]!.Place, faults);
                return port with { Stock = stock };
            }
        );
    }

    private List<PortData> WithLevels(IEnumerable<PortData> ports, Section policy, TableReader tables)
    {
        var (orderUpTo, reorderPoint) = (tables.Read(policy, "order_up_to"), tables.Read(policy, "reorder_point"));
        return
        [
            .. ports.Select(
                (port, i) =>
                {
                    var (high, low) = (orderUpTo?[new(i)], reorderPoint?[new(i)]);
                    if (low?.Number > high?.Number)
                    {
                        faults.Add(
                            FaultKind.OutOfRange,
                            low!.Place,
                            $"The reorder_point of {port.Code} is {Numbers.Exact(low.Number)}, but must be from 0 to its order_up_to, which is {Numbers.Exact(high!.Number)} on {high.Place.SeenFrom(low.Place)}."
                        );
                    }
                    return port with { OrderUpTo = high?.Number, ReorderPoint = low?.Number };
                }
            ),
        ];
    }

    private Arrival? Arrival(Section item, NameIndex ports) =>
        (Port(item, "to", ports), item.Whole("arrives"), item.Number("containers")) is ({ } port, { } period, { } containers)
            ? new(ports.Codes[port], period, containers)
            : null;

    private SupplyLane? SupplyLane(Section item, TableReader tables)
    {
        if ((Port(item, "from", tables.Ports), Port(item, "to", tables.Ports)) is not ({ } from, { } to))
        {
            return null;
        }

        if (tables.IsNoLane(new(from, to)))
        {
            faults.Add(
                FaultKind.NoSuchLane,
                item["from"]!.Place,
                $"The supply order names {tables.Ports.Describe(new(from, to))}, but that lane has no sailing time. Add the lane, or remove the entry."
            );
        }

        return new(tables.Ports.Codes[from], tables.Ports.Codes[to]);
    }

    private int? Port(Section item, string key, NameIndex ports) =>
        item.Text(key) is { } name ? ports.Require(name.Text, name.Place, faults) : null;
}
