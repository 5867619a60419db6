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

    public ScenarioReader(Mapping root, IReadOnlyList<RuleSchema> rules, SourceFiles files, FaultList faults, Origins origins)
    {
        this.rules = rules;
        this.files = files;
        this.faults = faults;
        this.origins = origins;
        origins.Root = root;

        var format = ScenarioFormat.With(rules);
        values = new(format, faults);
        file = new(root, format, "", values);
        demand = file.Child("demand");
        policy = file.Child("policy");
    }

    /// <summary>The scenario, or null if any fault is an error.</summary>
    public Scenario? Read(string defaultName, TypeAmongOthers type)
    {
        var fleet = Fleet.Read(file, faults);
        var settings = ReadSettings(defaultName);
        var ports = new PortsReader(files, values).Read(file["ports"]);
        origins.Ports = ports.Declarations;

        // Without ports, every name in every table would be one more fault.
        if (ports.Count == 0 || !IsWithinLimit(ports.Count, settings.Periods))
        {
            return null;
        }

        var scenario = ReadNetwork(settings, ports, fleet, type);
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
            PriceSensitivity = file.Number("price_sensitivity") ?? defaults.PriceSensitivity,
            RepositioningWeight = file.Number("repositioning_weight") ?? defaults.RepositioningWeight,
            Volatility = demand.Number("volatility") ?? defaults.Volatility,
            ReviewPeriod = policy.Whole("review_period") ?? defaults.ReviewPeriod,
            HasSeries = demand["series"] is not null,
        };
    }

    // The keys that name ports, groups or lanes.
    private Scenario ReadNetwork(Scenario settings, DeclaredPorts ports, Fleet? fleet, TypeAmongOthers type)
    {
        var groups = new GroupsReader(file, ports, values).Read();
        var groupNames = new NameIndex("group", [.. groups.Select(group => group.Name)]);
        var seasons = new SeasonsReader(file, settings.Periods, values).Read();
        var tables = new TableReader(ports.Names, groupNames, new(settings.Periods, seasons), files, values, origins) { Type = type };
        var sailingTimes = tables.ReadSailingTimes(file);
        var market = new Market(file, tables, faults);
        var lanes = new LanesReader(file, demand, tables, market, faults).Read(sailingTimes);

        var policyReader = new PolicyReader(policy, tables, faults);
        var stockedPorts = fleet?.Stock(ports, lanes) ?? ports.Data;
        var portsWithLevels = policyReader.WithLevels(stockedPorts);
        var inTransit = ReadInTransit(ports.Names);
        var supplyOrder = policyReader.ReadSupplyOrder();

        var rulesSection = file.Child("rules", SectionFaultKinds.Rules);
        var switchedOn = new RulesReader(rulesSection, tables, market, values).Read(rules);
        return settings with
        {
            Ports = portsWithLevels,
            Groups = groups,
            Lanes = lanes,
            InTransit = inTransit,
            SupplyOrder = supplyOrder,
            Rules = switchedOn,
            Seasons = seasons ?? [],
        };
    }

    private List<Arrival> ReadInTransit(NameIndex ports)
    {
        var arrivals = new List<Arrival>();
        foreach (var item in file.Items("in_transit"))
        {
            var port = item.PositionIn(ports, "to");
            var period = item.Whole("arrives");
            var containers = item.Number("containers");
            if (port is not null && period is not null && containers is not null)
            {
                arrivals.Add(new(ports.Codes[port.Value], period.Value, containers.Value));
            }
        }

        return arrivals;
    }

    private bool IsWithinLimit(int ports, int periods)
    {
        if ((long)ports * ports * periods <= Limits.PortPairPeriods)
        {
            return true;
        }

        faults.TooManyPortPairPeriods(file["periods"]!.Place, ports, periods);
        return false;
    }
}
