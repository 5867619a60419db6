using OcrsDsl.Scenarios;

namespace OcrsDsl;

/// <summary>Marks a partial method of a rule as a key that scenarios give values for.</summary>
/// <param name="symbol">LaTeX for it, or null to use its name.</param>
[AttributeUsage(AttributeTargets.Method)]
public sealed class ParameterAttribute(string? symbol = null) : QuantityAttribute(symbol)
{
    /// <summary>Whether a scenario may leave the key out. A row that reads a missing value is left out too.</summary>
    public bool Optional { get; set; }

    /// <summary>The value wherever the scenario gives none. It makes the key optional.</summary>
    public double Default { get; set; } = double.NaN;

    /// <summary>The least value allowed. Default 0.</summary>
    public double AtLeast { get; set; }

    /// <summary>The greatest value allowed.</summary>
    public double AtMost { get; set; } = Limits.Magnitude;

    /// <summary>The most that a list of numbers may add up to.</summary>
    public double MostInAll { get; set; } = double.PositiveInfinity;

    /// <summary>Other parameters of the rule, by <c>nameof</c>, that a scenario must give wherever it gives this one.</summary>
    public string[] Needs { get; set; } = [];

    /// <summary>Whether it is stated once for all container types.</summary>
    public bool Shared { get; set; }

    /// <summary>Whether it is a lane's price, which may be negative where the lane has a going price.</summary>
    public bool IsPrice { get; set; }
}
