using System.Text.Json.Nodes;
using OcrsDsl.Models;
using OcrsDsl.Planning;

namespace OcrsDsl.Tests;

/// <summary>Inputs at which a solver's tolerances, or a limit that is not true, could give a false answer.</summary>
public sealed class EdgeTests : IDisposable
{
    // A earns 100 alone, and each of up to 20 empties from B adds 8: 260.
    private const string Shuttle = """
        periods: 3
        price_sensitivity: 0
        repositioning_weight: 0.2
        ports: { A: { stock: 10 }, B: { stock: 20 } }
        sailing_time: 1
        cost: 10
        demand: { mean: { A: { B: 10 } } }
        prices: { A: { B: 10 } }

        """;

    private const string Permits = """
        [Parameter] private partial double Emission();
        [Variable(Whole = true, AtMost = 1)] public partial Variable Permit(Lane l, Period t);
        [Constraint] Relation Needed(Lane l, Period t) => If(Emission() * flows.Repositioned(l, t) > 4 * Emission()).Then(Permit(l, t) == 1);
        [Cost] Linear Fee(Lane l, Period t) => 5 * Permit(l, t);
        """;

    private readonly Scratch scratch = new();

    public static TheoryData<SolverKind> Solvers => [.. Enum.GetValues<SolverKind>()];

    public void Dispose() => scratch.Dispose();

    // The profits come from a separate mixed-integer model with a few hundred containers in the depot.
    [Theory]
    [InlineData("depot-broken-policy", -15)]
    [InlineData("depot-missed-order", 6)]
    [InlineData("depot-false-bound", 71.98)]
    [InlineData("depot-no-plan", 39)]
    [InlineData("depot-poor-plan", 41)]
    public void A_depot_far_larger_than_any_move_does_not_change_the_answer(string name, double profit)
    {
        foreach (var solver in Enum.GetValues<SolverKind>())
        {
            var plan = Continuous.Build(ThisProject.Load(Repository.Case($"Edges/{name}"))).Solve(new() { Solver = solver });
            Assert.True(plan.IsOptimal, $"{solver} left a gap of {plan.Gap}");
            Assert.Equal(profit, plan.Profit, 1e-4);
            Assert.InRange(plan.Bound, profit - 1e-6, double.MaxValue);
        }
    }

    [Theory]
    [MemberData(nameof(Solvers))]
    public void A_port_less_than_the_margin_below_its_reorder_point_orders_nothing(SolverKind solver)
    {
        var network = Scratch.Network(
            Shuttle.Replace("periods: 3", "periods: 1").Replace("A: { stock: 10 }", "A: { stock: 19.9995 }")
                + "rules: { min_service: { share: 1 } }\npolicy: { reorder_point: { A: 10, B: 0 }, order_up_to: { A: 20, B: 0 } }"
        );
        var plan = Continuous.Build(network).Solve(new() { Solver = solver });
        Assert.Equal(100, plan.Profit, 1e-6);
        Assert.Equal(0, plan.RepositioningCost);
    }

    // A must rent 10 and so stands at 9.9995. Clear of the margin, it would have to ship some away and pay the fine.
    [Fact]
    public void A_choice_that_only_the_margin_allows_is_taken_when_it_pays()
    {
        const string Fine = """
            [Variable(Whole = true, AtMost = 1)] public partial Variable Fined(Port p);
            [Constraint] Relation Low(Port p, Period t) => If(flows.Stock(p, t) < 10, byAtLeast: 0.001).Then(Fined(p) == 1);
            [Cost] Linear Fine(Port p) => 50 * Fined(p);
            """;
        var network = Shuttle.Replace("periods: 3", "periods: 1").Replace("A: { stock: 10 }", "A: { stock: 19.9995 }");
        Assert.Equal(100, ProfitOf(Solve(Fine, network + "rules: { mine: {}, min_service: { share: 1 } }")), 1e-6);
    }

    [Fact]
    public void A_policy_with_no_plan_at_prices_that_the_tool_chose_says_so()
    {
        var free = Shuttle.Replace("price_sensitivity: 0", "price_sensitivity: 1").Replace("prices: { A: { B: 10 } }", "");
        var network = Scratch.Network(free + "rules: { min_service: { share: 1 } }\npolicy: { reorder_point: 0, order_up_to: 0 }");
        var failure = Assert.Throws<NoPlanException>(() => Continuous.Build(network).Solve());
        Assert.Contains("at the prices taken from the optimal model", failure.Message);
        Assert.Contains("give them under 'prices'", failure.Message);
    }

    [Theory]
    [MemberData(nameof(Solvers))]
    public void Unbounded_profit_is_the_models_fault_on_every_solver(SolverKind solver)
    {
        const string Subsidy = "[Variable] public partial Variable Claimed(Port p);\n[Revenue] Linear Subsidy(Port p) => Claimed(p);";
        var free = Shuttle.Replace("prices: { A: { B: 10 } }", "");
        foreach (var yaml in new[] { Shuttle + "rules: { mine: {} }", free + "rules: { mine: {}, whole_containers: {} }" })
        {
            var run = Solve(Subsidy, yaml, "--solver", solver.ToString().ToLowerInvariant());
            Assert.Equal((2, ""), (run.Status, run.Output));
            Assert.Contains("Profit has no upper limit", run.Errors);
        }
    }

    [Fact]
    public void Whole_containers_under_periodic_review_get_a_plan_with_little_effort()
    {
        var fractional = new RandomNetworks(7).Next(ports: 14, periods: 20);
        var priced = fractional.WithPricesOf(Optimal.Build(fractional).Solve(new() { Gap = 0.01 }));
        var whole = new Network(priced.Scenario with { Rules = [new("whole_containers", [])], ReviewPeriod = 2 }, ThisProject.Rules);
        var plan = Periodic.Build(whole).Solve(new() { Effort = 0.01 });
        Replay.Check(whole.Scenario, plan.ToJson());
        Assert.InRange(plan.Profit, 0.5 * plan.Bound, plan.Bound);
    }

