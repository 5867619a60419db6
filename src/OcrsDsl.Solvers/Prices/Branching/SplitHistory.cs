namespace OcrsDsl.Solvers;

/// <summary>Learns which blocks are worth splitting. A block's yield is how far its splits lowered the bound, per unit of spread.</summary>
internal sealed class SplitHistory(int blocks)
{
    private readonly double[] totalDrops = new double[blocks];
    private readonly double[] totalSpreads = new double[blocks];

    /// <summary>The block whose split should lower the bound most, given the spread of each block's blend.</summary>
    public int MostPromising(double[] spreads)
    {
        var usualYield = (totalDrops.Sum() + TreeTuning.NextToNothing) / (totalSpreads.Sum() + TreeTuning.NextToNothing);
        return Enumerable.Range(0, spreads.Length).MaxBy(block => spreads[block] * ExpectedYield(block, usualYield));
    }

    public void Record(int block, double spread, double dropBelow, double dropAbove)
    {
        // The geometric mean, since a split helps little unless the bound falls in both halves.
        totalDrops[block] += Math.Sqrt(dropBelow * dropAbove);
        totalSpreads[block] += spread;
    }

    private double ExpectedYield(int block, double usualYield)
    {
        var wasSplit = totalSpreads[block] > 0;
        if (!wasSplit)
        {
            return TreeTuning.UntriedYield * usualYield;
        }

        var ownYield = totalDrops[block] / totalSpreads[block];
        return ownYield + (TreeTuning.BenefitOfDoubt * usualYield);
    }
}
