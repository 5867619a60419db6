using System.Text.Json.Serialization;
using OcrsDsl.Models;

namespace OcrsDsl.Planning;

/// <summary>A trained price, with the lane's mean rentals per period in training.</summary>
internal sealed record TrainedPrice(string From, string To, double Price, double Cap, double Rented)
{
    /// <summary>The container type, or null if there are none.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public string? Type { get; init; }

    /// <summary>The season, or null if there are none.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public string? Season { get; init; }

    public static IEnumerable<TrainedPrice> AllOf(LearntFlows layer) =>
        from lane in layer.Network.Lanes
        where lane.HasDemand || lane.Data.HasPrice
        from season in layer.Network.Seasons
        let price = lane.GivenPriceIn(season)!.Value
        let rented = season.Periods.Average(t => layer.Rented.On(lane, t))
        select new TrainedPrice(lane.Origin.Code, lane.Destination.Code, price, Pricing.Cap(lane, season), rented)
        {
            Type = layer.Network.Type?.Name,
            Season = season.IsNamed ? season.Name : null,
        };
}
