using System.Text.Json.Nodes;

namespace OcrsDsl.Planning;

/// <summary>Writes a plan as JSON, at full precision.</summary>
internal static class PlanJson
{
    private const int Format = 1;

    public static string Write(Plan plan) =>
        Json.Write(
            new JsonObject
            {
                ["format"] = Format,
                ["scenario"] = plan.Network.Scenario.Name,
                ["model"] = plan.Method,
                ["status"] = plan.IsOptimal ? "optimal" : "feasible",
                ["profit"] = plan.Profit,
                ["bound"] = Json.Finite(plan.Bound),
                ["gap"] = Json.Finite(plan.Gap),
                ["revenue"] = plan.Revenue,
                ["repositioning_cost"] = plan.RepositioningCost,
                ["penalty"] = plan.Penalty,
                ["other_costs"] = plan.OtherCosts,
                ["broken_rules"] = new JsonArray([.. plan.BrokenRuleNames.Select(JsonNode (name) => name)]),
                ["prices"] = Prices(plan.Network, plan.PriceOn),
                ["rentals"] = Json.List(plan.Rentals, FlowRow),
                ["repositioning"] = Json.List(plan.Empties, FlowRow),
                ["stock"] = Stock(plan),
                ["levels"] = Json.List(plan.Levels, LevelRow),
            }
        );

    public static JsonArray Prices(Network network, Func<Lane, double> price)
    {
        // A lane whose drawn demand came to nothing keeps the price that it was given.
        var priced = network.Lanes.Where(lane => lane.HasDemand || lane is { GivenPrice: not null, Data.Series: not null });
        return Json.List(priced, lane => PriceRow(lane, lane.GivenPrice ?? price(lane)));
    }

    private static JsonArray Stock(Plan plan) =>
        [.. plan.Network.Ports.SelectMany(port => plan.Network.Periods.Select(t => StockRow(plan, port, t)))];

    private static JsonObject StockRow(Plan plan, Port port, Period t) =>
        new()
        {
            ["port"] = port.Code,
            ["period"] = t.Number,
            ["containers"] = plan.Stock(port, t.Number),
        };

    private static JsonObject PriceRow(Lane lane, double price) =>
        new()
        {
            ["from"] = lane.Origin.Code,
            ["to"] = lane.Destination.Code,
            ["price"] = price,
        };

    private static JsonObject LevelRow(Level level) =>
        new()
        {
            ["port"] = level.Port.Code,
            ["reorder_point"] = level.ReorderPoint,
            ["order_up_to"] = level.OrderUpTo,
        };

    private static JsonObject FlowRow(Flow flow) =>
        new()
        {
            ["from"] = flow.Lane.Origin.Code,
            ["to"] = flow.Lane.Destination.Code,
            ["period"] = flow.Period,
            ["containers"] = flow.Containers,
        };
}
