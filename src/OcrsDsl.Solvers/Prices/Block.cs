namespace OcrsDsl.Solvers;

/// <summary>A limit that moves in a straight line with a price.</summary>
internal readonly record struct Line(double AtZero, double Slope)
{
    public double At(double price) => AtZero + (Slope * price);

    public static Line operator -(Line left, Line right) => new(left.AtZero - right.AtZero, left.Slope - right.Slope);
}

/// <summary>A range of prices.</summary>
internal readonly record struct PriceRange(double Low, double High)
{
    public double Width => High - Low;

    public double Clamp(double price) => Math.Min(Math.Max(price, Low), High);
}

/// <summary>A column that earns a multiple of its block's price, between limits that move with that price.</summary>
internal readonly record struct Sale(int Column, double Weight, Line Least, Line Most)
{
    public double At(double price, double share) => Least.At(price) + (share * Math.Max(0, Most.At(price) - Least.At(price)));

    /// <summary>How far an amount lies from the least to the most.</summary>
    public double ShareOf(double price, double amount) =>
        (Most - Least).At(price) is var room && room > 1e-9 ? Math.Clamp((amount - Least.At(price)) / room, 0, 1) : 1;
}

/// <summary>One way to run a block: a price, and for each sale how much of its room is used.</summary>
internal sealed record Offer(Block Block, double Price, double[] Shares)
{
    public double Volume => Block.Sales.Select((sale, i) => sale.Weight * sale.At(Price, Shares[i])).Sum();
}

/// <summary>A price with the columns that it multiplies: in the shipped model, a lane with its rentals.</summary>
internal sealed record Block(int Index, int Price, PriceRange Range, Sale[] Sales);
