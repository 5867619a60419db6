namespace OcrsDsl.Scenarios;

/// <summary>Warns of what is legal but probably wrong.</summary>
internal static class Plausibility
{
    public static void Check(Scenario scenario, Origins origins, FaultList faults)
    {
        if (scenario.Ports.Sum(port => port.Stock) + scenario.InTransit.Sum(arrival => arrival.Containers) == 0)
        {
            faults.Add(
                FaultKind.NoStock,
                origins.Of("ports")!.Value,
                "No port has any stock and nothing is in transit, so nothing can be rented. Give ports a 'stock', or add 'fleet'."
            );
        }

        var wanted = scenario.Lanes.Where(lane => lane.MayHaveDemand).ToList();
        if (wanted.Count == 0)
        {
            faults.Add(FaultKind.NoDemand, origins.Of("demand")!.Value, "No lane has any demand, so nothing can be earned.");
        }

        var position = scenario.Ports.Select((port, i) => (port.Code, i)).ToDictionary(port => port.Code, port => port.i);
        TableKey KeyOf(string origin, string destination) => new(position[origin], position[destination]);
        foreach (var lane in wanted.Where(lane => lane.Price is not null))
        {
            var cap = origins.Tables["cost"][KeyOf(lane.Destination, lane.Origin)]!.Number;
            if (scenario.PriceSensitivity * lane.Price >= cap)
            {
                faults.Add(
                    FaultKind.NoDemand,
                    origins.Tables["prices"][KeyOf(lane.Origin, lane.Destination)]!.Place,
                    $"The price {Numbers.Exact(lane.Price!.Value)} kills all demand on {lane.Origin}>{lane.Destination}: none is left from {Numbers.Exact(cap / scenario.PriceSensitivity)} up."
                );
            }
        }

        int RentalTime(LaneData lane) =>
            scenario.Ports[position[lane.Origin]].InlandTime + lane.SailingTime + scenario.Ports[position[lane.Destination]].InlandTime;
        if (wanted.FindAll(lane => RentalTime(lane) > scenario.Periods) is [var slow, ..] late)
        {
            faults.Add(
                FaultKind.ShortHorizon,
                origins.Of("periods")!.Value,
                Invariant(
                    $"The horizon of {Wording.Count(scenario.Periods, "period")} is shorter than a rental on {Wording.Count(late.Count, "lane")}: {slow.Origin}>{slow.Destination} takes {RentalTime(slow)}. Check that all times are in periods."
                )
            );
        }

        if (scenario.ReviewPeriod > scenario.Periods)
        {
            faults.Add(
                FaultKind.ShortHorizon,
                origins.Of("policy", "review_period")!.Value,
                "The review period is longer than the horizon, so the periodic policy never orders."
            );
        }
    }
}
