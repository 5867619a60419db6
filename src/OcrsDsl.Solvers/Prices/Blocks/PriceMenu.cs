namespace OcrsDsl.Solvers;

/// <summary>The only prices that a block may take, where whole numbers set its price: the rungs of a ladder, or a list of tariffs.</summary>
/// <param name="prices">In increasing order.</param>
internal sealed class PriceMenu(double[] prices)
{
    /// <summary>The highest price that is at most this one, or minus infinity.</summary>
    public double AtOrBelow(double price)
    {
        var found = Array.BinarySearch(prices, price);
        var place = found >= 0 ? found : ~found - 1;
        return place >= 0 ? prices[place] : double.NegativeInfinity;
    }

    /// <summary>The lowest price that is at least this one, or infinity.</summary>
    public double AtOrAbove(double price)
    {
        var found = Array.BinarySearch(prices, price);
        var place = found >= 0 ? found : ~found;
        return place < prices.Length ? prices[place] : double.PositiveInfinity;
    }

    public double Nearest(double price)
    {
        var below = AtOrBelow(price);
        var above = AtOrAbove(price);
        return price - below <= above - price ? below : above;
    }

    /// <summary>From the lowest to the highest price in a range. It is empty if the range holds none.</summary>
    public PriceRange Within(PriceRange range) => new(AtOrAbove(range.Low), AtOrBelow(range.High));

    /// <summary>The prices in a range.</summary>
    public ReadOnlySpan<double> In(PriceRange range)
    {
        var ends = Within(range);
        return ends.IsEmpty ? [] : prices.AsSpan(Array.BinarySearch(prices, ends.Low)..(Array.BinarySearch(prices, ends.High) + 1));
    }
}
