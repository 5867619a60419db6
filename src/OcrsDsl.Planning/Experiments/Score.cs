namespace OcrsDsl.Planning;

/// <summary>One method's runs beside those of hindsight on the same draws. Means are over the runs that have a plan.</summary>
internal sealed record Score(string Method, IReadOnlyList<Run> Runs, IReadOnlyList<Run> Hindsight)
{
    public bool IsHindsight => ReferenceEquals(Runs, Hindsight);

    public Estimate? Profit => Estimate.Of([.. Planned.Select(run => run.Profit)]);

    /// <summary>The share of hindsight's profit that the method loses, from the differences draw by draw.</summary>
    public Estimate? Loss
    {
        get
        {
            var pairs = Runs.Zip(Hindsight, (own, best) => (Own: own, Best: best))
                .Where(pair => pair.Own.HasPlan && pair.Best.HasPlan)
                .ToList();
            var bestProfit = pairs.Count == 0 ? 0 : Math.Abs(pairs.Average(pair => pair.Best.Profit));
            return bestProfit > 0 ? Estimate.Of([.. pairs.Select(pair => (pair.Best.Profit - pair.Own.Profit) / bestProfit)]) : null;
        }
    }

    /// <summary>The share of the demand at the prices that was served.</summary>
    public double? ServiceLevel
    {
        get
        {
            var wanted = Mean(run => run.Wanted);
            return wanted > 0 ? Mean(run => run.Rented) / wanted : null;
        }
    }

    /// <summary>How many runs the means are over.</summary>
    public int PlannedRuns => Planned.Count();

    public double? MaxGap => Runs.Max(run => run.Gap);

    public int RuleBreakingRuns => Runs.Count(run => run.BrokenRules.Count > 0);

    public IEnumerable<string> BrokenRules => Runs.SelectMany(run => run.BrokenRules).Distinct();

    private IEnumerable<Run> Planned => Runs.Where(run => run.HasPlan);

    /// <summary>How much more this earns than another score with the same draws, from the differences draw by draw.</summary>
    public Estimate? LeadOver(Score other)
    {
        var pairs = Runs.Zip(other.Runs).Where(pair => pair.First.HasPlan && pair.Second.HasPlan);
        return Estimate.Of([.. pairs.Select(pair => pair.First.Profit - pair.Second.Profit)]);
    }

    public int Count(string status) => Runs.Count(run => run.Status == status);

    public double? Mean(Func<Run, double> figure) => Planned.Average(run => (double?)figure(run));

    /// <summary>The profit that this percentage of the runs stay below, on a straight line between the two nearest.</summary>
    public double? ProfitPercentile(int percent)
    {
        var profits = Planned.Select(run => run.Profit).Order().ToList();
        if (profits.Count == 0)
        {
            return null;
        }

        var rank = percent / 100.0 * (profits.Count - 1);
        var below = profits[(int)Math.Floor(rank)];
        var above = profits[(int)Math.Ceiling(rank)];
        return below + ((rank - Math.Floor(rank)) * (above - below));
    }
}
