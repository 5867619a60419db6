namespace OcrsDsl.Scenarios;

/// <summary>A number in a closed range.</summary>
internal sealed record NumberShape(double Min = 0, double Max = Limits.Magnitude, bool Whole = false) : Shape
{
    /// <summary>Whether it is a count of periods, which may also be written as in <c>24 days</c>.</summary>
    public bool IsTime { get; init; }

    public bool Contains(double value) => value >= Min && value <= Max && (!Whole || value == Math.Floor(value));

    /// <summary>Whether the number lies in the range; adds a fault if not.</summary>
    public bool Admits(double value, string what, Place place, FaultList faults)
    {
        if (Contains(value))
        {
            return true;
        }

        faults.NumberOutOfRange(place, what, value, this);
        return false;
    }
}
