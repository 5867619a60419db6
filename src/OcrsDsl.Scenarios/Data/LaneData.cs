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

    /// <summary>Mean demand per period, at the going price if there is one and else at a price of zero.</summary>
    public double Mean { get; init; }

    /// <summary>The standard deviation of demand, before volatility.</summary>
    public double Stddev { get; init; }

    /// <summary>Known demand in each period, or null for none.</summary>
    public IReadOnlyList<double>? Series { get; init; }

    /// <summary>The fixed price for all seasons. Null to optimise it, or if <see cref="PriceBySeason"/> is given.</summary>
    public double? Price { get; init; }

    /// <summary>The mean in each period, or null if it does not vary. <see cref="Mean"/> is then its average.</summary>
    public IReadOnlyList<double>? MeanByPeriod { get; init; }

    /// <summary>The standard deviation in each period, or null if it does not vary. <see cref="Stddev"/> is then its average.</summary>
    public IReadOnlyList<double>? StddevByPeriod { get; init; }

    /// <summary>The fixed price in each season, or null.</summary>
    public IReadOnlyList<double>? PriceBySeason { get; init; }

    /// <summary>The price at which demand is stated: one for all seasons, or one for each. Null if the lane has none.</summary>
    public IReadOnlyList<double>? GoingPrice { get; init; }

    /// <summary>How much more than the going price would lose all demand: one for all seasons, or one for each.</summary>
    public IReadOnlyList<double>? Headroom { get; init; }

    internal bool MayHaveDemand => Mean > 0 || Stddev > 0 || (Series?.Any(demand => demand > 0) ?? false);

    internal bool HasPrice => Price is not null || PriceBySeason is not null;

    /// <summary>The mean in a period, counted from 1.</summary>
    internal double MeanIn(int period) => MeanByPeriod?[period - 1] ?? Mean;

    /// <summary>The standard deviation in a period, counted from 1.</summary>
    internal double StddevIn(int period) => StddevByPeriod?[period - 1] ?? Stddev;

    /// <summary>The fixed price in a season, counted from 0.</summary>
    internal double? PriceIn(int season) => InSeason(PriceBySeason, season) ?? Price;

    /// <summary>The going price in a season, counted from 0.</summary>
    internal double? GoingPriceIn(int season) => InSeason(GoingPrice, season);

    /// <summary>The headroom in a season, counted from 0.</summary>
    internal double? HeadroomIn(int season) => InSeason(Headroom, season);

    private static double? InSeason(IReadOnlyList<double>? numbers, int season) => numbers?[numbers.Count == 1 ? 0 : season];
}
