using System.Text.Json.Nodes;

namespace OcrsDsl.Planning;

/// <summary>Writes a quote as JSON, at full precision.</summary>
internal static class QuoteJson
{
    private const int Format = 1;

    public static string Write(Quote quote)
    {
        var request = quote.Request;
        var json = Json.WithoutNulls(
            new()
            {
                ["format"] = Format,
                ["from"] = request.Lane.Origin.Code,
                ["to"] = request.Lane.Destination.Code,
                ["type"] = request.Type,
                ["period"] = request.Period,
                ["date"] = Json.Date(request.Timeline.DateOf(request.Period)),
                ["containers"] = request.Containers,
                ["currency"] = request.Currency,
            }
        );
        json["floor"] = quote.Floor;
        json["most_containers"] = quote.MostContainers;
        json["plan_price"] = request.PlanPrice;
        if (quote.GivesWay is { } comparison)
        {
            json["floor_range"] = new JsonObject { ["low"] = quote.LowestFloor, ["high"] = quote.HighestFloor };
            json["profit"] = ComparisonJson.Figures(comparison.Profit);
            json["items"] = ComparisonJson.Rows(comparison, comparison.ByPart);
            json["gives_way"] = ComparisonJson.Rows(comparison, comparison.Volumes);
        }

        return Json.Write(json);
    }
}
