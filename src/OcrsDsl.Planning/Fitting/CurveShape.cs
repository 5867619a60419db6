namespace OcrsDsl.Planning;

/// <summary>A way in which demand may fall with price. All have the same slope at the going price, and differ away from it.</summary>
/// <param name="rises">How far each price of a panel is above the going one: as a share for a line, and else as a logarithm.</param>
/// <param name="isStraight">Whether demand falls in a straight line, or with one elasticity at every price.</param>
internal sealed class CurveShape(double[] rises, bool isStraight)
{
    private readonly double most = isStraight && rises.Max() > 0 ? (1 - FitTuning.LeastShareLeft) / rises.Max() : double.MaxValue;
    private readonly double least = isStraight && rises.Min() < 0 ? (1 - FitTuning.LeastShareLeft) / rises.Min() : double.MinValue;

    /// <summary>A constant elasticity and a line, each about a lane's going price and about one that moves with the market.</summary>
    /// <param name="logPrices">See <see cref="Panel.LogPrices"/>.</param>
    /// <param name="ownMoves">Those without what lanes share in a period.</param>
    public static CurveShape[] All(double[] logPrices, double[] ownMoves) =>
        [new(logPrices, isStraight: false), new(ownMoves, isStraight: false), Straight(logPrices), Straight(ownMoves)];

    /// <summary>The logarithm of the share of demand that an observation's price leaves.</summary>
    public double LogShare(int i, double elasticity) => isStraight ? Math.Log(1 - (elasticity * rises[i])) : -elasticity * rises[i];

    /// <summary>How fast that falls as the elasticity grows.</summary>
    public double Leverage(int i, double elasticity) => isStraight ? rises[i] / (1 - (elasticity * rises[i])) : rises[i];

    /// <summary>The nearest elasticity that leaves some demand at every price.</summary>
    public double Clamp(double elasticity) => Math.Clamp(elasticity, least, most);

    /// <summary>How far an elasticity may be off because it changes along a line, and the going price is itself only a mean.</summary>
    public double DoubtFromGoingPrice(double elasticity, Panel panel)
    {
        if (!isStraight)
        {
            return 0;
        }

        var byTime = Enumerable.Range(0, panel.Count).GroupBy(i => panel.TimeOf[i]).Select(time => time.Average(i => rises[i]));
        var usualRise = Estimate.Of([.. byTime])!.Value;
        var changeAlongLine = elasticity * (1 + elasticity);
        return Math.Abs(changeAlongLine) * (Math.Abs(usualRise.Mean) + (usualRise.Margin ?? 0));
    }

    private static CurveShape Straight(double[] logRises) => new([.. logRises.Select(rise => Math.Exp(rise) - 1)], isStraight: true);
}
