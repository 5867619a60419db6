using System.Globalization;
using System.Text.Json.Nodes;
using OcrsDsl.Models;
using OcrsDsl.Scenarios;

namespace OcrsDsl.Planning;

/// <summary>Writes a plan as JSON, at full precision.</summary>
internal static class PlanJson
{
    public const int Format = 1;

    public static string Write(Plan plan)
    {
        var timeline = Timeline.Of(plan.Network);
        var json = new JsonObject
        {
            ["format"] = Format,
            ["scenario"] = plan.Network.Scenario.Name,
            ["model"] = plan.Method,
            ["status"] = plan.IsOptimal ? "optimal" : "feasible",
            ["profit"] = plan.Profit,
            ["bound"] = Json.Finite(plan.Bound),
            ["gap"] = Json.Finite(plan.Gap),
            [ProfitParts.Revenue] = plan.Revenue,
            [ProfitParts.RepositioningCost] = plan.RepositioningCost,
            [ProfitParts.Penalty] = plan.Penalty,
            [ProfitParts.OtherCosts] = plan.OtherCosts,
            ["broken_rules"] = new JsonArray([.. plan.BrokenRuleNames.Select(JsonNode (name) => name)]),
        };
        AddSetting(json, plan.Network, timeline);
        json["prices"] = OfEachLayer(plan, layer => PriceRows(layer.Network, layer.PriceOn));
        json["rentals"] = new JsonArray();
        json["repositioning"] = new JsonArray();
        json["stock"] = OfEachLayer(plan, layer => StockRows(layer, timeline));
        json["levels"] = OfEachLayer(plan, LevelRows);
        json["decisions"] = Decisions(plan);
        json["money"] = Json.List(plan.Ledger.Lines, MoneyRow);
        json["money_by_period"] = MoneyByPeriod(plan, timeline);
        var flows = new Dictionary<JsonNode, IEnumerable<string>>
        {
            [json["rentals"]!] = plan.Layers.SelectMany(layer => FlowRows(layer, layer.Rentals, timeline)),
            [json["repositioning"]!] = plan.Layers.SelectMany(layer => FlowRows(layer, layer.Empties, timeline)),
        };
        return Json.Write(json, flows);
    }

    /// <summary>The prices that a network gives, in every layer.</summary>
    public static JsonArray GivenPrices(Network network) =>
        [.. network.Layers.SelectMany(layer => PriceRows(layer, (lane, season) => lane.GivenPriceIn(season)!.Value))];

    // Each of these is left out where the scenario does not use it.
    private static void AddSetting(JsonObject json, Network network, Timeline timeline)
    {
        if (network.Currency is { } currency)
        {
            json["currency"] = currency;
        }

        if (timeline.IsDated)
        {
            json["calendar"] = new JsonObject { ["start"] = Json.Date(timeline.Start), ["days"] = timeline.Days };
        }

        if (network.Scenario.Seasons.Count > 0)
        {
            json["seasons"] = Json.List(network.Scenario.Seasons, season => SeasonRow(season, timeline));
        }
    }

    private static JsonObject SeasonRow(SeasonData season, Timeline timeline) =>
        Json.WithoutNulls(
            new()
            {
                ["name"] = season.Name,
                ["period"] = season.FirstPeriod,
                ["date"] = Json.Date(timeline.DateOf(season.FirstPeriod)),
            }
        );

    private static JsonObject MoneyRow(LedgerLine line) =>
        Json.WithoutNulls(
            new()
            {
                ["part"] = line.Part,
                ["name"] = line.Name,
                ["from"] = line.From,
                ["to"] = line.To,
                ["type"] = line.Type,
                ["amount"] = line.Amount,
            }
        );

    private static JsonArray MoneyByPeriod(Plan plan, Timeline timeline)
    {
        var inPeriods = plan.Network.Periods.Select(t => Row([t], "amount", plan.Ledger.ByPeriod[t.Number], timeline));
        return [.. inPeriods, new JsonObject { ["period"] = null, ["amount"] = plan.Ledger.ByPeriod[0] }];
    }

    private static JsonArray OfEachLayer(Plan plan, Func<Valuation, IEnumerable<JsonObject>> rows) => [.. plan.Layers.SelectMany(rows)];

    private static IEnumerable<JsonObject> PriceRows(Network layer, Func<Lane, Season, double> price) =>
        from lane in layer.Lanes

        // A lane whose drawn demand came to nothing keeps the price that it was given.
        where lane.HasDemand || lane.Data is { HasPrice: true, Series: not null }
        from season in layer.Seasons
        select Row([lane, layer.Type, season], "price", lane.GivenPriceIn(season) ?? price(lane, season));

    // There can be a million, so the fields of each lane and of each period are written only once.
    private static IEnumerable<string> FlowRows(Valuation layer, IEnumerable<Flow> flows, Timeline timeline)
    {
        string FieldsOf(params object?[] indices) => Json.OneLine(Fields(IndexField.AllOf(indices, timeline)))[1..^1];

        var ofPeriods = layer.Network.Periods.Select(t => FieldsOf(t)).ToList();
        var ofLanes = new string?[layer.Network.Lanes.Count];
        foreach (var (lane, period, containers) in flows)
        {
            ofLanes[lane.Index] ??= FieldsOf(lane, layer.Network.Type);
            yield return string.Create(
                CultureInfo.InvariantCulture,
                $"{{{ofLanes[lane.Index]},{ofPeriods[period - 1]},\"containers\":{containers}}}"
            );
        }
    }

    private static IEnumerable<JsonObject> StockRows(Valuation layer, Timeline timeline) =>
        from port in layer.Network.Ports
        from t in layer.Network.Periods
        select Row([port, layer.Network.Type, t], "containers", layer.Stock(port, t.Number), timeline);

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

    private static JsonObject Row(object?[] indices, string name, double? value, Timeline? timeline = null) =>
        Row(IndexField.AllOf(indices, timeline), name, value);

    private static JsonObject Row(IReadOnlyList<IndexField> indices, string name, double? value)
    {
        var row = Fields(indices);
        row[name] = value;
        return row;
    }

    private static JsonObject Fields(IReadOnlyList<IndexField> indices)
    {
        var row = new JsonObject();
        foreach (var index in indices)
        {
            row[index.Name] = index.Value switch
            {
                int period => (JsonNode)period,
                DateOnly date => Json.Date(date),
                var text => (string)text,
            };
        }

        return row;
    }
}
