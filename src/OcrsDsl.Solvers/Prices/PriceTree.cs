namespace OcrsDsl.Solvers;

/// <summary>Closes the gap that blending leaves, by splitting the price range of a block that blends.</summary>
internal sealed class PriceTree(Lagrangian lagrangian, Relaxation relaxation, PricedFlows flows, Incumbent best, Budget budget)
{
    private const double AmbitiousWork = 6e5;

    private readonly PriorityQueue<Region, (double, int)> open = new();
    private readonly (double Drop, double Spread)[] history = new (double, double)[lagrangian.Blocks.Length];

    // The highest bound among regions that were set aside, which the final bound must still cover.
    private double setAside = double.NegativeInfinity;
    private int regions;

    // A moment's more work often proves a far smaller gap than was asked for, and finds a better plan on the way.
    private readonly double ambitiousUntil = Math.Min(AmbitiousWork, 0.1 * budget.WorkLeft);

    private double Cutoff => best.Cutoff(budget.Spent < ambitiousUntil ? best.Gap / 15 : best.Gap);

    /// <summary>Improves the plan by shrinking every range around the blend's price until blending gains nothing.</summary>
    public void Polish(Region region)
    {
        for (var step = 0; step < 5 && !budget.IsSpent; step++)
        {
            var (blend, ranges) = (region.Blend, region.Ranges);
            var around = ranges.Select(
                (range, block) =>
                {
                    var (price, reach) = (PricedFlows.MeanPrice(blend[block], byVolume: false), Math.Max(range.Width / 8, 1e-6));
                    return new PriceRange(range.Clamp(price - reach), range.Clamp(price + reach));
                }
            );
            region = relaxation.Solve(region with { Ranges = [.. around] }, found =>
                found.Bound <= best.Profit || found.Bound - found.Blended < 0.1 * (found.Bound - best.Profit) || budget.IsSpent
            );
            if (region.Bound <= best.Profit + (1e-7 * Math.Abs(best.Profit)))
            {
                return;
            }

            flows.Try(region);
        }
    }

    public void Search(Region root)
    {
        Keep(root);
        while (open.TryPeek(out var region, out _))
        {
            best.Limit(Math.Max(region.Bound, setAside));
            if (region.Bound <= Cutoff || budget.IsSpent)
            {
                return;
            }

            Split(open.Dequeue());
        }

        best.Limit(setAside);
    }

    // What a block gains by blending: the variance of its prices, weighted by volume.
    private static double Spread(List<Blended> used)
    {
        var mean = PricedFlows.MeanPrice(used, byVolume: false);
        var sales = used[0].Offer.Block.Sales;
        var covariance = used.Sum(each => each.Weight * (each.Offer.Price - mean) * each.Offer.Volume);
        var variance = used.Sum(each => each.Weight * (each.Offer.Price - mean) * (each.Offer.Price - mean));
        return Math.Max(0, covariance) + (variance * sales.Sum(sale => Math.Abs(sale.Weight * sale.Most.Slope)));
    }

    private void Split(Region region)
    {
        var spreads = Array.ConvertAll(region.Blend, Spread);
        var usual = (history.Sum(past => past.Drop) + 1e-9) / (history.Sum(past => past.Spread) + 1e-9);
        var block = Enumerable
            .Range(0, spreads.Length)
            .MaxBy(i => spreads[i] * (history[i].Spread > 0 ? (history[i].Drop / history[i].Spread) + (0.01 * usual) : 10 * usual));
        if (spreads[block] < 1e-12 * Math.Max(1, Math.Abs(region.Bound)))
        {
            // No block blends, so the blend is a plan and only unfinished column generation can keep the bound up.
            region = relaxation.Solve(region, found => found.Bound <= Cutoff || budget.IsSpent);
            flows.Try(region);
            if (region.Blend.Any(used => Spread(used) >= 1e-12 * Math.Max(1, Math.Abs(region.Bound))))
            {
                Keep(region);
            }
            else
            {
                setAside = Math.Max(setAside, region.Bound);
            }

            return;
        }

        var (range, at) = (region.Ranges[block], PricedFlows.MeanPrice(region.Blend[block], byVolume: false));
        var (low, high) = (region.Blend[block].Min(each => each.Offer.Price), region.Blend[block].Max(each => each.Offer.Price));
        at = range.Clamp((at + ((low + high) / 2)) / 2);
        var drops = new[] { range with { High = at }, range with { Low = at } }
            .Select(half =>
            {
                var child = relaxation.Solve(region.Narrowed(block, half), IsEnough);
                Keep(child);
                return Math.Clamp(region.Bound - child.Bound, 1e-9, Math.Max(1e-9, region.Bound - best.Profit));
            })
            .ToList();
        history[block] = (history[block].Drop + Math.Sqrt(drops[0] * drops[1]), history[block].Spread + spreads[block]);
    }

    private bool IsEnough(Region region) =>
        region.Bound <= Cutoff
        || budget.IsSpent
        || (region.Blended > Cutoff && region.Bound - region.Blended < 0.1 * (region.Bound - Cutoff));

    private void Keep(Region region)
    {
        if (region.Bound > Cutoff && (++regions < 32 || regions % 8 == 0) && flows.Try(region))
        {
            Polish(region);
        }

        if (region.Bound > Cutoff)
        {
            open.Enqueue(Tightened(region), (-region.Bound, regions));
        }
        else
        {
            setAside = Math.Max(setAside, region.Bound);
        }
    }

    // A price that costs its block more than the whole room above the cutoff cannot be in a plan that matters.
    private Region Tightened(Region region)
    {
        if (region.Duals is null || best.Values is null)
        {
            return region;
        }

        var room = lagrangian.Bound(region.Duals, region.Ranges) - Cutoff;
        PriceRange[] ranges = [.. lagrangian.Blocks.Select(block => block.Within(room))];
        if (!ranges.SequenceEqual(region.Ranges))
        {
            setAside = Math.Max(setAside, Cutoff);
        }

        return region with
        {
            Ranges = ranges,
        };
    }
}
