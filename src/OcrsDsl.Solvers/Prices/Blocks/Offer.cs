namespace OcrsDsl.Solvers;

/// <summary>One way to run a block, which it offers to the master: a price, and for each sale how much of its room is used.</summary>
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

    /// <summary>The same sales at another price, as far as they can be made.</summary>
    public Offer At(double price) =>
        new(Block, price, [.. Shares.Select((share, sale) => Math.Min(share, Block.FullShareOf(sale, price)))]);

    public bool IsSameAs(Offer other) =>
        Price == other.Price && Block.Index == other.Block.Index && Shares.AsSpan().SequenceEqual(other.Shares);
}
