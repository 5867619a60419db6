namespace OcrsDsl.Solvers;

/// <summary>A limit that moves in a straight line with a price.</summary>
internal readonly record struct Line(double AtZero, double Slope)
{
    public static Line Flat(double level) => new(level, Slope: 0);

    public double At(double price) => AtZero + (Slope * price);

    public static Line operator -(Line left, Line right) => new(left.AtZero - right.AtZero, left.Slope - right.Slope);
}
