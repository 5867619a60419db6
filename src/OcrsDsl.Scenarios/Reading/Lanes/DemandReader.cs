namespace OcrsDsl.Scenarios;

/// <summary>Reads the tables under <c>demand</c>, and checks that they go together.</summary>
internal sealed class DemandReader(Section file, Section demand, TableReader tables, FaultList faults)
{
    /// <summary>A standard deviation needs two values.</summary>
    public const int ShortestHistory = 2;

    /// <summary>The demand before <c>adjust</c>.</summary>
    public DemandTables Read()
    {
        var mean = tables.ReadAsWritten(demand, "mean");
        var stddev = tables.ReadAsWritten(demand, "stddev");
        var history = tables.ReadAsWritten(demand, "history");
        CheckCombination(mean, stddev, history);
        WarnOfSpreadWithoutMean(mean, stddev);
        if (history is not null)
        {
            CheckLengths(history);
            mean = Estimate(history, past => past.Average());
            stddev = Estimate(history, Statistics.SampleStddev);
        }

        // A series cannot be judged against a horizon that has a fault of its own.
        var series = tables.Periods > 0 ? tables.ReadAsWritten(demand, "series") : null;
        return new(mean, stddev, series, tables.Periods) { History = history };
    }

    public DemandTables Adjusted(DemandTables written)
    {
        var mean = tables.Adjusted(written.Mean, demand, "mean");
        var stddev = tables.Adjusted(written.Stddev, demand, "stddev");
        var series = tables.Adjusted(written.Series, demand, "series");
        if (series is not null && mean?.FirstAdjusted is { } changed && series.FirstAdjusted is null)
        {
            faults.AdjustedMeanIsNotPlanned(changed.Place);
        }

        return new(mean, stddev, series, tables.Periods) { History = written.History };
    }

    private void CheckCombination(Table? mean, Table? stddev, Table? history)
    {
        var stated = mean ?? stddev;
        if (history is not null && stated is not null)
        {
            faults.HistoryBesideMean(stated.Place);
        }
        else if (file["demand"] is Mapping section && section.Pairs.All(IsAboutSpread))
        {
            faults.DemandNotGiven(section.Place);
        }
        else if (stddev is not null && demand["mean"] is null && demand["series"] is not null)
        {
            faults.StddevWithoutMean(stddev.Place);
        }
    }

    private void WarnOfSpreadWithoutMean(Table? mean, Table? stddev)
    {
        if (mean is not { IsDamaged: false } || stddev is null)
        {
            return;
        }

        // A mean that is stated as 0 closes the lane on purpose.
        foreach (var pair in stddev.Entries.Where(pair => !pair.Value.IsZero && mean[pair.Key] is null))
        {
            faults.StddevOnLaneWithoutMean(pair.Value.Place, tables.Ports.Describe(pair.Key));
        }
    }

    private static bool IsAboutSpread(Pair pair) => pair.Key.Text is "volatility" or "stddev";

    private void CheckLengths(Table history)
    {
        var entries = history.Everywhere is { } everywhere ? [everywhere] : history.Entries.Values.ToList();
        var odd = entries.Find(entry => entry.Numbers.Length < ShortestHistory || entry.Numbers.Length != entries[0].Numbers.Length);
        if (odd is not null)
        {
            faults.HistoryOfWrongLength(odd.Place, odd.Numbers.Length);
        }
    }

    private static Table Estimate(Table history, Func<double[], double> statistic)
    {
        var everywhere = history.Everywhere is null ? null : Estimate(history.Everywhere, statistic);
        var estimates = new Table(history.Place)
        {
            Axis = history.Axis,
            Everywhere = everywhere,
            IsDamaged = history.IsDamaged,
        };
        foreach (var pair in history.Entries)
        {
            estimates.Entries[pair.Key] = Estimate(pair.Value, statistic);
        }

        return estimates;
    }

    private static Entry Estimate(Entry past, Func<double[], double> statistic)
    {
        var estimate = past.Numbers.Length < ShortestHistory ? 0 : statistic(past.Numbers);
        return new(past.Place, [estimate]);
    }
}
