namespace OcrsDsl.Planning;

/// <summary>A finished plan as plain figures, with no model behind it. <see cref="PlanReading"/> makes one.</summary>
internal sealed record PlanResult
{
    public required string Scenario { get; init; }

    public required NetworkSize Size { get; init; }

    public required Timeline Timeline { get; init; }

    /// <summary>The label of its money, if the scenario gives one.</summary>
    public string? Currency { get; init; }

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

    /// <summary>Empty if the scenario names no container types.</summary>
    public IReadOnlyList<TypeResult> Types { get; init; } = [];

    /// <summary>The profit that belongs to no type, since they share it. Null if there is no such money, or no types.</summary>
    public double? SharedProfit { get; init; }

    /// <summary>One for each port.</summary>
    public required IReadOnlyList<PortPlace> Places { get; init; }

    /// <summary>One for each type and lane.</summary>
    public required IReadOnlyList<LaneResult> Lanes { get; init; }

    /// <summary>One for each type, lane with demand, and season.</summary>
    public required IReadOnlyList<PriceResult> Prices { get; init; }

    /// <summary>One for each type and port.</summary>
    public required IReadOnlyList<PortResult> Ports { get; init; }

    public required IReadOnlyList<Departure> Rentals { get; init; }

    public required IReadOnlyList<Departure> Empties { get; init; }

    public IReadOnlyList<DecisionResult> Decisions { get; init; } = [];

    public bool HasTypes => Types.Count > 0;

    public bool HasSeasons => Prices.Any(price => price.Season is not null);

    public bool HasSafetyLevels => Ports.Any(port => port.SafetyLevel is not null);

    public bool HasGoingPrices => Prices.Any(price => price.GoingPrice is not null);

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

    public IEnumerable<PriceResult> PricesByRevenue => Prices.OrderByDescending(price => price.Revenue);
}

/// <summary>What was proved of a plan's profit. The bound and the gap are infinite where nothing was.</summary>
internal sealed record Proof(double Bound, double Gap, bool IsOptimal);

/// <summary>A plan's profit and its parts. Costs are positive.</summary>
internal sealed record Earnings(double Profit, double Revenue, double RepositioningCost, double Penalty, IReadOnlyList<RuleMoney> RuleCosts)
{
    /// <summary>What rules add to the revenue, which includes them.</summary>
    public IReadOnlyList<RuleMoney> RuleRevenues { get; init; } = [];

    public double RentalRevenue => Revenue - RuleRevenues.Sum(revenue => revenue.Amount);

    public double OtherCosts => RuleCosts.Sum(cost => cost.Amount);
}

/// <summary>A revenue or cost that a rule adds, by the name of its declaration.</summary>
internal sealed record RuleMoney(string Name, double Amount);

/// <summary>A container type's share of the profit.</summary>
internal sealed record TypeResult(string Name, double Profit);

/// <summary>The values of a rule's variable that are not zero.</summary>
internal sealed record DecisionResult(string Name, IReadOnlyList<DecisionRow> Rows)
{
    /// <summary>Whether a shipped rule declares it, so that a plan's actions say it in words of their own.</summary>
    public bool IsShipped { get; init; }
}

/// <summary>A constraint that a plan breaks, with the number of its broken rows and the worst of them.</summary>
internal sealed record BrokenRule(string Name, int Rows, string WorstRow, double WorstAmount);

/// <summary>Containers that leave on a lane in a period.</summary>
internal readonly record struct Departure(LaneName Lane, int Period, double Containers, string? Type = null);

/// <summary>A lane's totals over the horizon.</summary>
internal sealed record LaneResult(LaneName Name, double Wanted, double Rented, double Repositioned)
{
    public string? Type { get; init; }

    /// <summary>Its rentals, with the bookings and whatever else rules put on hire.</summary>
    public double OnHire { get; init; } = Rented;
}

/// <summary>A lane's price in one season, with the demand at that price and the rentals over the season.</summary>
internal sealed record PriceResult(LaneName Lane, double Price, double Cap, double Wanted, double Rented)
{
    public string? Type { get; init; }

    public string? Season { get; init; }

    public double? GoingPrice { get; init; }

    public double Revenue => Price * Rented;
}

/// <summary>A port's course over the horizon.</summary>
internal sealed record PortResult
{
    // Fewer containers than this are a solver's rounding.
    private const double Noise = 1e-6;

    public required PortName Name { get; init; }

    public string? Type { get; init; }

    public required double OpeningStock { get; init; }

    /// <summary>Closing stock by period.</summary>
    public required IReadOnlyList<double> Stock { get; init; }

    /// <summary>Position by period, after rentals leave and before empties do. It reads every flow, and a summary does without it.</summary>
    public required Lazy<IReadOnlyList<double>> Position { get; init; }

    /// <summary>The safety level by period, or null if it has none.</summary>
    public IReadOnlyList<double>? SafetyLevel { get; init; }

    public required IReadOnlyList<LaneResult> Outbound { get; init; }

    public required IReadOnlyList<LaneResult> Inbound { get; init; }

    /// <summary>The level s, which only continuous review has.</summary>
    public required double? ReorderPoint { get; init; }

    /// <summary>The level S, or null if the plan follows no policy.</summary>
    public required double? OrderUpTo { get; init; }

    public int PeriodsBelowSafety => SafetyLevel?.Zip(Stock).Count(both => both.First - both.Second > Noise) ?? 0;

    /// <summary>All containers that are sent from here or to here.</summary>
    public double Traffic => Outbound.Concat(Inbound).Sum(lane => lane.OnHire + lane.Repositioned);
}
