namespace OcrsDsl.Solvers;

/// <summary>What is known of the plans whose prices lie in some ranges.</summary>
/// <param name="Ranges">A range for each block.</param>
internal sealed record Region(PriceRange[] Ranges)
{
    /// <summary>A limit on the profit of these plans; minus infinity if there are none.</summary>
    public double Bound { get; init; } = double.PositiveInfinity;

    /// <summary>The duals that gave the bound.</summary>
    public double[]? Duals { get; init; }

    /// <summary>The best blend of offers found for each block; empty before any.</summary>
    public Blend[] Blends { get; init; } = [];

    /// <summary>The profit of the blends together. As columns are generated it rises, and the bound falls to meet it.</summary>
    public double BlendedProfit { get; init; } = double.NegativeInfinity;

    public bool HasBlends => Blends.Length > 0;

    /// <summary>The most that generating more columns could take off the bound.</summary>
    public double Unconverged => Bound - BlendedProfit;

    public static Region OfAllPrices(Decomposition decomposition) => new([.. decomposition.Blocks.Select(block => block.Range)]);

    /// <summary>The part of this region in which one block's price lies in a narrower range.</summary>
    public Region Narrowed(int block, PriceRange range)
    {
        PriceRange[] ranges = [.. Ranges];
        ranges[block] = range;
        return this with { Ranges = ranges };
    }
}
