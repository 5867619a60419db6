namespace OcrsDsl.Solvers;

/// <summary>
/// Finds the least bound of a region. The master blends the offers known so far, and its duals say what the linking
/// rows are worth. At those duals each block has a best offer, which joins the master if it pays. When none does,
/// the bound has met the profit of the blends.
/// </summary>
internal sealed class ColumnGeneration(Decomposition decomposition, Lagrangian lagrangian, Budget budget, double[]? guess) : IDisposable
{
    private readonly Master master = new(decomposition, budget, guess);

    /// <summary>Generates columns until they no longer pay, or until the caller has seen enough.</summary>
    /// <param name="region">The region, with any duals and blends that it inherits.</param>
    /// <param name="stopsAfterReview">Is shown the region after each round, may make a plan from it, and says whether to stop.</param>
    public Region Solve(Region region, Func<Region, bool> stopsAfterReview)
    {
        var inheritedBound = region.Duals is null ? double.PositiveInfinity : lagrangian.Bound(region.Duals, region.Ranges);
        region = region with { Bound = Math.Min(region.Bound, inheritedBound), BlendedProfit = double.NegativeInfinity };
        if (region.Duals is not null && stopsAfterReview(region))
        {
            return region;
        }

        return StartMaster(region) switch
        {
            Outcome.Optimal => Generate(region, inheritedBound, stopsAfterReview),
            Outcome.Infeasible => region with { Bound = double.NegativeInfinity },
            _ => region,
        };
    }

    public void Dispose() => master.Dispose();

    private static double[] Smoothed(double[] bestDuals, double[] latestDuals)
    {
        const double Back = ColumnGenerationTuning.Smoothing;
        return [.. bestDuals.Zip(latestDuals, (best, latest) => (Back * best) + ((1 - Back) * latest))];
    }

    private Region Generate(Region region, double inheritedBound, Func<Region, bool> stopsAfterReview)
    {
        var bestDuals = region.Duals;
        var bestBound = inheritedBound;
        for (var round = 0; round < ColumnGenerationTuning.MostRounds; round++)
        {
            var added = 0;
            foreach (var duals in DualsToTry(bestDuals))
            {
                var bound = lagrangian.Bound(duals, region.Ranges);
                if (bound < bestBound)
                {
                    bestDuals = duals;
                    bestBound = bound;
                }

                added += AddOffersThatPay();
            }

            region = region with
            {
                Bound = Math.Min(region.Bound, bestBound),
                Duals = bestDuals,
                Blends = master.Blends,
                BlendedProfit = master.Profit,
            };
            if (added == 0 || stopsAfterReview(region))
            {
                break;
            }

            if (master.Solve() != Outcome.Optimal)
            {
                break;
            }
        }

        return region;
    }

    // The master's own duals are always tried, since only they can show that no offer pays.
    private double[][] DualsToTry(double[]? bestDuals)
    {
        var latest = master.CopyDuals();
        return bestDuals is null ? [latest] : [Smoothed(bestDuals, latest), latest];
    }

    /// <summary>Puts each block's best offer at the duals last bounded to the master, and returns how many it took.</summary>
    private int AddOffersThatPay()
    {
        var leastGain = ColumnGenerationTuning.LeastRelativeGain * Magnitude.Of(master.Profit);
        var added = 0;
        foreach (var block in lagrangian.LastBounded)
        {
            if (master.AddIfItPays(block.BestOffer(), leastGain))
            {
                added++;
            }
        }

        return added;
    }

    private Outcome StartMaster(Region region)
    {
        budget.Spend(Work.OfSeedingMaster(region.Ranges.Length));
        master.Restrict(region.Ranges);
        foreach (var block in decomposition.Blocks)
        {
            AddLikelyOffers(block, region);
        }

        var outcome = master.Solve();
        return outcome == Outcome.Infeasible ? StartFromAnyPlan(region.Ranges) : outcome;
    }

    private void AddLikelyOffers(Block block, Region region)
    {
        var range = region.Ranges[block.Index];
        master.Add(block.LeastOffer(range.High));
        if (region.Duals is not null)
        {
            master.Add(lagrangian.LastBounded[block.Index].BestOffer());
        }

        if (!region.HasBlends)
        {
            return;
        }

        foreach (var (offer, _) in region.Blends[block.Index].Parts)
        {
            master.Add(offer.At(range.Clamp(offer.Price)));
        }
    }

    // Without products the model is linear, so one program says whether any plan exists and gives offers that fit together.
    private Outcome StartFromAnyPlan(PriceRange[] ranges)
    {
        using var program = new LinearProgram(decomposition.AllRows, budget);
        foreach (var block in decomposition.Blocks)
        {
            var range = ranges[block.Index];
            program.SetBounds(block.PriceColumn, range.Low, range.High);
        }

        var outcome = program.Solve();
        if (outcome != Outcome.Optimal)
        {
            return outcome;
        }

        foreach (var block in decomposition.Blocks)
        {
            var price = ranges[block.Index].Clamp(program.Values[block.PriceColumn]);
            master.Add(block.OfferMatching(price, program.Values));
        }

        // If rounding still defeats the master, nothing is proved about the region.
        return master.Solve() == Outcome.Optimal ? Outcome.Optimal : Outcome.Stopped;
    }
}
