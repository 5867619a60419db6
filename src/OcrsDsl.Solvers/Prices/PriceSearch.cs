namespace OcrsDsl.Solvers;

/// <summary>
/// Finds the best prices, and proves how near the best they are. Revenue is price times rentals, so the model is not
/// convex. But it falls into blocks of one price each (<see cref="Decomposition"/>), and that gives both sides of a proof:
/// <list type="number">
/// <item>Any duals of the rows that link the blocks give a bound on profit (<see cref="Lagrangian"/>).</item>
/// <item>Any prices give a plan, since with them held the model is linear (<see cref="PricedFlows"/>).</item>
/// <item>For a large model, cheap steps towards good duals and prices often prove the gap (<see cref="GradientSearch"/>).</item>
/// <item>The least bound is found by letting each block blend several prices (<see cref="ColumnGeneration"/>).</item>
/// <item>A plan has one price for each block, so ranges are split until blending gains too little (<see cref="PriceTree"/>).</item>
/// </list>
/// </summary>
internal sealed class PriceSearch(Decomposition decomposition, Incumbent best, Budget budget)
{
    // From this many sales on, simplex steps are slow enough to try gradient steps first, and to stop at the gap asked for.
    private const int FewestSalesOfLargeModel = 1_500;

    // A small model is worth converging this far: its gap is then usually far below the one asked for.
    private const double RootPrecision = 1e-7;

    // A gap this near the root's own precision leaves polishing nothing to find.
    private const double GapNotWorthPolishing = 10 * RootPrecision;

    private readonly Lagrangian lagrangian = new(decomposition, budget);
    private readonly bool isLarge = decomposition.SaleCount >= FewestSalesOfLargeModel;

    /// <param name="ties">Chooses among the best plans at the prices found, or null to take any.</param>
    public void Run(TieBreak? ties = null)
    {
        using var flows = new PricedFlows(decomposition, best, budget);
        Search(flows);
        if (ties is not null)
        {
            flows.Settle(ties);
        }
    }

    private void Search(PricedFlows flows)
    {
        var root = Region.OfAllPrices(decomposition);
        if (root.Ranges.Any(range => range.IsEmpty))
        {
            best.MarkInfeasible();
            return;
        }

        // Duals of zero give a loose bound, but one that is there however soon the search is stopped.
        var zeroDuals = new double[decomposition.Linking.Rows];
        best.TightenBound(lagrangian.Bound(zeroDuals, root.Ranges));

        if (isLarge && GradientSearch.Suits(decomposition))
        {
            root = new GradientSearch(decomposition, lagrangian, flows, best, budget).Run(root);
        }

        if (best.IsProved || (best.HasPlan && budget.IsSpent))
        {
            return;
        }

        using var generation = new ColumnGeneration(decomposition, lagrangian, budget, root.Duals);
        root = generation.Solve(root, stopsAfterReview: region => ReviewRoot(region, flows));
        best.TightenBound(root.Bound);
        if (!root.HasBlends || best.IsInfeasible || (isLarge && best.IsProved))
        {
            return;
        }

        CloseGap(root, generation, flows);
    }

    /// <summary>Takes what a round of column generation gives, and says whether to stop generating.</summary>
    private bool ReviewRoot(Region root, PricedFlows flows)
    {
        best.TightenBound(root.Bound);

        var unconverged = root.Unconverged / Magnitude.Of(root.Bound);
        var couldProveGap = isLarge && unconverged < best.GapAskedFor;
        if (double.IsFinite(unconverged) && (!best.HasPlan || couldProveGap))
        {
            flows.TryBlends(root);
        }

        if (unconverged < RootPrecision)
        {
            return true;
        }

        // A small model's root is always finished, even past the effort, since that takes moments.
        if (isLarge)
        {
            return best.IsProved || (best.HasPlan && budget.IsSpent);
        }

        return best.HasPlan && budget.IsInterrupted;
    }

    private void CloseGap(Region root, ColumnGeneration generation, PricedFlows flows)
    {
        flows.TryBothMeans(root);

        var polisher = new PricePolisher(generation, flows, best, budget);
        var tree = new PriceTree(lagrangian, generation, flows, polisher, best, budget);
        var isAllButExact = best.Progress.Gap < GapNotWorthPolishing;
        if (!isAllButExact)
        {
            polisher.Polish(root);
        }

        tree.Search(root);
    }
}
