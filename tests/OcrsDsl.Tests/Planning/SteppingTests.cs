using System.Text.Json.Nodes;
using OcrsDsl.Models;
using OcrsDsl.Planning;

namespace OcrsDsl.Tests;

/// <summary>Simulation follows whatever the model declares, and never sees the future.</summary>
public sealed class SteppingTests : IDisposable
{
    private const string Shuttle = """
        periods: 3
        price_sensitivity: 0
        repositioning_weight: 0.2
        ports: { A: { stock: 30 }, B: { stock: 20 } }
        sailing_time: 1
        cost: 10
        prices: { A: { B: 10 } }

        """;

    private const string Contract = """
        [Variable] public partial Variable Size(Lane lane);
        [Constraint] Relation Within(Lane lane, Period t) => flows.Rented(lane, t) <= Size(lane);
        [Cost] Linear Fee(Lane lane) => 6 * Size(lane);
        """;

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    private JsonNode Simulate(string yaml, string members, params string[] options)
    {
        var parts = "Network network, Flows flows, Pricing pricing";
        var rule = scratch.Write("Mine.cs", $"[Rule] public partial class Mine({parts}) {{\n{members}\n}}");
        var scenario = scratch.Write("a.yaml", yaml + "\nrules: { mine: {} }");
        return JsonNode.Parse(ToolRun.Printed(["simulate", scenario, "--rules", rule, "--json", .. options]));
    }

    private JsonNode Replay(string series, string members, string method = "rolling") =>
        Simulate(
            Shuttle + $"demand: {{ mean: {{ A: {{ B: 5 }} }}, series: {{ A: {{ B: {series} }} }} }}",
            members,
            "--replay",
            "--method",
            method
        );

    // A move costs 2 whenever it sails, so A can keep a quarter of the mean to spare for nothing. It is sent 25, 25 and 15, and so
    // serves all 60. Sent just the mean each time, it would serve 55 and earn 430.
    [Fact]
    public void Rolling_keeps_stock_to_spare_where_that_costs_nothing()
    {
        var scenario = scratch.Write(
            "spare.yaml",
            """
            periods: 4
            price_sensitivity: 0
            repositioning_weight: 0.2
            ports: { A: { stock: 0 }, B: { stock: 100 } }
            sailing_time: 1
            cost: 10
            prices: { A: { B: 10 } }
            demand: { mean: { A: { B: 20 } }, series: { A: { B: [0, 25, 20, 15] } } }
            """
        );
        var plan = JsonNode.Parse(ToolRun.Printed(["simulate", scenario, "--replay", "--json"]));
        Assert.Equal((60 * 10) - (65 * 2), (double)plan["profit"], 1e-6);
    }

    // The contract is for 5 a period and costs 30, whatever comes later.
    [Theory]
    [InlineData("rolling", "[5, 5, 10]", 150 - 30)]
    [InlineData("rolling", "[5, 0, 1]", 60 - 30)]
    [InlineData("planned-flow", "[5, 5, 10]", 150 - 30)]
    [InlineData("planned-flow", "[5, 0, 1]", 60 - 30)]
    public void A_decision_with_no_period_is_taken_once_and_held(string method, string series, double profit)
    {
        var plan = Replay(series, Contract, method);
        Assert.Equal(profit, (double)plan["profit"], 1e-6);
        Assert.Equal(5, (double)plan["decisions"]["size"][0]["value"], 1e-6);
    }

