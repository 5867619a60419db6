namespace OcrsDsl.Solvers;

/// <summary>
/// Finds prices and duals for a large model by primal-dual gradient steps, which cost one pass over the columns
/// each, where the master's dense columns would make every simplex step slow. The steps prove nothing: the plan
/// comes from a linear program at their prices, and the bound from the Lagrangian at their duals.
/// </summary>
internal sealed class PriceEstimate(Decomposition decomposition, Lagrangian lagrangian, Budget budget)
{
    private const int StepsPerRound = 100;
    private const int MostRounds = 60;

    /// <summary>The steps move each price by its own sales alone, so no linking row may hold one.</summary>
    public static bool Suits(Decomposition decomposition) =>
        decomposition.Blocks.All(block => decomposition.Linking.Start[block.Price] == decomposition.Linking.Start[block.Price + 1]);

    public Region Run(Region root, PricedFlows flows, Incumbent best)
    {
        var (steps, repair) = (new GradientSteps(decomposition), new DualRepair(decomposition));
        var bounds = new List<double>();
        var lastPlan = 0;
        while (bounds.Count < MostRounds && !best.IsProved && !budget.IsInterrupted)
        {
            budget.Spend(steps.Take(StepsPerRound));
            double[] duals = [.. steps.Duals];
            budget.Spend(repair.Mend(duals));
            var bound = lagrangian.Bound(duals, root.Ranges);
            root = bound < root.Bound ? root with { Bound = bound, Duals = duals } : root;
            best.Limit(bound);
            bounds.Add(root.Bound);

            // A plan costs as much as hundreds of steps, so one is made only when the bound has settled, or time is short.
            var isSettled =
                bounds.Count > Math.Max(2, 1.5 * lastPlan) && bounds[^3] - root.Bound <= Math.Max(best.Gap, 1e-4) * Math.Abs(root.Bound);
            var isUrgent = budget.IsSpent || bounds.Count == MostRounds || (best.Values is null && budget.IsLate);
            if (!best.IsProved && (isSettled || isUrgent))
            {
                flows.Try(steps.Prices, duals);
                lastPlan = bounds.Count;
            }

            if (budget.IsSpent)
            {
                break;
            }
        }

        return best.Values is { } plan ? root with { Blend = [.. decomposition.Blocks.Select(block => OfferOf(block, plan))] } : root;
    }

    private static List<Blended> OfferOf(Block block, double[] plan) =>
        [new(new(block, plan[block.Price], [.. block.Sales.Select(sale => sale.ShareOf(plan[block.Price], plan[sale.Column]))]), 1)];
}
