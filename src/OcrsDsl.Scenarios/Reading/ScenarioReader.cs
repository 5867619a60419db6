namespace OcrsDsl.Scenarios;

/// <summary>Reads a file with no types, or one type merged over its file, and reports every fault it can in one pass.</summary>
/// <remarks><see cref="ScenarioFormat"/> lists the steps to add a key.</remarks>
internal sealed class ScenarioReader
{
    private readonly IReadOnlyList<RuleSchema> rules;
    private readonly SourceFiles files;
    private readonly FaultList faults;
    private readonly Origins origins;
    private readonly Values values;
    private readonly Section file;
    private readonly Section demand;
    private readonly Section policy;

    public ScenarioReader(Mapping root, IReadOnlyList<RuleSchema> rules, SourceFiles files, Values values, Origins origins)
    {
        this.rules = rules;
        this.files = files;
        this.values = values;
        faults = values.Faults;
        this.origins = origins;
        origins.Root = root;

        file = new(root, values.Format, "", values);
        demand = file.Child("demand");
        policy = file.Child("policy");
    }

    /// <summary>The scenario, or null if any fault is an error.</summary>
    public Scenario? Read(string defaultName, TypeAmongOthers type)
    {
        var settings = ReadSettings(defaultName);
        var ports = new PortsReader(files, values, origins).Read(file["ports"]);
        origins.Ports = ports.Declarations;

        // Without ports, every name in every table would be one more fault.
        if (ports.Count == 0 || !IsWithinLimit(ports.Count, settings.Periods))
        {
            return null;
        }

        var scenario = ReadNetwork(settings, ports, type);
        if (faults.Errors > 0)
        {
            return null;
        }

        new Plausibility(scenario, origins, faults).Check();
        return scenario;
    }

    // The keys that hold one value and name no port.
    private Scenario ReadSettings(string defaultName)
    {
        var defaults = new Scenario();
        return new()
        {
            Name = file.Text("name")?.Text ?? defaultName,
            Periods = file.Whole("periods") ?? defaults.Periods,
            Calendar = values.Context.Calendar,
            Currency = values.Context.Currency,
            PriceSensitivity = file.Number("price_sensitivity") ?? defaults.PriceSensitivity,
            RepositioningWeight = file.Number("repositioning_weight") ?? defaults.RepositioningWeight,
            Volatility = demand.Number("volatility") ?? defaults.Volatility,
            ReviewPeriod = policy.Whole("review_period") ?? defaults.ReviewPeriod,
            HasSeries = demand["series"] is not null,
        };
    }

    // The keys that name ports, groups or lanes.
    private Scenario ReadNetwork(Scenario settings, DeclaredPorts ports, TypeAmongOthers type)
    {
        var groups = new GroupsReader(file, ports, type, values).Read();
        var horizon = new SeasonsReader(file, settings.Periods, values).Read();
        var adjuster = new Adjuster(new AdjustReader(ports.Names, groups, horizon, type, values).Read(file), type, values);
        origins.Adjuster = adjuster;
        var tables = new TableReader(ports.Names, groups, horizon, files, values, origins) { Type = type, Adjuster = adjuster };

        var sailingTimes = tables.ReadSailingTimes(file);
        var costs = tables.Read(file, "cost");
        var demandReader = new DemandReader(file, demand, tables, faults);
        var writtenDemand = demandReader.Read();
        var market = new Market(file, writtenDemand.History, tables, faults);
        var lanes = new LanesReader(file, demandReader.Adjusted(writtenDemand), tables, market, faults).Read(sailingTimes, costs);

        // The containers that a lessor has do not change with a what-if about demand.
        List<LaneData> writtenLanes =
        [
            .. tables.Lanes().Zip(lanes, (key, lane) => writtenDemand.WithDemand(key, new(lane.Origin, lane.Destination))),
        ];
        var stockedPorts = new StockReader(file, tables, faults, origins).WithStock(ports, writtenLanes);
        var policyReader = new PolicyReader(policy, tables, faults);
        var scenario = settings with
        {
            Ports = policyReader.WithLevels(stockedPorts),
            Groups = groups,
            Lanes = lanes,
            InTransit = new ArrivalsReader(file, tables, values, origins).Read(),
            SupplyOrder = policyReader.ReadSupplyOrder(),
            Rules = new RulesReader(file.Child("rules", SectionFaultKinds.Rules), tables, market, values).Read(rules),
            Seasons = horizon.Seasons ?? [],
        };
        return new ValueAdjuster(adjuster, ports.Names, file, origins).Adjusted(scenario);
    }

    private bool IsWithinLimit(int ports, int periods)
    {
        if (periods * values.Context.Calendar?.Days > Limits.HorizonDays)
        {
            faults.HorizonHasTooManyDays(file["periods"]!.Place);
        }

        if ((long)ports * ports * periods <= Limits.PortPairPeriods)
        {
            return true;
        }

        faults.TooManyPortPairPeriods(file["periods"]!.Place, ports, periods);
        return false;
    }
}
