using System.Diagnostics.CodeAnalysis;

namespace OcrsDsl.Solvers;

/// <summary>A price with the columns that it multiplies: in the shipped model, a lane with its rentals.</summary>
/// <param name="Index">Its place among the blocks.</param>
/// <param name="PriceColumn">The price.</param>
/// <param name="Range">The prices at which every sale has room.</param>
/// <param name="Sales">The columns that the price multiplies.</param>
internal sealed record Block(int Index, int PriceColumn, PriceRange Range, Sale[] Sales)
{
    /// <summary>The only prices that it may take, or null if it may take any in its range.</summary>
    public PriceMenu? Menu { get; init; }

    /// <summary>Whether each sale is a whole number, from a fixed least.</summary>
    [MemberNotNullWhen(true, nameof(Menu))]
    public bool SellsWholeUnits { get; init; }

    /// <summary>How fast the block's demand changes with its price.</summary>
    public double DemandSlope => Sales.Sum(sale => Math.Abs(sale.Weight * sale.Most.Slope));

    public Block With(PriceMenu menu) => this with { Menu = menu, Range = menu.Within(Range) };

    /// <summary>The nearest price that it may take.</summary>
    public double Allowed(double price) => Menu?.Nearest(price) ?? Range.Clamp(price);

    /// <summary>The least range that holds every price that it may take in a range.</summary>
    public PriceRange Allowed(PriceRange range) => Menu?.Within(range) ?? range;

    /// <summary>A range cut in two. With a menu the halves share no price, so each is narrower than the whole.</summary>
    public (PriceRange Below, PriceRange Above) Halves(PriceRange range, double cut)
    {
        if (Menu is null)
        {
            return (range.Below(cut), range.Above(cut));
        }

        var lastBelow = Menu.AtOrBelow(Math.Min(cut, Math.BitDecrement(range.High)));
        var firstAbove = Menu.AtOrAbove(Math.BitIncrement(lastBelow));
        return (range.Below(lastBelow), range.Above(firstAbove));
    }

    /// <summary>The most that a sale can be at a price.</summary>
    public double MostOf(in Sale sale, double price) =>
        SellsWholeUnits ? Math.Max(sale.MostWholeUnitsAt(price), sale.Least.AtZero) : sale.AmountAt(price, share: 1);

    /// <summary>How much of its room a sale uses when it is made in full.</summary>
    public double FullShareOf(int sale, double price) => SellsWholeUnits ? Sales[sale].ShareOf(price, MostOf(Sales[sale], price)) : 1;

    /// <summary>The offer that sells the least allowed at a price.</summary>
    public Offer LeastOffer(double price) => new(this, price, new double[Sales.Length]);

    /// <summary>The offer that sells, at a price, what some values of the model's columns do.</summary>
    public Offer OfferMatching(double price, double[] values)
    {
        var shares = Array.ConvertAll(Sales, sale => sale.ShareOf(price, values[sale.Column]));
        return new(this, price, shares);
    }
}
