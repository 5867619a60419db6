using System.Text.Json;
using OcrsDsl.Models;
using OcrsDsl.Planning;
using OcrsDsl.Scenarios;

namespace OcrsDsl.Tests;

public class OperatingTests
{
    // The lanes are A>B, A>C, B>A, B>C, C>A and C>B.
    private const string Three = """
        periods: 3
        ports: { A: { stock: 30 }, B: { stock: 8 }, C: { stock: 50 } }
        groups: { all: { ports: [A, B, C], penalty: 0 } }
        cost: 10
        sailing_time: 1
        demand: { mean: 100 }
        prices: 5
        policy: { reorder_point: { A: 20, B: 0, C: 0 }, order_up_to: { A: 40, B: 0, C: 0 } }
        """;

    private static readonly Experiment Brief = new()
    {
        TrainingDraws = 3,
        TestDraws = 4,
        WarmUp = WarmUp.None,
        Methods = Planning.Methods.Operating,
    };

    public static TheoryData<string> Methods => [.. Planning.Methods.Operating];

    private static LaneRates Rates(params double[] byLane) => new([byLane]);

    // Demand is stated at a price of zero, and the price of 5 leaves half of it.
    private static Trial Operate(Formulation formulation, PublishedRule rule, params double[][] wantedByPeriod)
    {
        var network = Scratch.Network(Three);
        var actual = network.WithSeries((_, lane, t) => 2 * (wantedByPeriod.ElementAtOrDefault(t.Number - 1)?[lane.Index] ?? 0));
        var course = new Course(formulation.Build(actual));
        using var outlook = new Outlook(course, new Forecast(formulation, network), new());
        var method = new ByRule(course, outlook, [rule]);
        Assert.All(actual.Periods, t => Assert.Equal(Progress.Decided, method.Decide(t)));
        return course.Record;
    }

    private static IEnumerable<double> In(int period, Trial record, Func<Lane, Period, Variable> flow) =>
        record.Network.Lanes.Select(lane => Math.Round(record.ValueOf(flow(lane, record.Network.Period(period))), 3));

    [Fact]
    public void Planned_flow_follows_the_hand_calculation()
    {
        var rule = new PlannedFlow(Rates(40, 10, 0, 0, 0, 0), Rates(0, 0, 12, 4, 7, 0));
        var record = Operate(Optimal.Formulation, rule, [50, 50, 50, 50, 50, 50], [3, 9, 0, 0, 0, 0]);

        // A offers min(40, 30) and 10, scaled to its 30. B's empties, min(12, 8) and 4, are scaled to its 8.
        Assert.Equal([22.5, 7.5, 0, 0, 0, 0], In(1, record, record.FlowsPart.Rented));
        Assert.Equal([0, 0, 5.333, 2.667, 7, 0], In(1, record, record.FlowsPart.Repositioned));

        // A now has 12.33, and is behind on both lanes, so demand is the limit.
        Assert.Equal([3, 9, 0, 0, 0, 0], In(2, record, record.FlowsPart.Rented));
    }

    [Fact]
    public void Reorder_follows_the_supply_order_as_far_as_stock_lasts()
    {
        var rule = new Reorder(Rates(10, 0, 0, 0, 0, 0), supplyOrder: [2, 4]);
        var record = Operate(Reorder.Formulation, rule, [50, 0, 0, 0, 0, 0], [50, 0, 0, 0, 0, 0]);
        Assert.Equal([0, 0, 0, 0, 0, 0], In(1, record, record.FlowsPart.Repositioned));

        // A falls to 10 and orders 30. B has its 8 and the 10 that just arrived; C gives the rest.
        Assert.Equal([0, 0, 18, 0, 12, 0], In(2, record, record.FlowsPart.Repositioned));
    }

    [Theory]
    [MemberData(nameof(Methods))]
    public void Changing_later_demand_never_changes_an_earlier_decision(string method)
    {
        var network = Scratch.Network(Samples.Uncertain);
        List<(string, int, double)> Decisions(int changedFrom)
        {
            var drawn = Draws.Test(network, 9, 0);
            var known = drawn.WithSeries((_, lane, t) => t.Number >= changedFrom ? lane.Demand(t) / 4 : lane.Demand(t));
            var plan = new Comparison(known, Brief, 1, default).Replay(method, known);
            Replay.Check(plan);
            return [.. plan.Rentals.Concat(plan.Empties).Select(flow => (flow.Lane.ToString(), flow.Period, flow.Containers))];
        }

        var unchanged = Decisions(changedFrom: 99);
        foreach (var from in new[] { 2, 5, 8 })
        {
            var changed = Decisions(from);
            Assert.Equal(unchanged.Where(flow => flow.Item2 < from), changed.Where(flow => flow.Item2 < from));
            Assert.NotEqual(unchanged, changed);
        }
    }

    [Fact]
    public void Rolling_matches_hindsight_when_demand_is_certain()
    {
        var runs = new Comparison(
            Scratch.Network(Samples.Uncertain.Replace("demand:", "demand:\n  volatility: 0")),
            Brief,
            1,
            default
        ).Test();
        Assert.Equal(runs["optimal"][0].Profit, runs["rolling"][0].Profit, 1e-5);
    }

