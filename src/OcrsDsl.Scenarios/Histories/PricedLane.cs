namespace OcrsDsl.Scenarios;

/// <summary>The history of one lane and type.</summary>
/// <param name="Origin">The code of the port that it leaves.</param>
/// <param name="Destination">The code of the port that it reaches.</param>
/// <param name="Type">The type of container, or null if the scenario has none.</param>
internal sealed record PricedLane(string Origin, string Destination, string? Type)
{
    /// <summary>The mean price paid, weighted by containers.</summary>
    public required double MeanPrice { get; init; }

    public required IReadOnlyList<PricedPeriod> Periods { get; init; }

    /// <summary>The share of the history's periods in which nothing was booked here.</summary>
    public required double EmptyShare { get; init; }

    /// <summary>Whether the scenario states a headroom for it, which takes the place of an elasticity.</summary>
    public required bool HasHeadroom { get; init; }
}
