namespace OcrsDsl.Scenarios;

/// <summary>The value or values of one port, lane or group.</summary>
/// <param name="Place">Where the entry starts.</param>
/// <param name="Numbers">One number, or one for each period.</param>
/// <param name="Lines">The line of each number, 0 for one that was left out; null where all share the entry's.</param>
internal sealed record Entry(Place Place, double[] Numbers, int[]? Lines = null)
{
    /// <summary>What was paid, in a history with a column of prices.</summary>
    public PricesPaid? Prices { get; init; }

    /// <summary>Whether its place is that of the entry of <c>adjust</c> that last changed it.</summary>
    public bool IsAdjusted { get; init; }

    public double Number => Numbers[0];

    public bool IsZero => Array.TrueForAll(Numbers, number => number == 0);
}
