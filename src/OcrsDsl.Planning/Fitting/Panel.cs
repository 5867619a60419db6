using OcrsDsl.Scenarios;

namespace OcrsDsl.Planning;

/// <summary>Observations of lanes in periods. Every array that goes with a panel has a number for each observation.</summary>
internal sealed class Panel
{
    public Panel(IReadOnlyList<PricedLane> lanes)
    {
        Lanes = lanes;
        var periods = lanes.SelectMany(lane => lane.Periods).ToList();
        var times = periods.Select(period => period.Time).Distinct().Order().Index().ToDictionary(time => time.Item, time => time.Index);
        Times = times.Count;
        LaneOf = [.. lanes.SelectMany((lane, position) => lane.Periods.Select(_ => position))];
        TimeOf = [.. periods.Select(period => times[period.Time])];
        Containers = [.. periods.Select(period => period.Containers)];
        PriceNoise = [.. periods.Select(period => period.PriceNoise)];
        LogPrices = Each(i => Math.Log(periods[i].Price / lanes[LaneOf[i]].MeanPrice));
    }

    public IReadOnlyList<PricedLane> Lanes { get; }

    public int Times { get; }

    public int[] LaneOf { get; }

    public int[] TimeOf { get; }

    public double[] Containers { get; }

    /// <summary>The logarithm of each price over its lane's going price.</summary>
    public double[] LogPrices { get; }

    public double[] PriceNoise { get; }

    public int Count => LaneOf.Length;

    /// <summary>The observations that are left once each lane and period has its own level, and demand its elasticity.</summary>
    public int Freedom => Count - Lanes.Count - Times;

    public double[] Each(Func<int, double> of) => [.. Enumerable.Range(0, Count).Select(of)];

    public double Sum(Func<int, double> of) => Enumerable.Range(0, Count).Sum(of);

    public double[] SumByLane(Func<int, double> of) => SumBy(LaneOf, Lanes.Count, of);

    /// <summary>What is left of some values once the level of each lane and of each period is taken out.</summary>
    public double[] WithoutLevels(double[] values, double[] weights)
    {
        var left = (double[])values.Clone();
        var laneWeights = SumByLane(i => weights[i]);
        var timeWeights = SumBy(TimeOf, Times, i => weights[i]);
        for (var sweep = 0; sweep < FitTuning.MostIterations; sweep++)
        {
            TakeOutMeans(left, weights, LaneOf, laneWeights);
            if (TakeOutMeans(left, weights, TimeOf, timeWeights) < FitTuning.Settled)
            {
                break;
            }
        }

        return left;
    }

    private double[] SumBy(int[] groupOf, int groups, Func<int, double> of)
    {
        var sums = new double[groups];
        for (var i = 0; i < Count; i++)
        {
            sums[groupOf[i]] += of(i);
        }

        return sums;
    }

    // Gives the largest mean that it took out.
    private double TakeOutMeans(double[] values, double[] weights, int[] groupOf, double[] groupWeights)
    {
        var sums = SumBy(groupOf, groupWeights.Length, i => weights[i] * values[i]);
        double[] means = [.. sums.Zip(groupWeights, (sum, weight) => sum / weight)];
        for (var i = 0; i < Count; i++)
        {
            values[i] -= means[groupOf[i]];
        }

        return means.Max(Math.Abs);
    }
}
