namespace OcrsDsl.Scenarios;

/// <summary>Joins sailing times, costs, demand and prices into lanes, and checks that they agree.</summary>
internal sealed class LanesReader(Section file, Section demand, TableReader tables, FaultList faults)
{
    public List<LaneData> Read()
    {
        var (sailingTime, cost, prices) = (tables.ReadLanes(file), tables.Read(file, "cost"), tables.Read(file, "prices"));
        var (mean, stddev) = MeanAndStddev();

        // A series cannot be judged against a horizon that has a fault of its own.
        var series = tables.Periods > 0 ? tables.Read(demand, "series") : null;
        var everywhere = Spread(series?.Everywhere);
        var lanes = new List<LaneData>();
        foreach (var key in tables.Lanes)
        {
            var sailing = sailingTime![key]!;
            lanes.Add(
                new(tables.Ports.Codes[key.First], tables.Ports.Codes[key.Second])
                {
                    SailingTime = (int)sailing.Number,
                    Cost = cost?[key]?.Number ?? 0,
                    Mean = mean?[key]?.Number ?? 0,
                    Stddev = stddev?[key]?.Number ?? 0,
                    Series = everywhere ?? Spread(series?[key]),
                    Price = prices?[key]?.Number,
                }
            );

            if (cost is { IsDamaged: false } && cost[key] is null)
            {
                faults.Add(FaultKind.LaneLacksValue, sailing.Place, () =>
                    $"The lane {tables.Ports.Describe(key)} has a sailing time but no cost. Add it to 'cost' on {cost.Place.SeenFrom(sailing.Place)}."
                );
            }

            if ((NotZero(series?[key]) ?? NotZero(mean?[key]) ?? NotZero(stddev?[key])) is { } wanted)
            {
                CheckPriceable(key, wanted.Place, cost, prices);
            }
        }

        return lanes;
    }

    private static Entry? NotZero(Entry? entry) => entry is { IsZero: false } ? entry : null;

    private double[]? Spread(Entry? entry) => entry?.Numbers is [var each] ? [.. Enumerable.Repeat(each, tables.Periods)] : entry?.Numbers;

    private void CheckPriceable(TableKey lane, Place demandPlace, Table? cost, Table? prices)
    {
        var reverse = new TableKey(lane.Second, lane.First);
        if (cost is { IsDamaged: false } && (tables.IsNoLane(reverse) || cost[reverse]?.Number == 0))
        {
            faults.Add(FaultKind.LaneLacksValue, demandPlace, () =>
                $"The lane {tables.Ports.Describe(lane)} has demand, but its reverse {tables.Ports.Describe(reverse)} {(tables.IsNoLane(reverse) ? "is missing" : "costs 0")}. A renter's alternative is to ship an empty back, so the reverse cost caps the price. Give the reverse a sailing time and a positive cost."
            );
        }

        if (prices is { IsDamaged: false } && prices[lane] is null)
        {
            faults.Add(FaultKind.LaneLacksValue, prices.Place, () =>
                $"The lane {tables.Ports.Describe(lane)} has demand but no price. 'prices' fixes every lane with demand: add it, or remove 'prices'."
            );
        }
    }

    private (Table? Mean, Table? Stddev) MeanAndStddev()
    {
        var (mean, stddev, history) = (tables.Read(demand, "mean"), tables.Read(demand, "stddev"), tables.Read(demand, "history"));
        if (history is not null && (mean ?? stddev) is { } given)
        {
            faults.Add(
                FaultKind.Repeated,
                given.Place,
                "'history' gives the mean and stddev already. Remove one or the other; to drop an inherited key, write !remove as its value."
            );
        }
        else if (file["demand"] is Mapping section && section.Pairs.All(pair => pair.Key.Text is "volatility" or "stddev"))
        {
            faults.Add(FaultKind.MissingKey, section.Place, "'demand' needs 'mean', 'series' or 'history'.");
        }
        else if (stddev is not null && demand["mean"] is null && demand["series"] is not null)
        {
            faults.Add(FaultKind.MissingKey, stddev.Place, "'stddev' needs a 'mean' beside it.");
        }

        return history is null ? (mean, stddev) : Estimate(history);
    }

    private (Table Mean, Table Stddev) Estimate(Table history)
    {
        var entries = history.Everywhere is { } all ? [all] : history.Entries.Values.ToList();
        if (entries.Find(entry => entry.Numbers.Length < 2 || entry.Numbers.Length != entries[0].Numbers.Length) is { } odd)
        {
            faults.Add(
                FaultKind.WrongLength,
                odd.Place,
                $"A history needs the same periods for every lane, and at least 2, but this lane has {Wording.Count(odd.Numbers.Length, "value")}."
            );
        }

        Table Summary(Func<double[], double> statistic)
        {
            Entry Of(Entry entry) => new(entry.Place, [entry.Numbers.Length < 2 ? 0 : statistic(entry.Numbers)]);
            var table = new Table(history.Place) { Everywhere = history.Everywhere is { } everywhere ? Of(everywhere) : null };
            foreach (var pair in history.Entries)
            {
                table.Entries[pair.Key] = Of(pair.Value);
            }

            return table;
        }

        return (Summary(past => past.Average()), Summary(Statistics.SampleStddev));
    }
}
