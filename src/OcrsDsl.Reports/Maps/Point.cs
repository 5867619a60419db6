using System.Globalization;

namespace OcrsDsl.Reports;

/// <summary>A place in a picture, in pixels from its top left corner, or a step from one place to another.</summary>
internal readonly record struct Point(double X, double Y)
{
    public double Length => Math.Sqrt((X * X) + (Y * Y));

    /// <summary>A step of one pixel the same way.</summary>
    public Point Direction => Length > 0 ? (1 / Length) * this : default;

    /// <summary>The same step after a quarter turn to the left.</summary>
    public Point Left => new(Y, -X);

    public static Point operator +(Point left, Point right) => new(left.X + right.X, left.Y + right.Y);

    public static Point operator -(Point left, Point right) => new(left.X - right.X, left.Y - right.Y);

    public static Point operator *(double times, Point step) => new(times * step.X, times * step.Y);

    /// <summary>A length as SVG takes it.</summary>
    public static string Pixels(double length) => length.ToString("0.#", CultureInfo.InvariantCulture);

    public override string ToString() => $"{Pixels(X)},{Pixels(Y)}";
}