    // Each rule makes what A may rent today depend on later demand, of which only the forecast of 5 may be used.
    [Theory]
    [InlineData("[Cost] Linear Over(Lane l, Period t) => 20 * Max(0, flows.Rented(l, t) - l.Demand(network.LastPeriod));")]
    [InlineData("[Cost] Linear Over(Lane l) => 20 * Max(0, flows.Rented(l, network.Period(1)) - l.Demand(network.LastPeriod));")]
    [InlineData(
        "readonly double last = network.Lanes[0].Demand(network.LastPeriod);\n"
            + "[Cost] Linear Over(Lane l, Period t) => 20 * Max(0, flows.Rented(l, t) - last);"
    )]
    [InlineData(
        "double Most(Lane l, Period t) => l.Demand(t) > 7 && t.Number == 1 ? l.Demand(t + 2) : l.Demand(t);\n"
            + "[Cost] Linear Over(Lane l, Period t) => 20 * Max(0, flows.Rented(l, t) - Most(l, t));"
    )]
    public void A_rule_that_reads_later_demand_sees_only_its_forecast(string members)
    {
        Assert.Equal(5, (double)Replay("[8, 5, 1]", members)["rentals"][0]["containers"], 1e-6);
        Assert.Equal(5, (double)Replay("[8, 5, 9]", members)["rentals"][0]["containers"], 1e-6);
    }

    [Theory]
    [InlineData("")]
    [InlineData("rules: { min_service: { share: 0.1 }, safety_stock: { level: 5, shortfall_cost: 1 } }")]
    public void Moving_limits_gives_the_problem_that_building_anew_does(string rules)
    {
        var network = Scratch.Network($"{Samples.Uncertain}prices: 3\n{rules}");
        var drawn = Draws.Test(network, 1, 0);
        var forecast = new Forecast(Optimal.Formulation, network);
        var actual = new Solvers.Prospect(Optimal.Build(drawn), cushions: []);
        var news = forecast.At(1).NewsIn(actual, forecast.LocalReadersWith(actual.Model));
        Assert.NotEmpty(news);

        var moved = forecast.At(1).Learning(actual, news.Where(row => actual.Model.Rows.Labels[row].Period <= 3)).Problem;
        var built = new Solvers.Prospect(forecast.ModelAfter(drawn, knownPeriods: 3, shareOfMean: 1), cushions: []).Problem;
        Assert.Equal(
            [built.Lower, built.Upper, built.RowLower, built.RowUpper],
            [moved.Lower, moved.Upper, moved.RowLower, moved.RowUpper]
        );
    }

    // With 10 containers and demand of 30 - 3x, a price of 7 earns 63, against 60 at 6 and 48 at 8.
    [Theory]
    [InlineData("[Constraint] Relation OnStep(Lane l) => Whole(pricing.Price(l));")]
    [InlineData(
        "[Variable(Whole = true)] public partial Variable Rung(Lane l);\n"
            + "[Constraint] Relation OnLadder(Lane l) => pricing.Price(l) == Rung(l);"
    )]
    public void Trained_prices_keep_a_rule_that_their_mean_would_break(string members)
    {
        const string OnePeriod = """
            periods: 1
            ports: { A: { stock: 10 }, B: { stock: 20 } }
            sailing_time: 1
            cost: 10
            demand: { mean: { A: { B: 30 } }, stddev: { A: { B: 8 } } }
            """;
        var simulation = Simulate(OnePeriod, members, "--method", "rolling");
        Assert.Equal(7, (double)simulation["prices"][0]["price"], 1e-9);
        Assert.All(simulation["methods"].AsArray(), method => Assert.Equal(30, (int)method["planned_runs"]));
    }

    // Half of the 10 rented to B in period 1 come back in period 2, and B has nothing else to rent.
    [Theory]
    [InlineData("rolling")]
    [InlineData("planned-flow")]
    [InlineData("reorder")]
    public void Every_method_follows_a_rule_that_changes_the_stock(string method)
    {
        var path = scratch.Write(
            "late.yaml",
            """
            periods: 3
            price_sensitivity: 0
            ports: { A: { stock: 10 }, B: { stock: 0 } }
            sailing_time: 1
            cost: 100
            prices: 10
            demand: { mean: { A: { B: [10, 0, 0] }, B: { A: [0, 9, 0] } }, series: { A: { B: [10, 0, 0] }, B: { A: [0, 9, 0] } } }
            rules: { returns: { shares: [0.5, 0.5] } }
            """
        );
        var plan = JsonNode.Parse(ToolRun.Printed("simulate", path, "--replay", "--method", method, "--json"));
        Assert.Equal([10, 5], plan["rentals"].AsArray().Select(row => Math.Round((double)row["containers"], 6)));
        Assert.Empty(plan["broken_rules"].AsArray());
    }

