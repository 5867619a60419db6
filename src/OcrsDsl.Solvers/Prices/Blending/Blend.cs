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

    public double MeanPrice => MeanPriceBy(part => part.Weight);

    /// <summary>The mean price of a unit sold.</summary>
    public double MeanPriceByVolume => MeanPriceBy(part => part.Weight * (Math.Abs(part.Offer.Volume) + LeastVolume));

    /// <summary>From the lowest price in the blend to the highest.</summary>
    public PriceRange PriceSpan => new(parts.Min(part => part.Offer.Price), parts.Max(part => part.Offer.Price));

    /// <summary>
    /// About what the block gains by blending, in money: from selling more at its higher prices, and from the variance
    /// of its prices along its demand. It is zero for a single price.
    /// </summary>
    public double Spread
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

            var block = parts[0].Offer.Block;
            return Math.Max(0, covarianceWithVolume) + (variance * block.DemandSlope);
        }
    }

    public static Blend Of(Offer only) => new([new WeightedOffer(only, Weight: 1)]);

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
