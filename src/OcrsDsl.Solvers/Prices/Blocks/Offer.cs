namespace OcrsDsl.Solvers;

/// <summary>One way to run a block: a price, and for each sale how much of its room is used.</summary>
internal sealed record Offer(Block Block, double Price, double[] Shares)
{
    /// <summary>What the price is multiplied by to give the revenue.</summary>
    public double Volume
    {
        get
        {
            var volume = 0.0;
            for (var i = 0; i < Shares.Length; i++)
            {
                volume += Block.Sales[i].Weight * AmountOf(i);
            }

            return volume;
        }
    }

    public double AmountOf(int sale) => Block.Sales[sale].AmountAt(Price, Shares[sale]);

    public bool IsSameAs(Offer other) =>
        Price == other.Price && Block.Index == other.Block.Index && Shares.AsSpan().SequenceEqual(other.Shares);
}
