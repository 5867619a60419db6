namespace OcrsDsl.Solvers;

/// <summary>Learns which blocks are worth splitting. A block's yield is how far its splits lowered the bound, per unit of blending gain.</summary>
internal sealed class SplitHistory(int blocks)
{
    private readonly double[] totalDrops = new double[blocks];
    private readonly double[] totalGains = new double[blocks];

    /// <summary>The block whose split should lower the bound most, given what each block gains by blending.</summary>
    public int MostPromising(double[] gains)
    {
        var usualYield = (totalDrops.Sum() + TreeTuning.NextToNothing) / (totalGains.Sum() + TreeTuning.NextToNothing);
        return Enumerable.Range(0, gains.Length).MaxBy(block => gains[block] * ExpectedYield(block, usualYield));
    }

    public void Record(int block, double gain, double dropBelow, double dropAbove)
    {
        // The geometric mean, since a split helps little unless the bound falls in both halves.
        totalDrops[block] += Math.Sqrt(dropBelow * dropAbove);
        totalGains[block] += gain;
    }

    private double ExpectedYield(int block, double usualYield)
    {
        var wasSplit = totalGains[block] > 0;
        if (!wasSplit)
        {
            return TreeTuning.UntriedYield * usualYield;
        }

        var ownYield = totalDrops[block] / totalGains[block];
        return ownYield + (TreeTuning.BenefitOfDoubt * usualYield);
    }
}
