namespace OcrsDsl.Solvers;

/// <summary>
/// Finds prices and duals for a large model by primal-dual gradient steps, which cost one pass over the columns
/// each, where the master's dense columns would make every simplex step slow. The steps prove nothing: the plan
/// comes from a linear program at their prices, and the bound from the Lagrangian at their duals.
/// </summary>
internal sealed class GradientSearch(Decomposition decomposition, Lagrangian lagrangian, PricedFlows flows, Incumbent best, Budget budget)
{
    private readonly GradientSteps steps = new(decomposition, budget);
    private readonly DualRepair repair = new(decomposition, budget);

    // The best bound after each round.
    private readonly List<double> bounds = [];
    private int roundOfLastPlan;

    private int Rounds => bounds.Count;

    /// <summary>The steps move each price by its own sales alone, so no linking row may hold one, unless to set its menu.</summary>
    public static bool Suits(Decomposition decomposition) =>
        decomposition.Blocks.All(block => block.Menu is not null || decomposition.Linking.RowsOf(block.PriceColumn).IsEmpty);

    /// <summary>Returns the root with the best bound and duals found, and with the best plan as its blends.</summary>
    public Region Run(Region root)
    {
        for (var round = 0; round < GradientTuning.RoughRounds && !budget.IsInterrupted; round++)
        {
            steps.TakeRound(GradientTuning.StepsPerRoughRound);
        }

        while (Rounds < GradientTuning.MostRounds && !best.IsProved && !budget.IsInterrupted)
        {
            root = TakeRound(root);
            if (budget.IsSpent)
            {
                break;
            }
        }

        return best.HasPlan ? root with { Blends = BlendsOf(best.Values) } : root;
    }

    private Region TakeRound(Region root)
    {
        steps.TakeRound(GradientTuning.StepsPerRound);
        var duals = repair.Mended(steps.Duals);
        var bound = lagrangian.Bound(duals, root.Ranges);
        if (bound < root.Bound)
        {
            root = root with { Bound = bound, Duals = duals };
        }

        best.TightenBound(bound);
        bounds.Add(root.Bound);

        // A plan costs as much as hundreds of steps, so one is made only when the bound has settled, or time is short.
        if (!best.IsProved && (HasBoundSettled() || IsPlanUrgent()))
        {
            flows.TryPrices(Array.ConvertAll(decomposition.Blocks, PriceToTry), duals);
            roundOfLastPlan = Rounds;
        }

        return root;
    }

    // The steps know nothing of whole units, which make one price much better than its neighbours.
    private double PriceToTry(Block block) =>
        block.SellsWholeUnits ? lagrangian.LastBounded[block.Index].BestPrice : steps.Prices[block.Index];

    private bool HasBoundSettled()
    {
        var isTooSoon = Rounds <= Math.Max(GradientTuning.SettlingRounds, GradientTuning.PlanSpacing * roundOfLastPlan);
        if (isTooSoon)
        {
            return false;
        }

        var latest = bounds[^1];
        var earlier = bounds[^(1 + GradientTuning.SettlingRounds)];
        var gap = Math.Max(best.GapAskedFor, GradientTuning.LeastSettlingGap);
        return earlier - latest <= gap * Math.Abs(latest);
    }

    private bool IsPlanUrgent()
    {
        var isLastRound = budget.IsSpent || Rounds == GradientTuning.MostRounds;
        return isLastRound || (!best.HasPlan && budget.IsLate);
    }

    private Blend[] BlendsOf(double[] plan) =>
        Array.ConvertAll(decomposition.Blocks, block => Blend.Of(block.OfferMatching(plan[block.PriceColumn], plan)));
}
