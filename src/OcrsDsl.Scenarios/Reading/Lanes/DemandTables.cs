namespace OcrsDsl.Scenarios;

/// <summary>The demand on each lane, with a history turned into its mean and standard deviation. A table left out is null.</summary>
internal sealed record DemandTables(Table? Mean, Table? Stddev, Table? Series, int Periods)
{
    // A series that holds everywhere is spread once, and shared by all lanes.
    private readonly double[]? sharedSeries = OverHorizon(Series?.Everywhere, Periods);

    /// <summary>The history that the mean and standard deviation come from, if any.</summary>
    public Table? History { get; init; }

    public LaneData WithDemand(TableKey key, LaneData lane)
    {
        var series = Series is not null && Series.Entries.TryGetValue(key, out var own) ? OverHorizon(own, Periods) : sharedSeries;
        return WithStatistics(lane with { Series = series }, key);
    }

    /// <summary>Where a lane is given demand, or null if it has none.</summary>
    public Place? PlaceOfDemand(TableKey lane) => PlaceIfAny(Series?[lane]) ?? PlaceIfAny(Mean?[lane]);

    // A single number holds in every period.
    private static double[]? OverHorizon(Entry? entry, int periods) =>
        entry is { Numbers.Length: 1 } ? [.. Enumerable.Repeat(entry.Number, periods)] : entry?.Numbers;

    // Where or when a lane has no mean, it has no spread either.
    private LaneData WithStatistics(LaneData lane, TableKey key)
    {
        if (Mean?[key] is not { IsZero: false } mean)
        {
            return lane;
        }

        var stddev = SpreadAround(mean.Numbers, Stddev?[key]?.Numbers ?? [0]);
        return lane with
        {
            Mean = mean.Numbers.Average(),
            MeanByPeriod = mean.Numbers.Length > 1 ? mean.Numbers : null,
            Stddev = stddev.Average(),
            StddevByPeriod = stddev.Length > 1 ? stddev : null,
        };
    }

    private static double[] SpreadAround(double[] mean, double[] stddev)
    {
        if (mean.Contains(0))
        {
            var stated = stddev;
            stddev = [.. mean.Select((number, period) => number == 0 ? 0 : stated[Math.Min(period, stated.Length - 1)])];
        }

        return stddev.Any(number => number > 0) ? stddev : [0];
    }

    private static Place? PlaceIfAny(Entry? entry) => entry is { IsZero: false } ? entry.Place : null;
}
