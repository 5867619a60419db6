namespace OcrsDsl.Solvers;

/// <summary>Improves the plan by shrinking every range around its blend's mean price, until blending gains nothing.</summary>
internal sealed class PricePolisher(ColumnGeneration generation, PricedFlows flows, Incumbent best, Budget budget)
{
    // Each step leaves a quarter of a range, so this many leave a thousandth.
    private const int MostSteps = 5;

    // A price may move its range's width over this, either way: enough to improve, while the range shrinks fast.
    private const double WidthsPerReach = 8;

    // A range narrower than this would be lost in the solver's tolerances.
    private const double LeastReach = 1e-6;

    // The blends are good enough to price from once more columns could add under this share of what is to be gained.
    private const double ConvergedShare = 0.1;

    // A gain below this share of the profit is not worth another linear program.
    private const double LeastRelativeGain = 1e-7;

    public void Polish(Region region)
    {
        for (var step = 0; step < MostSteps && !budget.IsSpent; step++)
        {
            PriceRange[] shrunk = [.. region.Ranges.Zip(region.Blends, Shrunk)];
            region = generation.Solve(region with { Ranges = shrunk }, IsSolvedEnough);

            var leastGain = LeastRelativeGain * Math.Abs(best.Profit);
            if (region.Bound <= best.Profit + leastGain)
            {
                return;
            }

            flows.TryBlends(region);
        }
    }

    private static PriceRange Shrunk(PriceRange range, Blend blend)
    {
        var reach = Math.Max(range.Width / WidthsPerReach, LeastReach);
        var centre = blend.Block.Menu is { } menu ? menu.Nearest(range.Clamp(blend.MeanPrice)) : blend.MeanPrice;
        return blend.Block.Allowed(range.Around(centre, reach));
    }

    private bool IsSolvedEnough(Region region)
    {
        if (region.Bound <= best.Profit || budget.IsSpent)
        {
            return true;
        }

        var mostToGain = region.Bound - best.Profit;
        return region.Unconverged < ConvergedShare * mostToGain;
    }
}
