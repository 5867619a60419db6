using System.Text.Json.Nodes;
using OcrsDsl.Models;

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
                ["prices"] = OfEachLayer(plan, layer => PriceRows(layer.Network, layer.PriceOn)),
                ["rentals"] = OfEachLayer(plan, layer => FlowRows(layer, layer.Rentals)),
                ["repositioning"] = OfEachLayer(plan, layer => FlowRows(layer, layer.Empties)),
                ["stock"] = OfEachLayer(plan, StockRows),
                ["levels"] = OfEachLayer(plan, LevelRows),
                ["decisions"] = Decisions(plan),
            }
        );

    /// <summary>The prices that a network gives, in every layer.</summary>
    public static JsonArray GivenPrices(Network network) =>
        [.. network.Layers.SelectMany(layer => PriceRows(layer, (lane, season) => lane.GivenPriceIn(season)!.Value))];

    private static JsonArray OfEachLayer(Plan plan, Func<Valuation, IEnumerable<JsonObject>> rows) => [.. plan.Layers.SelectMany(rows)];

    private static IEnumerable<JsonObject> PriceRows(Network layer, Func<Lane, Season, double> price) =>
        from lane in layer.Lanes

        // A lane whose drawn demand came to nothing keeps the price that it was given.
        where lane.HasDemand || lane.Data is { HasPrice: true, Series: not null }
        from season in layer.Seasons
        select Row([lane, layer.Type, season], "price", lane.GivenPriceIn(season) ?? price(lane, season));

    private static IEnumerable<JsonObject> FlowRows(Valuation layer, IEnumerable<Flow> flows) =>
        flows.Select(flow => Row([flow.Lane, layer.Network.Type, layer.Network.Period(flow.Period)], "containers", flow.Containers));

    private static IEnumerable<JsonObject> StockRows(Valuation layer) =>
        from port in layer.Network.Ports
        from t in layer.Network.Periods
        select Row([port, layer.Network.Type, t], "containers", layer.Stock(port, t.Number));

    private static IEnumerable<JsonObject> LevelRows(Valuation layer)
    {
        foreach (var level in layer.Levels)
        {
            var row = Row([level.Port, layer.Network.Type], "reorder_point", level.ReorderPoint);
            row["order_up_to"] = level.OrderUpTo;
            yield return row;
        }
    }

    private static JsonObject Decisions(Plan plan)
    {
        var decisions = new JsonObject();
        foreach (var decision in RuleDecision.In(plan))
        {
            decisions[decision.Name] = Json.List(decision.Rows, row => Row(row.Indices, "value", row.Value));
        }

        return decisions;
    }

    private static JsonObject Row(object?[] indices, string name, double? value) => Row(IndexField.AllOf(indices), name, value);

    private static JsonObject Row(IReadOnlyList<IndexField> indices, string name, double? value)
    {
        var row = new JsonObject();
        foreach (var index in indices)
        {
            row[index.Name] = index.Value is int period ? period : (JsonNode)(string)index.Value;
        }

        row[name] = value;
        return row;
    }
}
