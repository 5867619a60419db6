namespace OcrsDsl.Planning;

/// <summary>What is averaged of a plan, kept without its model so that many draws fit in memory.</summary>
internal sealed class Sample(Plan plan)
{
    private readonly int periods = plan.Network.Periods.Count;

    public double[] Prices { get; } = [.. plan.Network.Lanes.Select(lane => lane.HasDemand ? plan.PriceOn(lane) : 0)];

    public double[] Rented { get; } = plan.Rentals.ByLane(plan.Network);

    public double[] Repositioned { get; } = plan.Empties.ByLane(plan.Network);

    /// <summary>Closing stock by port, summed over the periods.</summary>
    public double[] Stock { get; } = [.. plan.Network.Ports.Select(port => plan.Network.Periods.Sum(t => plan.Stock(port, t.Number)))];

    public IReadOnlyList<Level> Levels { get; } = [.. plan.Levels];

    /// <summary>The mean over draws and periods of each of some totals.</summary>
    public static double[] PerPeriod(IReadOnlyList<Sample> samples, Func<Sample, double[]> totals) =>
        [.. totals(samples[0]).Select((_, i) => samples.Average(sample => totals(sample)[i] / sample.periods))];
}
