namespace OcrsDsl.Solvers;

/// <summary>A price with the columns that it multiplies: in the shipped model, a lane with its rentals.</summary>
/// <param name="Index">Its place among the blocks.</param>
/// <param name="PriceColumn">The price.</param>
/// <param name="Range">The prices at which every sale has room.</param>
/// <param name="Sales">The columns that the price multiplies.</param>
internal sealed record Block(int Index, int PriceColumn, PriceRange Range, Sale[] Sales)
{
    /// <summary>How fast the block's demand changes with its price.</summary>
    public double DemandSlope => Sales.Sum(sale => Math.Abs(sale.Weight * sale.Most.Slope));

    /// <summary>The offer that sells the least allowed at a price.</summary>
    public Offer LeastOffer(double price) => new(this, price, new double[Sales.Length]);

    /// <summary>The offer that sells, at a price, what some values of the model's columns do.</summary>
    public Offer OfferMatching(double price, double[] values)
    {
        var shares = Array.ConvertAll(Sales, sale => sale.ShareOf(price, values[sale.Column]));
        return new(this, price, shares);
    }
}
