namespace OcrsDsl.Solvers;

/// <summary>
/// Closes the gap that blending leaves, by branch and bound. It takes the open region with the highest bound, and splits
/// the price range of a block that blends there. Neither half allows that blend, so the bounds of both tend to fall.
/// </summary>
internal sealed class PriceTree(
    Lagrangian lagrangian,
    ColumnGeneration generation,
    PricedFlows flows,
    PricePolisher polisher,
    Incumbent best,
    Budget budget
)
{
    // The highest bound comes first and, among equals, the oldest.
    private readonly PriorityQueue<Region, (double NegatedBound, int Number)> open = new();
    private readonly SplitHistory history = new(lagrangian.LastBounded.Length);
    private readonly double ambitiousUntil = Math.Min(TreeTuning.AmbitiousWork, TreeTuning.AmbitiousShare * budget.WorkLeft);

    // The highest bound among regions that were set aside, which the final bound must still cover.
    private double boundSetAside = double.NegativeInfinity;
    private int regionCount;

    private double TargetGap => budget.Spent < ambitiousUntil ? best.GapAskedFor / TreeTuning.AmbitiousGapDivisor : best.GapAskedFor;

    /// <summary>A region whose bound is at most this needs no more search.</summary>
    private double Cutoff => best.Cutoff(TargetGap);

    public void Search(Region root)
    {
        Admit(root);
        while (open.TryDequeue(out var highest, out _))
        {
            best.TightenBound(Math.Max(highest.Bound, boundSetAside));
            if (IsFinished(highest))
            {
                return;
            }

            Branch(highest);
        }

        best.TightenBound(boundSetAside);
    }

    private static double LeastGain(Region region) => TreeTuning.LeastRelativeGain * Magnitude.Of(region.Bound);

    // A range of one price cannot be split, whatever is left in its blend from before it was narrowed.
    private static double[] BlendingGainsOf(Region region) =>
        [.. region.Blends.Zip(region.Ranges, (blend, range) => range.Width > 0 ? blend.BlendingGain : 0)];

    private bool IsFinished(Region region) => region.Bound <= Cutoff || budget.IsSpent;

    private void Branch(Region region)
    {
        var gains = BlendingGainsOf(region);
        var block = history.MostPromising(gains);
        if (gains[block] < LeastGain(region))
        {
            Converge(region);
            return;
        }

        Split(region, block, gains[block]);
    }

    // No block blends, so the blends are a plan and only unfinished column generation can keep the bound up.
    private void Converge(Region region)
    {
        var converged = generation.Solve(region, IsFinished);
        flows.TryBlends(converged);

        var blendsAgain = BlendingGainsOf(converged).Any(gain => gain >= LeastGain(converged));
        if (blendsAgain)
        {
            Admit(converged);
        }
        else
        {
            SetAside(converged.Bound);
        }
    }

    private void Split(Region region, int block, double gain)
    {
        var range = region.Ranges[block];
        var blend = region.Blends[block];

        // The mean can lie next to one of the blend's prices. Leaning to the middle keeps the cut clear of both ends.
        var cut = range.Clamp(PriceRange.Midpoint(blend.MeanPrice, blend.PriceSpan.Middle));
        var (below, above) = blend.Block.Halves(range, cut);
        var dropBelow = Explore(region, block, below);
        var dropAbove = Explore(region, block, above);
        history.Record(block, gain, dropBelow, dropAbove);
    }

    /// <summary>Bounds and admits one half of a region, and returns how far the bound fell towards the best plan.</summary>
    private double Explore(Region parent, int block, PriceRange half)
    {
        var child = generation.Solve(parent.Narrowed(block, half), IsSolvedEnough);
        Admit(child);

        var mostThatCounts = Math.Max(TreeTuning.NextToNothing, parent.Bound - best.Profit);
        return Math.Clamp(parent.Bound - child.Bound, TreeTuning.NextToNothing, mostThatCounts);
    }

    private bool IsSolvedEnough(Region region)
    {
        if (IsFinished(region))
        {
            return true;
        }

        // The bound cannot fall below the blends' profit.
        var mustBeSplit = region.BlendedProfit > Cutoff;
        var isNearlyConverged = region.Unconverged < TreeTuning.ConvergedShare * (region.Bound - Cutoff);
        return mustBeSplit && isNearlyConverged;
    }

    /// <summary>Keeps a region open if it could hold a plan that matters, and otherwise sets it aside.</summary>
    private void Admit(Region region)
    {
        if (region.Bound > Cutoff)
        {
            regionCount++;
            LookForPlan(region);
        }

        // A better plan may just have raised the cutoff.
        if (region.Bound > Cutoff)
        {
            open.Enqueue(Tightened(region), (-region.Bound, regionCount));
        }
        else
        {
            SetAside(region.Bound);
        }
    }

    private void LookForPlan(Region region)
    {
        var isDue = regionCount < TreeTuning.EarlyRegions || regionCount % TreeTuning.RegionsPerPlan == 0;
        if (!isDue)
        {
            return;
        }

        var hasImproved = flows.TryBlends(region);
        if (hasImproved)
        {
            polisher.Polish(region);
        }
    }

    // A price that costs its block more than the whole room above the cutoff cannot be in a plan that matters.
    private Region Tightened(Region region)
    {
        if (region.Duals is null || !best.HasPlan)
        {
            return region;
        }

        var bound = lagrangian.Bound(region.Duals, region.Ranges);
        var room = bound - Cutoff;
        var ranges = Array.ConvertAll(lagrangian.LastBounded, block => block.PricesWithin(room));
        if (!ranges.SequenceEqual(region.Ranges))
        {
            // The prices dropped could earn up to the cutoff.
            SetAside(Cutoff);
        }

        return region with
        {
            Ranges = ranges,
        };
    }

    private void SetAside(double bound) => boundSetAside = Math.Max(boundSetAside, bound);
}
