namespace OcrsDsl.Scenarios;

/// <summary>A port as the scenario states it.</summary>
/// <param name="Code">The key that tables and results use.</param>
public sealed record PortData(string Code)
{
    /// <summary>A longer name for reports.</summary>
    public string? Name { get; init; }

    /// <summary>Periods a rented container spends inland at this end.</summary>
    public int InlandTime { get; init; }

    /// <summary>Empty containers on hand before period 1.</summary>
    public double Stock { get; init; }

    /// <summary>The level S, or null to optimise it.</summary>
    public double? OrderUpTo { get; init; }

    /// <summary>The level s, or null to optimise it.</summary>
    public double? ReorderPoint { get; init; }

    /// <summary>Degrees north, or null. A port has both coordinates or neither.</summary>
    public double? Latitude { get; init; }

    /// <summary>Degrees east, or null.</summary>
    public double? Longitude { get; init; }
}
