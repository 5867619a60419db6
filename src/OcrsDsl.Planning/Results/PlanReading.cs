namespace OcrsDsl.Planning;

/// <summary>Reads a plan's figures out of its model.</summary>
internal sealed class PlanReading
{
    private readonly Plan plan;
    private readonly Network network;
    private readonly List<Flow> rentals;
    private readonly List<Flow> empties;

    private PlanReading(Plan plan)
    {
        this.plan = plan;
        network = plan.Network;
        rentals = [.. plan.Rentals];
        empties = [.. plan.Empties];
    }

    public static PlanResult ResultOf(Plan plan) => new PlanReading(plan).Read();

    private static List<Departure> Departures(List<Flow> flows, List<LaneResult> lanes) =>
        flows.ConvertAll(flow => new Departure(lanes[flow.Lane.Index].Name, flow.Period, flow.Containers));

    private PlanResult Read()
    {
        var lanes = Lanes();
        var ruleCosts = plan.OtherCostsByName.Select(cost => new RuleCost(cost.Name, cost.Amount));
        return new()
        {
            Scenario = network.Scenario.Name,
            Size = NetworkSize.Of(network),
            Method = plan.Method,
            WasSolved = plan.Method == plan.Model.Name,
            HasGivenPrices = network.Scenario.HasPrices,
            HasRules = network.Scenario.Rules.Count > 0,
            Proof = new(plan.Bound, plan.Gap, plan.IsOptimal),
            Earnings = new(plan.Profit, plan.Revenue, plan.RepositioningCost, plan.Penalty, [.. ruleCosts]),
            BrokenRules = [.. BrokenRules()],
            Lanes = lanes,
            Ports = Ports(lanes),
            Rentals = Departures(rentals, lanes),
            Empties = Departures(empties, lanes),
        };
    }

    private IEnumerable<BrokenRule> BrokenRules() =>
        from broken in plan.BrokenRules
        group broken by broken.Row.Family.Name into rule
        let worst = rule.First()
        select new BrokenRule(rule.Key, rule.Count(), worst.Row.ToString(), worst.Amount);

    private List<LaneResult> Lanes()
    {
        var rented = rentals.ByLane(network);
        var repositioned = empties.ByLane(network);

        LaneResult ResultOn(Lane lane)
        {
            double? price = lane.HasDemand ? plan.PriceOn(lane) : null;
            var wanted = lane.HasDemand ? plan.WantedOn(lane) : 0;
            return new(LaneName.Of(lane), price, lane.PriceCap, wanted, rented[lane.Index], repositioned[lane.Index]);
        }

        return [.. network.Lanes.Select(ResultOn)];
    }

    private List<PortResult> Ports(List<LaneResult> lanes)
    {
        var positions = PositionsByPeriod();
        var levels = plan.Levels.ToDictionary(level => level.Port, Level? (level) => level);

        PortResult ResultAt(Port port) =>
            new()
            {
                Name = PortName.Of(port),
                OpeningStock = port.Stock,
                Stock = [.. network.Periods.Select(t => plan.Stock(port, t.Number))],
                Position = [.. positions.Select(byPort => byPort[port.Index])],
                Outbound = [.. port.Outbound.Select(lane => lanes[lane.Index])],
                Inbound = [.. port.Inbound.Select(lane => lanes[lane.Index])],
                ReorderPoint = levels.GetValueOrDefault(port)?.ReorderPoint,
                OrderUpTo = levels.GetValueOrDefault(port)?.OrderUpTo,
            };

        return [.. network.Ports.Select(ResultAt)];
    }

    // Only the policies' models hold positions, so the flows are played through a yard.
    private List<double[]> PositionsByPeriod()
    {
        var rentalsIn = rentals.ToLookup(flow => flow.Period);
        var emptiesIn = empties.ToLookup(flow => flow.Period);
        var yard = new Yard(network);
        var positions = new List<double[]>();
        foreach (var t in network.Periods)
        {
            yard.Open(t);
            foreach (var flow in rentalsIn[t.Number])
            {
                yard.Rent(flow.Lane, flow.Containers);
            }

            positions.Add([.. yard.Position]);
            foreach (var flow in emptiesIn[t.Number])
            {
                yard.Reposition(flow.Lane, flow.Containers);
            }
        }

        return positions;
    }
}
