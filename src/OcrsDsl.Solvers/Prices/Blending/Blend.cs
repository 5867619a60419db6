namespace OcrsDsl.Solvers;

/// <summary>
/// Offers of one block, mixed with weights that sum to one. A blend of several prices can earn more than any one
/// price, so it is not a plan; but it shows where a good price lies, and where to split the range.
/// </summary>
internal sealed class Blend(IReadOnlyList<WeightedOffer> parts)
{
    // Added to every volume, so that a blend that sells nothing still has a mean by volume.
    private const double LeastVolume = 1e-9;

    public IReadOnlyList<WeightedOffer> Parts => parts;

    public Block Block => parts[0].Offer.Block;

    public double MeanPrice => MeanPriceBy(part => part.Weight);

    /// <summary>The mean price of a unit sold.</summary>
    public double MeanPriceByVolume => MeanPriceBy(part => part.Weight * (Math.Abs(part.Offer.Volume) + LeastVolume));

    /// <summary>The price that has the most weight.</summary>
    public double LeadingPrice => parts.GroupBy(part => part.Offer.Price).MaxBy(alike => alike.Sum(part => part.Weight))!.Key;

    /// <summary>From the lowest price in the blend to the highest.</summary>
    public PriceRange PriceSpan => new(parts.Min(part => part.Offer.Price), parts.Max(part => part.Offer.Price));

    /// <summary>
    /// About what the block gains by blending, in money: from selling more at its higher prices, and from the variance
    /// of its prices along its demand. It is zero for a single price that the block may take.
    /// </summary>
    public double BlendingGain
    {
        get
        {
            var mean = MeanPrice;
            var covarianceWithVolume = 0.0;
            var variance = 0.0;
            foreach (var (offer, weight) in parts)
            {
                var deviation = offer.Price - mean;
                covarianceWithVolume += weight * deviation * offer.Volume;
                variance += weight * deviation * deviation;
            }

            return Math.Max(0, covarianceWithVolume) + (variance * Block.DemandSlope) + GainFromLeavingMenu(mean);
        }
    }

    public static Blend Of(Offer only) => new([new WeightedOffer(only, Weight: 1)]);

    // A blend that sells nothing still has to be split until its mean is on the menu, so it counts as selling one.
    private double GainFromLeavingMenu(double mean)
    {
        if (Block.Menu is not { } menu)
        {
            return 0;
        }

        var volume = parts.Sum(part => part.Weight * Math.Abs(part.Offer.Volume));
        return Math.Abs(mean - menu.Nearest(mean)) * (volume + 1);
    }

    private double MeanPriceBy(Func<WeightedOffer, double> weightOf)
    {
        var weightedPrices = 0.0;
        var totalWeight = 0.0;
        foreach (var part in parts)
        {
            var weight = weightOf(part);
            weightedPrices += weight * part.Offer.Price;
            totalWeight += weight;
        }

        return weightedPrices / totalWeight;
    }
}
