namespace OcrsDsl.Scenarios;

/// <summary>Joins sailing times, costs, demand, going prices and prices into lanes, and checks that they agree.</summary>
internal sealed class LanesReader(Section file, DemandTables demand, TableReader tables, Market market, FaultList faults)
{
    public List<LaneData> Read(Table? sailingTimes, Table? costs)
    {
        var prices = tables.Read(file, "prices");
        var lanes = new List<LaneData>();
        foreach (var key in tables.Lanes())
        {
            var sailingTime = sailingTimes![key]!;
            var lane = new LaneData(tables.Ports.Codes[key.First], tables.Ports.Codes[key.Second])
            {
                SailingTime = (int)sailingTime.Number,
                Cost = costs?[key]?.Number ?? 0,
            };
            lane = demand.WithDemand(key, lane);
            lane = market.WithGoingPrice(lane, key);
            lanes.Add(WithPrice(lane, prices?[key]));

            CheckHasCost(key, sailingTime.Place, costs);
            if (demand.PlaceOfDemand(key) is { } demandPlace)
            {
                CheckHasPriceCap(key, demandPlace, costs);
                CheckHasPrice(key, prices);
            }
        }

        if (prices is not null)
        {
            market.CheckSigns(prices, "prices");
        }

        return lanes;
    }

    private static LaneData WithPrice(LaneData lane, Entry? price)
    {
        // One credit for everywhere passes over the lanes that can have none. It is a fault only if they have demand.
        if (price is null || (lane.GoingPrice is null && price.Numbers.Min() < 0))
        {
            return lane;
        }

        return price.Numbers.Length == 1 ? lane with { Price = price.Number } : lane with { PriceBySeason = price.Numbers };
    }

    private void CheckHasCost(TableKey lane, Place sailingTimePlace, Table? costs)
    {
        if (costs is { IsDamaged: false } && costs[lane] is null)
        {
            faults.LaneWithoutCost(sailingTimePlace, tables.Ports, lane, costs.Place);
        }
    }

    private void CheckHasPriceCap(TableKey lane, Place demandPlace, Table? costs)
    {
        if (costs is not { IsDamaged: false } || market.Covers(lane))
        {
            return;
        }

        var reverse = new TableKey(lane.Second, lane.First);
        var reverseIsMissing = tables.IsNoLane(reverse);
        if (reverseIsMissing || costs[reverse]?.Number == 0)
        {
            faults.LaneWithoutPriceCap(demandPlace, tables.Ports, lane, reverseIsMissing);
        }
    }

    private void CheckHasPrice(TableKey lane, Table? prices)
    {
        if (prices is { IsDamaged: false } && prices[lane] is null)
        {
            faults.LaneWithoutPrice(prices.Place, tables.Ports, lane);
        }
    }
}
