using OcrsDsl.Generated;
using OcrsDsl.Models;
using OcrsDsl.Solvers;

namespace OcrsDsl.Tests;

/// <summary>
/// Rules as developers write them. With none on, A rents 100 (1 - x/10) in each of three periods at a price of x, out of 1,000.
/// </summary>
public class UserRuleTests
{
    private const string Priced = Samples.OneLane + "prices: 5\n";

    private const string Source = """
        [Rule] public partial class Filtered(Network network, Flows flows)
        {
            [Parameter] private partial double Weight(Lane lane);
            [Constraint] Relation Light(Period t) =>
                Sum(network.Lanes.Where(lane => Weight(lane) > 0), lane => Weight(lane) * flows.Rented(lane, t)) <= 20;
        }

        [Rule] public partial class Fallback(Flows flows)
        {
            [Parameter(Optional = true)] private partial double Winter(Lane lane);
            [Parameter(Default = double.PositiveInfinity)] private partial double Usual(Lane lane);
            [Constraint] Relation Few(Lane lane, Period t) =>
                flows.Rented(lane, t) <= (double.IsNaN(Winter(lane)) ? Usual(lane) : Winter(lane));
        }

        [Rule] public partial class Handling(Flows flows)
        {
            [Parameter] private partial double Lift(Port port);
            [Cost] Linear Lifts(Lane lane, Period t) => (Lift(lane.Origin) + Lift(lane.Destination)) * flows.Rented(lane, t);
        }

        [Rule] public partial class CappedCharge(Flows flows)
        {
            [Cost] Linear Charge(Port port, Period t) => 2 * Min(Max(flows.Stock(port, t) - 880, 0), 30);
        }

        [Rule] public partial class SmallSurplus(Flows flows)
        {
            [Constraint] Relation Slows(Lane lane, Period t) =>
                If(Max(flows.Stock(lane.Origin, t - 1) - 900, 0) <= 60).Then(flows.Rented(lane, t) <= 10);
        }

        [Rule] public partial class Endless(Flows flows)
        {
            Linear SoFar(Lane lane, Period t) => SoFar(lane, t - 1) + flows.Rented(lane, t);
            [Constraint] Relation Total(Lane lane, Period t) => SoFar(lane, t) <= 10;
        }

        [Rule] public partial class LowLevels(Ordering ordering)
        {
            [Constraint] Relation Low(Port port) => ordering.OrderUpTo(port) <= 900;
        }

        [Rule] public partial class Rebate(Flows flows, Pricing pricing)
        {
            [Cost] Quadratic? Refund(Lane lane, Period t) =>
                lane.HasDemand ? 0.5 * pricing.Price(lane) * Max(flows.Rented(lane, t) - 20, 0) : null;
        }

        [Rule] public partial class NoMiddle(Pricing pricing)
        {
            [Constraint] Relation Steps(Lane lane) => If(pricing.Price(lane) > 3).Then(pricing.Price(lane) >= 6);
        }
        """;

    private static readonly IReadOnlyList<PartType> Rules = CompileRules();

    private static IReadOnlyList<PartType> CompileRules()
    {
        var assembly = new Compiler(("Rules.cs", Source)).Load();
        var rules = assembly.GetType("ThisProject").GetProperty("Rules");
        return (IReadOnlyList<PartType>)rules.GetValue(null);
    }

    private static Network With(string rule, string scenario = Priced)
    {
        using var scratch = new Scratch();
        return Network.Load(scratch.Write("a.yaml", $"{scenario}rules: {{ {rule} }}"), Rules);
    }

    [Theory]
    [InlineData("filtered: { weight: { A: { B: 2 } } }", 3 * 10 * 5)]
    [InlineData("fallback: { usual: 30 }", 3 * 30 * 5)]
    [InlineData("fallback: { usual: 30, winter: { A: { B: 4 } } }", 3 * 4 * 5)]
    [InlineData("fallback: {}", 3 * 50 * 5)]
    public void A_row_stays_when_it_only_looked_at_a_missing_value(string rule, double profit) =>
        Assert.Equal(profit, Optimal.Build(With(rule)).Solve().Profit, 1e-6);

    [Fact]
    public void A_term_with_only_some_of_a_table_is_an_error()
    {
        var fault = Assert.Throws<ModelException>(() => Optimal.Build(With("handling: { lift: { A: 1 } }")));
        Assert.Contains("In lifts[A>B,1]: 'lift' has a value for only some", fault.Message);
    }

    // With no empties, A's stock runs 950, 900, 850, which is charged for 30, 20 and 0.
    [Fact]
    public void A_Max_inside_a_Min_takes_its_bounds_from_its_operands()
    {
        var model = Optimal.Build(With("capped_charge: {}, vessel_capacity: { slots: 0 }"));
        Assert.Equal(750 - 100, model.Solve(new() { Gap = 0 }).Profit, 1e-4);
    }

    // Once stock is down to 960, only 10 may leave. Best: stop just short of that, then rent 50, then 10.
    [Fact]
    public void A_Max_inside_an_If_takes_its_bounds_from_its_operands() =>
        Assert.Equal(5 * (39.999 + 50 + 10), Optimal.Build(With("small_surplus: {}")).Solve(new() { Gap = 0 }).Profit, 1e-4);

    [Fact]
    public void Endless_recursion_over_periods_is_an_error_and_not_a_crash() =>
        Assert.Contains("calls itself", Assert.Throws<ModelException>(() => Optimal.Build(With("endless: {}"))).Message);

    [Fact]
    public void A_rule_on_levels_is_left_out_of_the_solve_that_sets_the_prices()
    {
        var plan = Continuous.Build(With("low_levels: {}", Samples.OneLane)).Solve();
        Assert.Equal(5, plan.Price("A", "B"), 1e-6);
        Assert.Contains("low[A]", plan.Model.ToText());
    }

    // With y = 100 - 10x, a period earns x (y/2 + 10) = x (60 - 5x), which peaks at x = 6 with 180.
    [Fact]
    public void A_product_with_a_Max_gets_a_good_plan_before_any_branching()
    {
        var model = Optimal.Build(With("rebate: {}", Samples.OneLane));
        var best = new Incumbent(model, new(model), new());
        new LocalSearch(model, LinearProblem.Of(model, new(model)), new(model), best, new(new(), 0)).Run();
        Assert.InRange(best.Profit, 0.98 * 540, 540 + 1e-6);
    }

    // The best price, 5, is forbidden. At 3 a period earns 210, and at 6 it earns 240.
    [Fact]
    public void A_price_that_an_If_forbids_gives_way_to_the_best_that_is_left() =>
        Assert.InRange(Optimal.Build(With("no_middle: {}", Samples.OneLane)).Solve().Profit, 0.999 * 720, 720 + 1e-4);

    [Fact]
    public void A_trial_refuses_a_value_that_is_not_a_number() =>
        Assert.Throws<ArgumentOutOfRangeException>(() => new Trial(Optimal.Build(With("fallback: {}"))).SetRented("A", "B", 1, double.NaN));
}
