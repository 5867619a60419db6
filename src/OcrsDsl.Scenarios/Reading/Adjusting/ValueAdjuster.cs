namespace OcrsDsl.Scenarios;

/// <summary>Applies <c>adjust</c> to the values that are not read as tables: settings, ports, groups and arrivals.</summary>
internal sealed class ValueAdjuster(Adjuster adjuster, NameIndex ports, Section file, Origins origins)
{
    public Scenario Adjusted(Scenario scenario) =>
        scenario with
        {
            PriceSensitivity = Setting(file, "price_sensitivity", scenario.PriceSensitivity),
            RepositioningWeight = Setting(file, "repositioning_weight", scenario.RepositioningWeight),
            Volatility = Setting("demand.volatility", ScenarioFormat.Amount, scenario.Volatility),
            Ports = Ports(scenario.Ports),
            Groups = Groups(scenario.Groups),
            InTransit = Arrivals(scenario.InTransit),
        };

    private double Setting(Section section, string key, double value) => Setting(key, (NumberShape)section.ShapeOf(key), value);

    private double Setting(string path, NumberShape range, double value) =>
        Apply(adjuster.For(path, new(Axis.None, range)), _ => true, value, "", path.Split('.'));

    private List<PortData> Ports(IReadOnlyList<PortData> declared)
    {
        var stock = adjuster.For("stock", new(Axis.Port, ScenarioFormat.Amount));
        var inland = adjuster.For("inland_time", new(Axis.Port, ScenarioFormat.InlandTime));
        return [.. declared.Select(Adjusted)];

        PortData Adjusted(PortData port, int position)
        {
            bool Covers(Adjustment adjustment) => adjustment.CoversPort(position);
            return port with
            {
                Stock = Apply(stock, Covers, port.Stock, port.Code, ["ports", port.Code, "stock"]),
                InlandTime = (int)Apply(inland, Covers, port.InlandTime, port.Code, ["ports", port.Code, "inland_time"]),
            };
        }
    }

    private IReadOnlyList<GroupData> Groups(IReadOnlyList<GroupData> declared)
    {
        if (declared.Count == 0)
        {
            return declared;
        }

        var shape = new TableShape(Axis.Group, ScenarioFormat.Amount);
        var penalty = adjuster.For("groups.penalty", shape);
        var target = declared.Any(group => group.Target is not null) ? adjuster.For("groups.target", shape) : [];
        return [.. declared.Select(Adjusted)];

        GroupData Adjusted(GroupData group)
        {
            bool Covers(Adjustment adjustment) => group.Ports.Any(code => adjustment.CoversPort(ports.Find(code)!.Value));
            return group with
            {
                Penalty = Apply(penalty, Covers, group.Penalty, group.Name, ["groups", group.Name, "penalty"]),
                Target = group.Target is { } stated ? Apply(target, Covers, stated, group.Name, ["groups", group.Name, "target"]) : null,
            };
        }
    }

    private List<Arrival> Arrivals(IReadOnlyList<Arrival> arrivals)
    {
        var steps = file["in_transit"] is null ? [] : adjuster.For("in_transit", ScenarioFormat.Arrivals);
        foreach (var (adjustment, _) in steps)
        {
            // What was due then has arrived, so there is nothing left to match it against.
            adjustment.IsDropped = adjustment.HasPassed;
        }

        return [.. arrivals.Select(Adjusted)];

        Arrival Adjusted(Arrival arrival, int position)
        {
            var port = ports.Find(arrival.Port)!.Value;
            bool Covers(Adjustment adjustment) => adjustment.CoversLane(new(port, port)) && adjustment.CoversPeriod(arrival.Period);
            return arrival with
            {
                Containers = Apply(steps, Covers, arrival.Containers, arrival.Port, ["in_transit", position, "containers"]),
            };
        }
    }

    private double Apply(List<(Adjustment, NumberChange)> steps, Func<Adjustment, bool> covers, double value, string name, object[] origin)
    {
        foreach (var (adjustment, change) in steps)
        {
            if (covers(adjustment))
            {
                value = change.Apply(value, name);
                adjustment.Changed++;
                origins.Note(adjustment.Place, origin);
            }
        }

        return value;
    }
}
