using System.Globalization;
using OcrsDsl.Models;
using OcrsDsl.Planning;
using OcrsDsl.Scenarios;

namespace OcrsDsl.Tests;

/// <summary>Types, seasons and the decisions of rules in a plan's tables.</summary>
public sealed class BusinessTableTests : IDisposable
{
    // Nothing is worth moving. Each type rents all its demand from A, and the small ones that are left are sold.
    private const string TwoTypes = """
        periods: 2
        seasons: { slack: 1, peak: 2 }
        ports: { A: {}, B: {} }
        sailing_time: 1
        cost: 1000
        rules: { returns: { shares: [0.5] } }
        types:
          small:
            ports: { A: { stock: 30 }, B: { stock: 0 } }
            demand: { mean: { A: { B: 10 } } }
            market: { price: { A: { B: [100, 200] } }, headroom: 50 }
            prices: { A: { B: [100, 200] } }
            rules:
              trading: { sell_price: { A: 7 }, sell_limit: { A: [0, 99] } }
              safety_stock: { level: { B: 2 }, shortfall_cost: { B: 1 } }
          large:
            teu: 2
            ports: { A: { stock: 8 }, B: { stock: 0 } }
            demand: { mean: { A: { B: 4 } } }
            market: { price: { A: { B: 300 } }, headroom: 50 }
            prices: { A: { B: 300 } }
        """;

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void Every_table_names_its_types_and_seasons()
    {
        var printed = ToolRun.Printed("solve", scratch.Write("two.yaml", TwoTypes), "--out", scratch["out"]);
        Assert.Matches(@"small +3,068.00 +20.0 +0\n", printed);
        Assert.Matches(@"large +2,400.00 +8.0 +0\n", printed);
        Assert.Equal(
            [
                "origin,destination,origin_name,destination_name,price,cap,demand_at_price,rented,revenue,type,season,going_price",
                "A,B,A,B,100,150,10,10,1000,small,slack,100",
                "A,B,A,B,200,250,10,10,2000,small,peak,200",
                "A,B,A,B,300,350,4,4,1200,large,slack,300",
                "A,B,A,B,300,350,4,4,1200,large,peak,300",
            ],
            Rows("prices")
        );
        Assert.Equal(["decision,port,type,period,value", "sold,A,small,2,10"], Rows("decisions"));

        // Half of the hires never come back, so B's position counts the other half.
        Assert.Equal(
            [
                "port,port_name,period,containers,position,type,safety_level",
                "A,A,1,20,20,small,",
                "A,A,2,0,0,small,",
                "B,B,1,0,5,small,2",
                "B,B,2,5,10,small,2",
            ],
            Rows("stock").Take(5)
        );
        Assert.Contains(Rows("container_values"), row => row == "A,A,7,7,small");
    }

    [Fact]
    public void The_table_of_prices_reads_back_by_type_and_season()
    {
        var scenario = Repository.Case("Business/everything");
        ToolRun.Printed("solve", scenario, "--out", scratch["out"]);
        var priced = scratch.Write("priced.yaml", $"extends: {YamlText.Name(scenario)}\nprices: out/prices.csv");
        var again = new PlanComparison(
            SavedPlan.Load(scratch["out/plan.json"]),
            SavedPlan.Of(Optimal.Build(ThisProject.Load(priced)).Solve())
        );
        Assert.True(ThisProject.Load(priced).Scenario.HasPrices);
        Assert.Empty(again.Prices);
    }

    [Fact]
    public void The_names_of_types_and_seasons_stay_text()
    {
        var hostile = TwoTypes.Replace("small:", "\"=1+1\":").Replace("large:", "\"<script>\":").Replace("peak:", "\"a,b\":");
        ToolRun.Printed("solve", scratch.Write("two.yaml", hostile), "--out", scratch["out"]);
        Assert.Contains("A,B,A,B,200,250,10,10,2000,'=1+1,\"a,b\",200", Rows("prices"));
        Assert.Contains(Rows("actions"), row => row.StartsWith("quote_price,1,A,B,'=1+1,10,100,1000,", StringComparison.Ordinal));
        Assert.All(Directory.GetFiles(scratch["out"], "*.csv"), table => Assert.DoesNotContain(",=", File.ReadAllText(table)));
        Assert.DoesNotContain("<script", File.ReadAllText(scratch["out/report.html"]));
    }

    [Fact]
    public void Positions_are_those_that_a_policy_watches()
    {
        var plan = Periodic.Build(ThisProject.Load(Repository.Case("Business/policy-priced"))).Solve();
        foreach (var layer in plan.Layers)
        {
            foreach (var port in layer.Network.Ports)
            {
                var watched = layer.Network.Periods.Select(t => layer.Position(port, t.Number));
                Assert.Equal(watched, layer.PositionsAt(port), (left, right) => Math.Abs(left - right) < 1e-5);
            }
        }
    }

    private static string Rounded(string cell) =>
        double.TryParse(cell, CultureInfo.InvariantCulture, out var number) ? Numbers.Exact(Math.Round(number, 6)) : cell;

    private IEnumerable<string> Rows(string table) =>
        File.ReadLines(scratch[$"out/{table}.csv"]).Select(line => string.Join(",", line.Split(',').Select(Rounded)));
}
