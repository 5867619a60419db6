namespace OcrsDsl.Planning;

/// <summary>A finished plan as plain figures, with no model behind it. <see cref="PlanReading"/> makes one.</summary>
internal sealed record PlanResult
{
    public required string Scenario { get; init; }

    public required NetworkSize Size { get; init; }

    /// <summary>The formulation, or the method that made the plan period by period.</summary>
    public required string Method { get; init; }

    /// <summary>Whether a model was solved with all demand known. If not, the plan was decided one period at a time.</summary>
    public required bool WasSolved { get; init; }

    public required bool HasGivenPrices { get; init; }

    public required bool HasRules { get; init; }

    public required Proof Proof { get; init; }

    public required Earnings Earnings { get; init; }

    /// <summary>The worst first.</summary>
    public required IReadOnlyList<BrokenRule> BrokenRules { get; init; }

    public required IReadOnlyList<LaneResult> Lanes { get; init; }

    public required IReadOnlyList<PortResult> Ports { get; init; }

    public required IReadOnlyList<Departure> Rentals { get; init; }

    public required IReadOnlyList<Departure> Empties { get; init; }

    public double Rented => Lanes.Sum(lane => lane.Rented);

    public double Repositioned => Lanes.Sum(lane => lane.Repositioned);

    /// <summary>The share of the demand at the prices that is served.</summary>
    public double? ServiceLevel
    {
        get
        {
            var wanted = Lanes.Sum(lane => lane.Wanted);
            return wanted > 0 ? Rented / wanted : null;
        }
    }

    /// <summary>The ports that follow an inventory policy: all of them, or none.</summary>
    public IEnumerable<PortResult> PortsWithLevels => Ports.Where(port => port.OrderUpTo is not null);

    public IEnumerable<LaneResult> PricedLanes => Lanes.Where(lane => lane.Price is not null);

    public IEnumerable<LaneResult> PricedLanesByRevenue => PricedLanes.OrderByDescending(lane => lane.Revenue);
}

/// <summary>What was proved of a plan's profit. The bound and the gap are infinite where nothing was.</summary>
internal sealed record Proof(double Bound, double Gap, bool IsOptimal);

/// <summary>A plan's profit and its parts. Costs are positive.</summary>
internal sealed record Earnings(double Profit, double Revenue, double RepositioningCost, double Penalty, IReadOnlyList<RuleCost> RuleCosts)
{
    public double OtherCosts => RuleCosts.Sum(cost => cost.Amount);
}

/// <summary>A cost that a rule adds, by the name of its declaration.</summary>
internal sealed record RuleCost(string Name, double Amount);

/// <summary>A constraint that a plan breaks, with the number of its broken rows and the worst of them.</summary>
internal sealed record BrokenRule(string Name, int Rows, string WorstRow, double WorstAmount);

/// <summary>Containers that leave on a lane in a period.</summary>
internal readonly record struct Departure(LaneName Lane, int Period, double Containers);

/// <summary>A lane's totals over the horizon. One without demand has no price.</summary>
internal sealed record LaneResult(LaneName Name, double? Price, double Cap, double Wanted, double Rented, double Repositioned)
{
    public double Revenue => (Price ?? 0) * Rented;
}

/// <summary>A port's course over the horizon.</summary>
internal sealed record PortResult
{
    public required PortName Name { get; init; }

    public required double OpeningStock { get; init; }

    /// <summary>Closing stock by period.</summary>
    public required IReadOnlyList<double> Stock { get; init; }

    /// <summary>Position by period, after rentals leave and before empties do.</summary>
    public required IReadOnlyList<double> Position { get; init; }

    public required IReadOnlyList<LaneResult> Outbound { get; init; }

    public required IReadOnlyList<LaneResult> Inbound { get; init; }

    /// <summary>The level s, which only continuous review has.</summary>
    public required double? ReorderPoint { get; init; }

    /// <summary>The level S, or null if the plan follows no policy.</summary>
    public required double? OrderUpTo { get; init; }

    /// <summary>All containers that are sent from here or to here.</summary>
    public double Traffic => Outbound.Concat(Inbound).Sum(lane => lane.Rented + lane.Repositioned);
}