    [Theory]
    [InlineData("rolling")]
    [InlineData("planned-flow")]
    public void With_certain_demand_a_method_runs_a_whole_business_as_hindsight_does(string method)
    {
        var business = Repository.File("tests/OcrsDsl.Tests/Cases/Business/everything-priced.scenario.yaml");
        var printed = ToolRun.Printed("simulate", business, "--method", method, "--runs", "1", "--training", "1", "--json");
        var run = JsonNode.Parse(printed)["methods"][1];

        // The reference profit of the case.
        Assert.InRange((double)run["profit"], 0.999 * 3136919.88, 3136919.89);
        Assert.Equal(0, (int)run["rule_breaking_runs"]);
    }

    private JsonNode ReplayOneWay(string method, string yaml)
    {
        const string OneWay = "periods: 3\nprice_sensitivity: 0\ncost: 10\nsailing_time: 3\nprices: 5\n";
        var path = scratch.Write("one-way.yaml", OneWay + yaml);
        return JsonNode.Parse(ToolRun.Printed("simulate", path, "--replay", "--method", method, "--json"));
    }

    [Fact]
    public void In_whole_containers_too_rolling_serves_demand_in_hand_first()
    {
        const string Yaml = """
            ports: { A: { stock: 10 }, B: { stock: 0 } }
            demand: { mean: { A: { B: 10 } }, series: { A: { B: [10, 0, 0] } } }
            rules: { whole_containers: {} }
            """;
        Assert.Equal(50, (double)ReplayOneWay("rolling", Yaml)["profit"], 1e-6);
    }

    [Fact]
    public void A_rules_whole_variable_is_never_rounded_past_its_limit()
    {
        const string Yaml = """
            ports: { A: { stock: 1 }, B: { stock: 0 } }
            demand: { mean: { A: { B: 10 } }, series: { A: { B: [10, 10, 10] } } }
            rules: { whole_containers: {}, trading: { buy_price: { A: 1 }, buy_limit: { A: 2.6 } } }
            """;
        var bought = ReplayOneWay("planned-flow", Yaml)["decisions"]["bought"].AsArray();
        Assert.Equal([2, 2, 2], bought.Select(row => Math.Round((double)row["value"], 6)));
    }

    // C cannot serve a fifth of its last 60. That is no reason for A to fail its bookings: 45 containers go out, at 5 each.
    [Fact]
    public void A_limit_that_a_simple_rule_breaks_does_not_stop_other_decisions()
    {
        const string Yaml = """
            ports: { A: { stock: 100 }, B: { stock: 0 }, C: { stock: 20 } }
            demand: { mean: { C: { B: 5 } }, series: { C: { B: [5, 5, 60] } } }
            rules:
              min_service: { share: { C: { B: 0.2 } } }
              bookings: { containers: { A: { B: 10 } }, price: 5, shortfall_cost: 100 }
            """;
        Assert.Equal(225, (double)ReplayOneWay("planned-flow", Yaml)["profit"], 1e-6);
    }

    // The 12 that arrive can be neither kept nor shipped, so only more demand than was forecast gives a plan.
    [Theory]
    [InlineData(10)]
    [InlineData(1)]
    public void A_forecast_with_no_plan_does_not_make_a_run_infeasible(int mean)
    {
        var network = Scratch.Network(
            $$"""
            periods: 3
            price_sensitivity: 0
            cost: 10
            sailing_time: 1
            prices: 5
            ports: { A: { stock: 0 }, B: { stock: 0 } }
            demand: { mean: { A: { B: {{mean}} } } }
            in_transit: [{ to: A, arrives: 3, containers: 12 }]
            rules: { storage: { capacity: { A: 0 } }, vessel_capacity: { slots: 0 } }
            """
        );
        var rolling = new Simulator("rolling", new Learnt(network, []), new());
        Assert.Equal(60, rolling.Score(network.WithSeries((_, _, _) => 20)).Profit, 1e-6);
        Assert.Equal(Run.Infeasible, rolling.Score(network.WithSeries((_, _, _) => 11)).Status);
    }
}
