using OcrsDsl.Models;
using OcrsDsl.Planning;
using OcrsDsl.Scenarios;
using OcrsDsl.Solvers;

namespace OcrsDsl.Tests;

public class PriceSearchTests
{
    private const string BothWays = """
        periods: 2
        ports: { A: { stock: 1000 }, B: { stock: 1000 } }
        groups: { all: { ports: [A, B], penalty: 0 } }
        cost: { A: { B: 5 }, B: { A: 10 } }
        sailing_time: 1
        demand: { mean: 100 }

        """;

    public static TheoryData<int> Seeds => RandomNetworks.Seeds(12);

    private static Plan Solve(string scenario, double gap = 1e-6) => Optimal.Build(Scratch.Network(scenario)).Solve(new() { Gap = gap });

    // 200 x (2 - x/10 - x/5) peaks at x = 10/3.
    [Fact]
    public void Equal_prices_on_two_lanes_are_kept_and_proved()
    {
        var plan = Solve(BothWays + "rules: { same_both_ways: {} }");
        Assert.Equal(plan.Price("A", "B"), plan.Price("B", "A"), 1e-7);
        Assert.Equal(2000 / 3.0, plan.Profit, 1e-3);
        Assert.True(plan.IsOptimal);
    }

    // x + 0.05 * 3y <= 10 is tighter than demand: x * 3y = x (10 - x) / 0.05 peaks at 500.
    [Fact]
    public void A_row_on_a_price_and_flows_binds() =>
        Assert.Equal(500, Solve(Samples.OneLane + "rules: { volume_discount: { rate: 0.05 } }").Profit, 1e-3);

    // At most 20 a period, which the price 8 just sells.
    [Fact]
    public void A_second_limit_on_rentals_binds() =>
        Assert.Equal(480, Solve(Samples.OneLane + "rules: { rental_ceiling: { most: 20 } }").Profit, 1e-3);

    // y (10 - y/10) - 0.1 y^2 peaks at y = 25, with 125 a period.
    [Fact]
    public void A_square_goes_to_SCIP_and_is_not_dropped()
    {
        var plan = Solve(Samples.OneLane + "rules: { congestion: { rate: 0.1 } }", gap: 1e-4);
        Assert.Null(Decomposer.Decompose(plan.Model, new(plan.Model)));
        Assert.InRange(plan.Profit, 375 * (1 - 1e-4), 375 + 1e-6);
        Assert.InRange(plan.Bound, 375 - 1e-4, 375.1);
        Assert.Equal(187.5, plan.OtherCosts, 5.0);
    }

    // In one node SCIP finds no such plan by itself.
    [Fact]
    public void SCIP_keeps_the_start_that_it_is_given_and_states_a_bound()
    {
        var model = Optimal.Build(ThisProject.Load(Repository.Case("uneven")));
        var plan = model.Solve();
        var objective = new Objective(model);
        var (values, bound) = Scip.Search(
            LinearProblem.Of(model, objective),
            objective.Products,
            plan.Values,
            gap: 0,
            work: 1,
            new(new(), 0)
        );
        Assert.InRange(objective.At(values), plan.Profit - 1e-4, bound);
        Assert.True(double.IsFinite(bound));
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void The_decomposition_and_SCIP_bracket_each_other_under_added_rows(int seed)
    {
        var network = new RandomNetworks(seed).Next(ports: 2 + (seed % 2), periods: 3);
        RuleData[] rules =
        [
            new("same_both_ways", []),
            new("volume_discount", [new("rate", [], [0.02])]),
            new("rental_ceiling", [new("most", [], [15])]),
            new("min_service", [new("share", [], [0.1])]),
        ];
        var model = Optimal.Build(network.With(network.Scenario with { Rules = [rules[seed % 4]] }));
        var ours = Solver.Solve(model, new());
        var scip = Solver.Solve(model, new() { Solver = SolverKind.Scip, Effort = 0.2 });
        Assert.Equal(scip.IsInfeasible, ours.IsInfeasible);
        Assert.True(ours.IsProved || ours.IsInfeasible, $"{ours.Progress} {scip.Progress}");
        Assert.InRange(ours.Profit, double.NegativeInfinity, scip.Bound + 1e-3);
        Assert.InRange(scip.Profit, double.NegativeInfinity, ours.Bound + 1e-3);
    }

    // Large enough for gradient steps and for columns to be held back. A loose gap stops at the steps; a tight one goes on to the master.
    [Fact]
    public void A_large_network_is_proved_and_both_methods_agree()
    {
        var network = new RandomNetworks(1).Next(ports: 24, periods: 22);
        var model = Optimal.Build(network.With(network.Scenario with { PriceSensitivity = 1, RepositioningWeight = 0.4 }));
        var loose = model.Solve(new() { Gap = 0.01 });
        var tight = model.Solve(new() { Gap = 0.0005, Effort = 0.3 });
        Replay.Check(loose);
        Assert.True(loose.IsOptimal);
        Assert.InRange(tight.Profit, loose.Profit * 0.999, loose.Bound);
        Assert.InRange(tight.Bound, loose.Profit, loose.Bound);

        var priced = Optimal.Build(model.Network.WithPrices(loose.PriceOn));
        Assert.True(LinearProblem.Of(priced, new(priced)).IsWide);
        Assert.Equal(priced.Solve(new() { Solver = SolverKind.Scip }).Profit, priced.Solve().Profit, 1e-6 * loose.Profit);
    }

    [Fact]
    public void The_same_input_gives_the_same_plan_when_effort_runs_out()
    {
        string[] arguments = ["solve", Repository.Case("pacific-7"), "--gap", "0", "--effort", "0.03", "--json"];
        var first = ToolRun.Printed(arguments);
        Assert.Contains("\"status\": \"feasible\"", first);
        Assert.Equal(first, ToolRun.Printed(arguments));
    }

    [Theory]
    [InlineData("optimal", "pacific-7", 24720.5070)]
    [InlineData("continuous", "pacific-10-priced-cheap-moves", 19849.7548)]
    public void Stopping_returns_the_best_plan_so_far_with_a_true_gap(string model, string name, double bestKnown)
    {
        using var stop = new CancellationTokenSource();
        void StopAtFirstPlan(SolveProgress now) => stop.CancelAfter(now.Profit is null ? Timeout.Infinite : 0);
        var plan = Catalogue
            .Shipped.Formulation(model)
            .Build(ThisProject.Load(Repository.Case(name)))
            .Solve(
                new()
                {
                    Gap = 0,
                    Effort = 1e9,
                    Cancellation = stop.Token,
                    Progress = StopAtFirstPlan,
                }
            );
        Replay.Check(plan);
        Assert.False(plan.IsOptimal);
        Assert.InRange(plan.Bound, bestKnown, double.MaxValue);
    }
}
