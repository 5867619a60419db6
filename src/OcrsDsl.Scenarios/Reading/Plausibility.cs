namespace OcrsDsl.Scenarios;

/// <summary>Warns of what is legal but probably wrong, in a scenario that has no errors.</summary>
internal sealed class Plausibility(Scenario scenario, Origins origins, FaultList faults)
{
    // Longer than any liner's voyage, with a transshipment or two.
    private const int LongestVoyageInDays = 120;

    private readonly PortPositions positions = new(scenario.Ports);
    private readonly List<LaneData> lanesWithDemand = [.. scenario.Lanes.Where(lane => lane.MayHaveDemand)];

    public void Check()
    {
        CheckHasContainers();
        CheckHasDemand();
        foreach (var lane in lanesWithDemand)
        {
            CheckPriceLeavesDemand(lane);
        }

        CheckHistoryHasGoingPrices();
        CheckAdjustedCosts();
        CheckTimesAreInPeriods();
        CheckRentalsFitHorizon();
        CheckReviewFitsHorizon();
    }

    private void CheckHasContainers()
    {
        var inStock = scenario.Ports.Sum(port => port.Stock);
        var inTransit = scenario.InTransit.Sum(arrival => arrival.Containers);
        if (inStock + inTransit == 0)
        {
            faults.NoContainers(origins.OfWritten("ports"));
        }
    }

    private void CheckHasDemand()
    {
        if (lanesWithDemand.Count == 0)
        {
            faults.NoDemand(origins.OfWritten("demand"));
        }
    }

    private void CheckPriceLeavesDemand(LaneData lane)
    {
        for (var season = 0; season < Math.Max(1, scenario.Seasons.Count); season++)
        {
            if (lane.PriceIn(season) is { } price && EndOfDemandBelow(price, lane, season) is { } demandEndsAt)
            {
                var key = positions.KeyOf(lane.Origin, lane.Destination);
                faults.PriceKillsDemand(origins.Tables["prices"][key]!.Place, lane, price, demandEndsAt);
                return;
            }
        }
    }

    // The price from which there is no demand, or null if this price leaves some.
    private double? EndOfDemandBelow(double price, LaneData lane, int season)
    {
        if (lane.GoingPriceIn(season) + lane.HeadroomIn(season) is { } end)
        {
            return price >= end ? end : null;
        }

        var reverse = positions.KeyOf(lane.Destination, lane.Origin);
        var cap = origins.Tables["cost"][reverse]!.Number;
        return scenario.PriceSensitivity * price >= cap ? cap / scenario.PriceSensitivity : null;
    }

    private void CheckHistoryHasGoingPrices()
    {
        var answersToPrice = scenario.PriceSensitivity > 0;
        var lane = lanesWithDemand.Find(lane => lane.Mean > 0 && lane.GoingPrice is null);
        if (answersToPrice && lane is not null && origins.Tables.TryGetValue("demand.history", out var history))
        {
            faults.HistoryWithoutGoingPrice(history.Place, $"{lane.Origin}>{lane.Destination}");
        }
    }

    // With no going price, the cost of the reverse lane is the price at which demand ends.
    private void CheckAdjustedCosts()
    {
        var warned = new HashSet<Place>();
        foreach (var lane in lanesWithDemand.Where(lane => lane.GoingPrice is null))
        {
            var reverse = positions.KeyOf(lane.Destination, lane.Origin);
            if (origins.Tables["cost"][reverse] is { IsAdjusted: true } cost && warned.Add(cost.Place))
            {
                faults.CostMovesDemand(cost.Place, $"{lane.Origin}>{lane.Destination}");
            }
        }
    }

    private void CheckTimesAreInPeriods()
    {
        var days = scenario.Calendar?.Days ?? 0;
        var times = origins.Tables["sailing_time"];
        var slow = scenario.Lanes.FirstOrDefault(lane => (lane.SailingTime - 1) * days > LongestVoyageInDays);
        if (slow is not null && times.Contents is { HasStatedUnit: false })
        {
            faults.TimeMayBeInDays(times.Place, slow, days);
        }
    }

    private void CheckRentalsFitHorizon()
    {
        var tooSlow = lanesWithDemand.FindAll(lane => RentalTime(lane) > scenario.Periods);
        if (tooSlow.Count > 0)
        {
            var first = tooSlow[0];
            faults.RentalOutlastsHorizon(origins.OfWritten("periods"), scenario.Periods, tooSlow.Count, first, RentalTime(first));
        }
    }

    private void CheckReviewFitsHorizon()
    {
        if (scenario.ReviewPeriod > scenario.Periods)
        {
            faults.ReviewOutlastsHorizon(origins.OfWritten("policy", "review_period"));
        }
    }

    private int RentalTime(LaneData lane)
    {
        var origin = scenario.Ports[positions[lane.Origin]];
        var destination = scenario.Ports[positions[lane.Destination]];
        return origin.InlandTime + lane.SailingTime + destination.InlandTime;
    }
}