    // The profit comes from a separate mixed-integer model with a binary for each lane and rung.
    [Fact]
    public void A_ladder_of_prices_is_proved()
    {
        const string Ladder = """
            [Variable(Whole = true)] public partial Variable Rung(Lane l);
            [Constraint] Relation OnLadder(Lane l) => pricing.Price(l) == 0.35 * Rung(l);
            """;
        var network = Samples.Case("Edges/ladder-five");
        var byRule = Solve(Ladder, network + "rules: { mine: {} }");
        var bySteps = ToolRun.Of("solve", scratch.Write("b.yaml", network + "rules: { price_steps: { step: 0.35 } }"), "--json");
        foreach (var plan in new[] { byRule, bySteps }.Select(run => JsonNode.Parse(run.Output)))
        {
            Assert.Equal("optimal", (string)plan["status"]);
            Assert.Equal(6282.15, (double)plan["profit"], 0.005);
        }
    }

    [Theory]
    [InlineData(4, true)]
    [InlineData(30, false)]
    public void A_false_NeverAbove_gets_a_warning_at_its_variable(int limit, bool warns)
    {
        var space = $$"""
            [Variable(NeverAbove = {{limit}})] public partial Variable Space(Lane l, Period t);
            [Variable(Whole = true, AtMost = 1)] public partial Variable Asks(Lane l, Period t);
            [Constraint] Relation Fits(Lane l, Period t) => flows.Repositioned(l, t) <= Space(l, t);
            [Constraint] Relation Asked(Lane l, Period t) => If(Space(l, t) > 0).Then(Asks(l, t) == 1);
            [Cost] Linear Fee(Lane l, Period t) => 5 * Asks(l, t);
            """;
        var run = Solve(space, Shuttle + "rules: { mine: {} }");
        Assert.Equal(255, ProfitOf(run), 1e-6);
        Assert.Matches(warns ? @"Mine\.cs\(2,\d+\): warning OCRS0305: .*'space' is declared NeverAbove 4" : "^$", run.Errors);
    }

    // One permit for a sailing of 20 costs 5.
    [Theory]
    [InlineData("mine: { emission: 40 }")]
    [InlineData("mine: { emission: 0.00004 }")]
    [InlineData("mine: { emission: 0.00004 }, min_service: { share: 1 }")]
    public void A_condition_means_the_same_in_small_units(string rules) =>
        Assert.Equal(255, ProfitOf(Solve(Permits, Shuttle + $"rules: {{ {rules} }}")), 1e-6);

    [Fact]
    public void A_breach_counts_at_the_scale_of_its_own_row()
    {
        var network = Scratch.Network(Shuttle.Replace("B: { stock: 20 }", "B: { stock: 1000000000 }"));
        var plan = Optimal.Build(network).Solve();
        var trial = new Trial(plan.Model);
        plan.Values.CopyTo(trial.Values, 0);
        trial.SetStock("A", 3, 0.001);
        var (row, amount) = Assert.Single(new Plan(plan.Model, trial.Values, plan.Bound, gapAsked: 1).BrokenRules);
        Assert.Equal("stock_balance[A,3]", row.ToString());
        Assert.Equal(0.001, amount, 1e-9);
    }

    [Fact]
    public void Profit_above_the_bound_is_never_optimal()
    {
        var plan = Optimal.Build(Scratch.Network(Shuttle)).Solve();
        var aboveBound = new Plan(plan.Model, plan.Values, bound: 210, gapAsked: 1);
        Assert.Equal((true, false), (aboveBound.IsAboveBound, aboveBound.IsOptimal));
    }

    [Theory]
    [MemberData(nameof(Solvers))]
    public void A_search_that_is_stopped_does_not_say_that_there_is_no_plan(SolverKind solver)
    {
        var model = Continuous.Build(ThisProject.Load(Repository.Case("pacific-10-priced-cheap-moves")));
        var cancelled = new SolveOptions { Solver = solver, Cancellation = new CancellationToken(canceled: true) };
        var late = new SolveOptions { Solver = solver, TimeLimit = TimeSpan.Zero };
        Assert.All([cancelled, late], options => Assert.False(Assert.Throws<NoPlanException>(() => model.Solve(options)).IsInfeasible));
    }

    [Fact]
    public void The_search_for_a_conflict_obeys_the_time_limit_and_cancellation()
    {
        var model = Optimal.Build(Scratch.Network(Shuttle.Replace("stock: 20", "stock: 0") + "rules: { min_service: { share: 1 } }"));
        Assert.NotNull(new Solvers.ConflictFinder(model, new()).Find());
        Assert.Null(new Solvers.ConflictFinder(model, new() { TimeLimit = TimeSpan.Zero }).Find());
        Assert.Null(new Solvers.ConflictFinder(model, new() { Cancellation = new CancellationToken(canceled: true) }).Find());
    }

    private static double ProfitOf(ToolRun run) => (double)JsonNode.Parse(run.Output)["profit"];

    private ToolRun Solve(string members, string yaml, params string[] more)
    {
        var part = members.Contains("pricing.") ? "(Pricing pricing)" : "(Flows flows)";
        var rule = scratch.Write("Mine.cs", $"[Rule] public partial class Mine{part} {{\n{members}\n}}");
        return ToolRun.Of(["solve", scratch.Write("a.yaml", yaml), "--rules", rule, "--json", .. more]);
    }
}
