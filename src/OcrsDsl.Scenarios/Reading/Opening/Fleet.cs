namespace OcrsDsl.Scenarios;

/// <summary>The <c>fleet</c> key: opening stock in proportion to outbound demand, for the ports that have no other.</summary>
internal sealed class Fleet(double periodsOfDemand, IReadOnlyList<LaneData> lanes, Place place, FaultList faults)
{
    private readonly ILookup<string, LaneData> outbound = lanes.ToLookup(lane => lane.Origin);
    private readonly bool hasMean = lanes.Any(lane => lane.Mean > 0);

    /// <summary>The fleet, or null if it is left out or has a fault.</summary>
    public static Fleet? Read(Section file, IReadOnlyList<LaneData> lanes, FaultList faults)
    {
        if (file.Child("fleet").Number("periods_of_demand") is not { } periodsOfDemand)
        {
            return null;
        }

        return new(periodsOfDemand, lanes, file["fleet"]!.Place, faults);
    }

    public double StockAt(string port)
    {
        var demand = outbound[port].Sum(lane => hasMean ? lane.Mean : MeanOfSeries(lane));
        var stock = periodsOfDemand * demand;
        if (!ScenarioFormat.Amount.Contains(stock))
        {
            faults.FleetStockOutOfRange(place, port, stock);
        }

        return stock;
    }

    private static double MeanOfSeries(LaneData lane) => lane.Series is { Count: > 0 } series ? series.Average() : 0;
}