    [Theory]
    [InlineData("overflow: { free: 50 }")]
    [InlineData("whole_containers: {}")]
    public void No_method_beats_hindsight_or_breaks_a_rule_that_it_can_keep(string rule)
    {
        var runs = new Comparison(
            Scratch.Network($"{Samples.Uncertain}prices: 3\nrules: {{ {rule} }}"),
            Brief with
            {
                Gap = 0,
                TestDraws = 2,
                Methods = ["rolling"],
            },
            2,
            default
        ).Test();
        Assert.All(runs["rolling"].Zip(runs["optimal"]), pair =>
            Assert.InRange(pair.First.Profit, pair.Second.Profit - (0.2 * Math.Abs(pair.Second.Profit)), pair.Second.Profit + 1e-6)
        );
        Assert.All(runs["rolling"], run => Assert.Empty(run.BrokenRules));
    }

    [Fact]
    public void A_scenario_rule_binds_rolling_and_a_simple_rule_that_breaks_it_is_reported()
    {
        using var scratch = new Scratch();
        var path = scratch.Write(
            "capped.yaml",
            Samples.Uncertain + "rules: { vessel_capacity: { slots: { B: { A: [0, 30, 0, 30, 0, 30, 0, 30] } } } }"
        );
        string[] arguments = ["simulate", path, "--runs", "3", "--training", "2", "--json"];
        var run = ToolRun.Of([.. arguments, "--jobs", "1"]);
        var breaking = JsonDocument
            .Parse(run.Output)
            .RootElement.GetProperty("methods")
            .EnumerateArray()
            .ToDictionary(row => row.GetProperty("method").GetString(), row => row.GetProperty("rule_breaking_runs").GetInt32());
        Assert.Equal((0, 0, 3), (breaking["hindsight"], breaking["rolling"], breaking["planned-flow"]));
        Assert.Contains("planned-flow breaks empties_fit_on_board in 3 of 3 runs", run.Errors);
        Assert.Equal(run.Output, ToolRun.Printed([.. arguments, "--jobs", "3"]));
    }

    // A>B takes 2 periods rented and B>A 1 empty, so 2 * 10 + 4 are on their way, beside 6 + 20 in stock: 50 of a fleet of 100.
    [Theory]
    [InlineData(false, 1)]
    [InlineData(true, 2)]
    public void The_warm_state_is_mean_stock_and_mean_flow_in_every_earlier_period(bool conserving, int scale)
    {
        var cold = Scratch.Network(Samples.Tiny.Replace("stock: 30", "stock: 80").Replace("arrives: 3", "arrives: 2"));
        var warm = WarmStart.From(
            cold,
            new(
                [6, 20],
                [
                    [10],
                    [0],
                ],
                [0, 4]
            ),
            conserving ? WarmUp.FleetConserving : WarmUp.Published
        );
        Assert.Equal([6 * scale, 20 * scale], warm.Ports.Select(port => port.Stock));
        Assert.Equal([new("A", 1, 4 * scale), new("B", 1, 10 * scale), new("B", 2, 10 * scale)], warm.InTransit);
    }

    // 120 containers can meet any 120 of the 150 rentals that are expected, at one price.
    [Theory]
    [InlineData(SolverKind.Highs)]
    [InlineData(SolverKind.Glop)]
    public void Rolling_serves_demand_in_hand_before_equal_demand_that_is_only_forecast(SolverKind solver)
    {
        var network = Scratch.Network(Samples.OneLane.Replace("stock: 1000", "stock: 120") + "prices: 5");
        var course = new Course(Optimal.Build(network));
        using var outlook = new Outlook(course, new Forecast(Optimal.Formulation, network), new() { Solver = solver });
        var method = new Rolling(course, outlook);
        Assert.All(network.Periods, t => Assert.Equal(Progress.Decided, method.Decide(t)));
        Assert.Equal([50, 50, 20], network.Periods.Select(t => Math.Round(course.Record.Rented("A", "B", t.Number), 6)));
    }

    [Theory]
    [InlineData(SolverKind.Highs)]
    [InlineData(SolverKind.Glop)]
    public void The_warm_up_takes_the_earliest_and_the_latest_best_plan_whatever_the_solver(SolverKind solver)
    {
        // A rents 10 a period at 5 and holds 20, so 20 empties must come at 1 each: ten by period 3 and ten by period 4.
        var network = Scratch.Network(
            """
            periods: 4
            repositioning_weight: 0.1
            ports: { A: { stock: 20 }, B: { stock: 100 } }
            groups: { all: { ports: [A, B], penalty: 0 } }
            cost: 10
            sailing_time: 1
            demand: { mean: { A: { B: 20 } } }
            prices: 5
            """
        );
        var plans = WarmStart.Extremes(Optimal.Build(network), new() { Solver = solver });
        Assert.Equal([180, 180], plans.Select(plan => Math.Round(plan.Profit, 6)));
        Assert.Equal(
            [
                [20, 0, 0, 0],
                [0, 10, 10, 0],
            ],
            plans.Select(plan => Enumerable.Range(1, 4).Select(t => Math.Round(plan.Repositioned("B", "A", t), 6)).ToArray())
        );
    }
}
