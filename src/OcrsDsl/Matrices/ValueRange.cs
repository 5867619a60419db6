namespace OcrsDsl;

/// <summary>The least and the most that a variable or an expression can be.</summary>
internal readonly record struct ValueRange(double Least, double Most)
{
    /// <summary>The range of the greater of two values.</summary>
    public static ValueRange OfGreater(ValueRange first, ValueRange second) =>
        new(Math.Max(first.Least, second.Least), Math.Max(first.Most, second.Most));

    /// <summary>The range once a multiple of another value is added.</summary>
    public ValueRange Plus(double factor, ValueRange other)
    {
        // Zero times an infinite bound would be NaN.
        if (factor == 0)
        {
            return this;
        }

        return factor > 0
            ? new(Least + (factor * other.Least), Most + (factor * other.Most))
            : new(Least + (factor * other.Most), Most + (factor * other.Least));
    }
}
