namespace OcrsDsl.Planning;

/// <summary>One period's demand on each lane, by its index.</summary>
/// <param name="Period">The period.</param>
/// <param name="AtZero">Demand at a price of zero.</param>
/// <param name="AtPrice">What is left of it at the lane's price.</param>
internal sealed record Observation(Period Period, double[] AtZero, double[] AtPrice);

/// <summary>One period's containers on each lane, by its index.</summary>
internal sealed record Decision(double[] Rented, double[] Repositioned);

/// <summary>A way to run the business. It is made from a network with no series, and is shown one period at a time.</summary>
internal interface IOperator
{
    /// <summary>What to send now, or null if nothing meets the scenario's rules.</summary>
    Decision? Decide(Observation seen);
}
