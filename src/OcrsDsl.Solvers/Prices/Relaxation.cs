namespace OcrsDsl.Solvers;

/// <summary>What is known of the plans whose prices lie in some ranges.</summary>
/// <param name="Ranges">A range for each block.</param>
/// <param name="Bound">A limit on their profit; minus infinity if there are none.</param>
/// <param name="Duals">The duals that gave the bound.</param>
/// <param name="Blend">The best blend of offers found, by block; empty before any.</param>
internal sealed record Region(PriceRange[] Ranges, double Bound, double[]? Duals, List<Blended>[] Blend)
{
    /// <summary>The blend's profit, which the bound falls to as columns are generated.</summary>
    public double Blended { get; init; } = double.NegativeInfinity;

    public Region Narrowed(int block, PriceRange range) => this with { Ranges = [.. Ranges[..block], range, .. Ranges[(block + 1)..]] };
}

/// <summary>Bounds a region by column generation, in which a block may blend several prices.</summary>
internal sealed class Relaxation(Decomposition decomposition, Lagrangian lagrangian, Budget budget, double[]? guess) : IDisposable
{
    // Offers are priced part of the way back to the best duals so far, which damps the master's swings.
    private const double Smoothing = 0.5;
    private const int MostRounds = 500;
    private const double SeedingWork = 30;

    private readonly Master master = new(decomposition, budget, guess);

    /// <summary>Generates columns until they no longer pay, or until the caller has seen enough.</summary>
    public Region Solve(Region region, Func<Region, bool> isEnough)
    {
        var ranges = region.Ranges;
        var (bestDuals, bestBound) = (
            region.Duals,
            region.Duals is null ? double.PositiveInfinity : lagrangian.Bound(region.Duals, ranges)
        );
        region = region with { Bound = Math.Min(region.Bound, bestBound), Blended = double.NegativeInfinity };
        if (region.Duals is not null && isEnough(region))
        {
            return region;
        }

        budget.Spend(SeedingWork * (10 + ranges.Length));
        Seed(region);
        var outcome = master.Solve();
        if (outcome == Outcome.Infeasible && (outcome = SeedFeasible(ranges)) == Outcome.Infeasible)
        {
            return region with { Bound = double.NegativeInfinity };
        }

        for (var round = 0; outcome == Outcome.Optimal && round < MostRounds; round++, outcome = master.Solve())
        {
            var (duals, added) = (master.Duals, 0);
            var tolerance = 1e-11 * Math.Max(1, Math.Abs(master.Profit));
            double[][] points = bestDuals is null
                ? [duals]
                :
                [
                    [.. bestDuals.Zip(duals, (best, latest) => (Smoothing * best) + ((1 - Smoothing) * latest))],
                    duals,
                ];
            foreach (var point in points)
            {
                if (lagrangian.Bound(point, ranges) is var bound && bound < bestBound)
                {
                    (bestDuals, bestBound) = (point, bound);
                }

                added += lagrangian.Blocks.Count(block => master.AddIfItPays(block.OfferAt(block.BestPrice), tolerance));
            }

            region = new(ranges, Math.Min(region.Bound, bestBound), bestDuals, master.Blend) { Blended = master.Profit };
            if (added == 0 || isEnough(region))
            {
                break;
            }
        }

        return region;
    }

    public void Dispose() => master.Dispose();

    private void Seed(Region region)
    {
        master.Restrict(region.Ranges);
        foreach (var block in decomposition.Blocks)
        {
            var range = region.Ranges[block.Index];
            master.Add(new(block, range.High, new double[block.Sales.Length]));
            if (region.Duals is not null)
            {
                master.Add(lagrangian.Blocks[block.Index].OfferAt(lagrangian.Blocks[block.Index].BestPrice));
            }

            foreach (var (offer, _) in region.Blend.ElementAtOrDefault(block.Index) ?? [])
            {
                master.Add(offer with { Price = range.Clamp(offer.Price) });
            }
        }
    }

    // Without products the model is linear, so one program says whether any plan exists and gives offers that fit together.
    private Outcome SeedFeasible(PriceRange[] ranges)
    {
        using var program = new LinearProgram(decomposition.Whole, budget);
        foreach (var block in decomposition.Blocks)
        {
            program.SetBounds(block.Price, ranges[block.Index].Low, ranges[block.Index].High);
        }

        if (program.Solve() is var outcome and not Outcome.Optimal)
        {
            return outcome;
        }

        foreach (var block in decomposition.Blocks)
        {
            var price = ranges[block.Index].Clamp(program.Values[block.Price]);
            master.Add(new(block, price, [.. block.Sales.Select(sale => sale.ShareOf(price, program.Values[sale.Column]))]));
        }

        // If rounding still defeats the master, nothing is proved about the region.
        return master.Solve() == Outcome.Optimal ? Outcome.Optimal : Outcome.Stopped;
    }
}
