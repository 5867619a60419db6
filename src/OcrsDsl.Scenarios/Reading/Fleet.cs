namespace OcrsDsl.Scenarios;

/// <summary>The <c>fleet</c> key: opening stock in proportion to outbound demand, for the ports that state none.</summary>
internal sealed class Fleet(double periodsOfDemand, Place place, FaultList faults)
{
    /// <summary>The fleet, or null if it is left out or has a fault.</summary>
    public static Fleet? Read(Section file, FaultList faults)
    {
        if (file.Child("fleet").Number("periods_of_demand") is not { } periodsOfDemand)
        {
            return null;
        }

        return new(periodsOfDemand, file["fleet"]!.Place, faults);
    }

    /// <summary>Every port with its opening stock. Each is checked as it is reached, so that faults come port by port.</summary>
    public IEnumerable<PortData> Stock(DeclaredPorts ports, IReadOnlyList<LaneData> lanes)
    {
        var outbound = lanes.ToLookup(lane => lane.Origin);
        var hasMean = lanes.Any(lane => lane.Mean > 0);
        for (var i = 0; i < ports.Count; i++)
        {
            var port = ports.Data[i];
            if (ports.StatesStock(i))
            {
                yield return port;
                continue;
            }

            var demand = outbound[port.Code].Sum(lane => hasMean ? lane.Mean : MeanOfSeries(lane));
            var stock = periodsOfDemand * demand;
            if (!ScenarioFormat.Amount.Contains(stock))
            {
                faults.FleetStockOutOfRange(place, port.Code, stock);
            }

            yield return port with
            {
                Stock = stock,
            };
        }
    }

    private static double MeanOfSeries(LaneData lane) => lane.Series is { Count: > 0 } series ? series.Average() : 0;
}
