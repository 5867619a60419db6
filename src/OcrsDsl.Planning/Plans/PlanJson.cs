using System.Text.Json.Nodes;

namespace OcrsDsl.Planning;

/// <summary>Writes a plan as JSON, at full precision.</summary>
internal static class PlanJson
{
    public static string Write(Plan plan) =>
        Json.Write(
            new()
            {
                ["format"] = 1,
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
                ["rentals"] = Json.List(plan.Rentals, Row),
                ["repositioning"] = Json.List(plan.Empties, Row),
                ["stock"] = Json.List(plan.Network.Ports.SelectMany(port => plan.Network.Periods.Select(t => (port, t.Number))), at => new()
                    {
                        ["port"] = at.port.Code,
                        ["period"] = at.Number,
                        ["containers"] = plan.Stock(at.port, at.Number),
                    }),
                ["levels"] = Json.List(plan.Levels, level => new()
                    {
                        ["port"] = level.Port.Code,
                        ["reorder_point"] = level.ReorderPoint,
                        ["order_up_to"] = level.OrderUpTo,
                    }),
            }
        );

    public static JsonArray Prices(Network network, Func<Lane, double> price) =>
        Json.List(network.Lanes.Where(lane => lane.HasDemand || lane is { GivenPrice: not null, Data.Series: not null }), lane => new()
            {
                ["from"] = lane.Origin.Code,
                ["to"] = lane.Destination.Code,
                ["price"] = lane.GivenPrice ?? price(lane),
            });

    private static JsonObject Row(Flow flow) =>
        new()
        {
            ["from"] = flow.Lane.Origin.Code,
            ["to"] = flow.Lane.Destination.Code,
            ["period"] = flow.Period,
            ["containers"] = flow.Containers,
        };
}
