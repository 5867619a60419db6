namespace OcrsDsl.Scenarios;

/// <summary>A lane as the scenario states it.</summary>
/// <param name="Origin">The code of the port it leaves.</param>
/// <param name="Destination">The code of the port it reaches.</param>
public sealed record LaneData(string Origin, string Destination)
{
    /// <summary>The cost of shipping one empty container.</summary>
    public double Cost { get; init; }

    /// <summary>Periods at sea.</summary>
    public int SailingTime { get; init; }

    /// <summary>Mean demand per period at a price of zero.</summary>
    public double Mean { get; init; }

    /// <summary>The standard deviation of demand, before volatility.</summary>
    public double Stddev { get; init; }

    /// <summary>Known demand in each period, or null for none.</summary>
    public IReadOnlyList<double>? Series { get; init; }

    /// <summary>The fixed price, or null to optimise it.</summary>
    public double? Price { get; init; }

    internal bool MayHaveDemand => Mean > 0 || Stddev > 0 || (Series?.Any(demand => demand > 0) ?? false);
}
