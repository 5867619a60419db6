namespace OcrsDsl.Solvers;

/// <summary>A range of prices.</summary>
internal readonly record struct PriceRange(double Low, double High)
{
    public double Width => High - Low;

    public double Middle => Midpoint(Low, High);

    public bool IsEmpty => Width < 0;

    public static double Midpoint(double first, double second) => (first + second) / 2;

    public double Clamp(double price) => Math.Min(Math.Max(price, Low), High);

    public bool Contains(double price) => Clamp(price) == price;

    public PriceRange Below(double cut) => this with { High = cut };

    public PriceRange Above(double cut) => this with { Low = cut };

    /// <summary>The part of this range that is within reach of a price.</summary>
    public PriceRange Around(double price, double reach) => new(Clamp(price - reach), Clamp(price + reach));
}
