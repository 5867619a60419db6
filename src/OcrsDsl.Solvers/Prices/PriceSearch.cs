namespace OcrsDsl.Solvers;

/// <summary>Finds prices and proves them: bounds by decomposition, plans at fixed prices, and branching on price ranges.</summary>
internal sealed class PriceSearch(Decomposition decomposition, Incumbent best, Budget budget)
{
    private const int LargeFrom = 3_000;
    private const double RootPrecision = 1e-7;

    private readonly Lagrangian lagrangian = new(decomposition, budget);

    public void Run()
    {
        var root = new Region([.. decomposition.Blocks.Select(block => block.Range)], double.PositiveInfinity, null, []);
        if (root.Ranges.Any(range => range.Width < 0))
        {
            best.Limit(double.NegativeInfinity);
            return;
        }

        using var flows = new PricedFlows(decomposition, best, budget);
        var isLarge = decomposition.Blocks.Sum(block => block.Sales.Length) >= LargeFrom;
        best.Limit(lagrangian.Bound(new double[decomposition.Linking.Rows], root.Ranges));
        if (isLarge && PriceEstimate.Suits(decomposition))
        {
            root = new PriceEstimate(decomposition, lagrangian, budget).Run(root, flows, best);
        }

        if (best.IsProved || (best.Values is not null && budget.IsSpent))
        {
            return;
        }

        using var relaxation = new Relaxation(decomposition, lagrangian, budget, root.Duals);
        root = relaxation.Solve(root, region =>
        {
            // A small model is worth converging: its gap is then usually far below the one asked for.
            best.Limit(region.Bound);
            var left = (region.Bound - region.Blended) / Math.Max(1, Math.Abs(region.Bound));
            if (double.IsFinite(left) && (best.Values is null || (isLarge && left < best.Gap)))
            {
                flows.Try(region);
            }

            return left < RootPrecision
                || (isLarge && best.IsProved)
                || (best.Values is not null && (isLarge ? budget.IsSpent : budget.IsInterrupted));
        });
        best.Limit(root.Bound);
        if (root.Blend.Length == 0 || best.IsInfeasible || (isLarge && best.IsProved))
        {
            return;
        }

        flows.Try(root, bothWays: true);
        var tree = new PriceTree(lagrangian, relaxation, flows, best, budget);
        if (!(best.Progress.Gap < 10 * RootPrecision))
        {
            tree.Polish(root);
        }

        tree.Search(root);
    }
}
