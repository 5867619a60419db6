namespace OcrsDsl.Reports;

/// <summary>A lane's totals over the horizon.</summary>
internal sealed record LaneFigures(Lane Lane, double? Price, double Wanted, double Rented, double Repositioned)
{
    public double Revenue => (Price ?? 0) * Rented;
}

/// <summary>A port's course over the horizon.</summary>
/// <param name="Port">The port.</param>
/// <param name="Stock">Closing stock by period.</param>
/// <param name="Position">Position by period, after rentals leave and before empties do.</param>
/// <param name="Level">Its levels under a policy.</param>
internal sealed record PortFigures(Port Port, double[] Stock, double[] Position, Level? Level);

/// <summary>What the summary, the tables and the report all show of a plan.</summary>
internal sealed class PlanFigures
{
    public PlanFigures(Plan plan)
    {
        (Plan, Rentals, Empties) = (plan, [.. plan.Rentals], [.. plan.Empties]);
        var network = plan.Network;
        var (rented, moved) = (Rentals.ByLane(network), Empties.ByLane(network));
        Lanes =
        [
            .. network.Lanes.Select(lane => new LaneFigures(
                lane,
                lane.HasDemand ? plan.PriceOn(lane) : null,
                lane.HasDemand ? plan.WantedOn(lane) : 0,
                rented[lane.Index],
                moved[lane.Index]
            )),
        ];

        var (yard, positions) = (new Yard(network), new List<double[]>());
        var (rentals, empties) = (Rentals.ToLookup(flow => flow.Period), Empties.ToLookup(flow => flow.Period));
        foreach (var t in network.Periods)
        {
            yard.Open(t);
            foreach (var flow in rentals[t.Number])
            {
                yard.Rent(flow.Lane, flow.Containers);
            }

            positions.Add([.. yard.Position]);
            foreach (var flow in empties[t.Number])
            {
                yard.Reposition(flow.Lane, flow.Containers);
            }
        }

        var levels = plan.Levels.ToDictionary(level => level.Port, Level? (level) => level);
        Ports =
        [
            .. network.Ports.Select(port => new PortFigures(
                port,
                [.. network.Periods.Select(t => plan.Stock(port, t.Number))],
                [.. positions.Select(all => all[port.Index])],
                levels.GetValueOrDefault(port)
            )),
        ];
    }

    public Plan Plan { get; }

    public IReadOnlyList<Flow> Rentals { get; }

    public IReadOnlyList<Flow> Empties { get; }

    public IReadOnlyList<LaneFigures> Lanes { get; }

    public IReadOnlyList<PortFigures> Ports { get; }

    /// <summary>The lanes that have a price, the highest earning first.</summary>
    public List<LaneFigures> Priced => [.. Lanes.Where(lane => lane.Price is not null).OrderByDescending(lane => lane.Revenue)];

    /// <summary>Revenue, then each cost with its sign.</summary>
    public List<(string Name, double Amount)> Money =>
        [
            ("revenue", Plan.Revenue),
            ("repositioning cost", -Plan.RepositioningCost),
            ("penalty", -Plan.Penalty),
            .. Plan.OtherCostsByName.Select(cost => (Show.Words(cost.Name), -cost.Amount)),
        ];

    public double? ServiceLevel => Lanes.Sum(lane => lane.Wanted) is > 0 and var wanted ? Lanes.Sum(lane => lane.Rented) / wanted : null;

    public IEnumerable<string> Cautions =>
        Plan
            .BrokenRules.GroupBy(broken => broken.Row.Family.Name)
            .Select(family =>
                $"{Plan.Method} breaks {family.Key} in {Wording.Count(family.Count(), "row")}, at worst {family.First().Row} by {Show.Containers(family.First().Amount)}. Its profit may be out of reach."
            );
}
