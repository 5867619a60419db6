namespace OcrsDsl.Planning;

/// <summary>Containers a period on each lane: one figure for all periods, or one for each where demand or prices vary.</summary>
internal sealed class LaneRates(double[][] byPeriodAndLane)
{
    public int LaneCount => Rates[0].Length;

    private double[][] Rates { get; } = byPeriodAndLane;

    public static LaneRates Of(Network layer, Func<Lane, Period, double> containers)
    {
        var varies = layer.Seasons.Count > 1 || layer.Lanes.Any(lane => lane.Data.MeanByPeriod is not null);
        if (varies)
        {
            return new([.. layer.Periods.Select(t => layer.Lanes.Select(lane => containers(lane, t)).ToArray())]);
        }

        double MeanOf(Lane lane) => layer.Periods.Sum(t => containers(lane, t)) / layer.Periods.Count;
        return new([
            [.. layer.Lanes.Select(MeanOf)],
        ]);
    }

    public static LaneRates Mean(IReadOnlyList<LaneRates> all)
    {
        double[] MeansIn(double[] lanes, int period) => [.. lanes.Select((_, lane) => all.Average(each => each.Rates[period][lane]))];
        return new([.. all[0].Rates.Select(MeansIn)]);
    }

    public double On(Lane lane, Period t) => Rates[Rates.Length == 1 ? 0 : t.Number - 1][lane.Index];

    /// <summary>The mean over the periods.</summary>
    public double On(Lane lane) => Rates.Average(period => period[lane.Index]);
}
