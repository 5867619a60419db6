using System.Text.Json.Nodes;
using OcrsDsl.Models;

namespace OcrsDsl.Tests;

public sealed class ComparisonTests : IDisposable
{
    // All demand is rented at 100, and A needs an empty for each rental of a later period.
    private const string Monday = """
        calendar: { start: 2027-01-04 }
        currency: USD
        periods: 3
        ports: { A: { stock: 10 }, B: { stock: 99 } }
        sailing_time: { A: { B: 9 }, B: { A: 1 } }
        cost: 40
        demand: { series: { A: { B: [10, 20, 30] } } }
        market: { price: { A: { B: 100 } }, headroom: 50 }
        prices: { A: { B: 100 } }
        rules: { storage: { cost: { A: 1 } } }
        """;

    private const string NextMonday = """
        extends: monday.yaml
        calendar: { start: 2027-01-11 }
        ports: { A: { stock: 20 } }
        demand: { series: { A: { B: [20, 35, 5] } } }
        """;

    private static readonly string SavedByRelease1 = Repository.File("tests/pins/release-1/stored/plan/plan.json");

    private readonly Scratch scratch = new();
    private readonly string monday;

    public ComparisonTests() => monday = scratch.Write("monday.yaml", Monday);

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void Dated_plans_are_lined_up_by_date()
    {
        ToolRun.Printed("solve", monday, "--out", scratch["last"]);
        var json = Compare(scratch["last"], scratch.Write("next.yaml", NextMonday));

        // 6,000 - 50 x 40 before, and 6,000 - 40 x 40 after.
        Assert.Equal("""{"before":4000,"after":4400,"change":400}""", json["profit"].ToJsonString());
        Assert.Equal("""{"before":2000,"after":1600,"change":-400,"effect":400}""", json["parts"]["repositioning_cost"].ToJsonString());
        Assert.Equal(
            [("2027-01-11", 30, 35), ("2027-01-18", 0, 5)],
            json["moves"].AsArray().Select(move => ((string)move["date"], (double)move["before"], (double)move["after"]))
        );
        Assert.Equal(
            [("new_periods", 500), ("dropped_periods", -200), ("shared_periods", 100)],
            json["periods"].AsArray().Select(step => ((string)step["name"], (double)step["change"]))
        );
        Assert.False((bool)json["within_gaps"]);
    }

    [Fact]
    public void A_price_is_compared_in_the_season_that_holds_each_date()
    {
        const string Seasons = "seasons: { low: 2026-12-01, high: 2027-01-18 }\nprices: { A: { B: [100, 110] } }";
        var seasonal = Optimal.Build(ThisProject.Load(scratch.Write("next.yaml", $"{NextMonday}\n{Seasons}"))).Solve();
        var change = Assert.Single(new PlanComparison(Optimal.Build(ThisProject.Load(monday)).Solve(), seasonal).Prices);
        Assert.Equal((2, 100, 110), (change.Period, change.Before, change.After));
    }

    [Theory]
    [InlineData("Business/everything", "Business/types")]
    [InlineData("Business/trading", "Business/everything-priced")]
    [InlineData("Business/returns-and-bookings", "uneven")]
    [InlineData("release 1", "Business/everything-priced")]
    public void Every_bridge_adds_up_to_the_change_in_profit(string before, string after)
    {
        var json = Compare(before == "release 1" ? SavedByRelease1 : Repository.Case(before), Repository.Case(after));
        var change = (double)json["profit"]["change"];
        Assert.NotEqual(0, change);
        Assert.Equal(change, json["parts"].AsObject().Sum(part => (double)part.Value["effect"]), 1e-4);
        foreach (var bridge in new[] { "items", "lanes", "types" })
        {
            var steps = json[bridge].AsArray().Select(step => (double)step["change"]).ToList();
            Assert.Equal(change, steps.Sum(), 1e-4);
            Assert.Equal(steps.OrderByDescending(Math.Abs), steps);
        }
    }

    [Fact]
    public void Money_is_put_on_the_lane_that_earns_or_spends_it()
    {
        var json = Compare(monday, scratch.Write("dearer.yaml", "extends: monday.yaml\ncost: 41"));
        Assert.Equal("""[{"from":"B","to":"A","before":-2000,"after":-2050,"change":-50}]""", json["lanes"].ToJsonString());
    }

    [Fact]
    public void A_plan_compared_with_itself_shows_nothing()
    {
        var scenario = Repository.Case("Business/everything");
        var saved = scratch.Write(
            "saved.txt",
            System.Text.Encoding.Unicode.GetBytes("\uFEFF" + ToolRun.Printed("solve", scenario, "--json"))
        );
        Assert.EndsWith("\n\nThe plans are the same.\n", ToolRun.Printed("compare", saved, scenario));

        var json = Compare(SavedByRelease1, SavedByRelease1);
        Assert.All(json.AsObject().Select(field => field.Value).OfType<JsonArray>(), Assert.Empty);
    }

    [Fact]
    public void A_plan_of_release_1_shows_the_rental_revenue_of_its_lanes()
    {
        var json = Compare(SavedByRelease1, monday);
        var lane = json["lanes"].AsArray().Single(step => (string)step["from"] == "ALP" && (string)step["to"] == "BET");

        // As release 1 wrote it in prices.csv.
        Assert.Equal(1555.212775324675, (double)lane["before"], 1e-6);
        Assert.Contains("A plan saved by release 1 holds no costs by lane", ToolRun.Printed("compare", SavedByRelease1, monday));
    }

    [Theory]
    [InlineData("4049", "That is more than the proved gaps.")]
    [InlineData("4051", "That is within the proved gaps")]
    [InlineData("null", "That is within the proved gaps")]
    public void It_says_when_the_change_is_within_the_proved_gaps(string bound, string verdict)
    {
        var saved = scratch.Write(
            "saved.json",
            ToolRun.Printed("solve", monday, "--json").Replace("\"bound\": 4000", $"\"bound\": {bound}")
        );
        var cheaper = scratch.Write("cheaper.yaml", "extends: monday.yaml\ncost: 39");
        Assert.Contains(verdict, ToolRun.Printed("compare", saved, cheaper));
        Assert.Contains(verdict, ToolRun.Printed("compare", cheaper, saved));
    }

    [Theory]
    [InlineData("\"format\": 1", "\"format\": 2", "saved in format 2")]
    [InlineData("\"profit\": 4000", "\"profit\": \"much\"", "saved.json(6,19): error OCRS0113: This is not a whole plan")]
    [InlineData("\"profit\": 4000", "\"profit\": 4001", "do not add up")]
    [InlineData("\"rentals\": [", "\"rentals\": [null,", "not a whole plan")]
    [InlineData("\"stock\"", "\"stocks\"", "not a whole plan")]
    [InlineData("\"days\": 7", "\"days\": 0", "not a whole plan")]
    [InlineData("USD", "EUR", "This plan is in 'EUR' and the other in 'USD'")]
    public void A_saved_plan_that_cannot_be_used_is_refused(string field, string damaged, string message)
    {
        var saved = scratch.Write("saved.json", ToolRun.Printed("solve", monday, "--json").Replace(field, damaged));
        var run = ToolRun.Of("compare", monday, saved);
        Assert.Equal((2, ""), (run.Status, run.Output));
        Assert.Contains(message, run.Errors);
    }

    private static JsonNode Compare(string before, string after) => JsonNode.Parse(ToolRun.Printed("compare", before, after, "--json"));
}
