using OcrsDsl.Models;
using OcrsDsl.Planning;

namespace OcrsDsl.Tests;

public class FormulationTests
{
    private static readonly SolveOptions Exactly = new() { Gap = 0 };

    private static Plan Solve(string scenario) => Optimal.Build(Scratch.Network(scenario)).Solve(Exactly);

    [Theory]
    [InlineData("uneven-priced", 1937.2748)]
    [InlineData("pacific-10-priced-cheap-moves", 20338.8009)]
    [InlineData("two-ports-one-way", 125)]
    public void The_printed_surplus_rows_give_the_same_optimum_as_the_built_in_ones(string name, double reference)
    {
        var network = ThisProject.Load(Repository.Case(name));
        var printed = AsPrinted.Build(network).Solve(Exactly);
        var builtIn = Optimal.Build(network).Solve(Exactly);
        Assert.Equal(builtIn.Profit, printed.Profit, 1e-4);
        Assert.Equal(reference, printed.Profit, 1e-3);
    }

    [Fact]
    public void A_compiled_scenario_and_its_file_give_identical_models()
    {
        var pacific = ThisProject.Load(Repository.File("models/trans-pacific.scenario.yaml"));
        Assert.Equal(Optimal.Build(pacific).ToText(), TransPacific.Optimal().ToText());
        Assert.Equal(Periodic.Build(pacific).ToText(), TransPacific.Periodic().ToText());
        Assert.Equal(
            Continuous.Build(ThisProject.Load(Repository.Case("uneven-given-levels"))).ToText(),
            UnevenGivenLevels.Continuous().ToText()
        );
        Assert.Equal(
            Optimal.Build(ThisProject.Load(Repository.Case("rule-vessel-capacity"))).ToText(),
            RuleVesselCapacity.Optimal().ToText()
        );
        Assert.Equal(Optimal.Build(ThisProject.Load(Repository.Case("rule-storage"))).ToText(), RuleStorage.Optimal().ToText());
        Assert.Equal(Optimal.Build(ThisProject.Load(Repository.Case("rule-min-service"))).ToText(), RuleMinService.Optimal().ToText());
    }

    // A round trip costs 0.5 * 2 to undo, so the best price is halfway between that and the cap of 2.
    [Fact]
    public void Typed_accessors_read_a_plan()
    {
        var plan = Solve(Samples.Case("two-ports-one-way"));
        Assert.Equal(
            [1.5, 25, 25, 0],
            new[] { plan.Price("A", "B"), plan.Rented("A", "B", 3), plan.Demand("A", "B", 3), plan.Surplus("B") }.Select(value =>
                Math.Round(value, 1)
            )
        );
    }

    [Fact]
    public void A_policy_with_no_prices_takes_them_from_the_optimal_model() =>
        Assert.Equal(
            TransPacific.Optimal().Solve().Price(TransPacific.Ports.NB, TransPacific.Ports.LA),
            TransPacific.Periodic().Solve().Price(TransPacific.Ports.NB, TransPacific.Ports.LA)
        );

    [Theory]
    [InlineData("", 750)]
    [InlineData("rules: { price_limits: { floor: 8 } }", 480)]
    [InlineData("rules: { price_limits: { ceiling: { A: { B: 3 } } } }", 630)]
    [InlineData("prices: 12", 0)]
    [InlineData("prices: 3.33\nrules: { whole_containers: {} }", 3 * 66 * 3.33)]
    [InlineData("rules: { storage: { cost: { A: 1 } } }", 3 * 45 * (5.5 - 1))] // Spare stock leaves at once, for free; a rental waits one period on average.
    [InlineData("rules: { overflow: { free: { A: 1000 } } }", 750)]
    public void Rules_give_the_profit_worked_by_hand(string rules, double profit) =>
        Assert.Equal(profit, Solve(Samples.OneLane + rules).Profit, 1e-3);

    // Serving all of the demand of 100 and 20 from 40 containers needs 120 (1 - 0.8 x/10) <= 40, so x >= 25/3.
    [Fact]
    public void Min_service_moves_a_free_price()
    {
        var scarce = Samples
            .OneLane.Replace("stock: 1000", "stock: 40")
            .Replace("mean: { A: { B: 100 } }", "series: { A: { B: [100, 20, 0] } }")
            .Replace("repositioning_weight: 0", "price_sensitivity: 0.8");
        Assert.Equal(40 * 25 / 3.0, Solve(scarce + "rules: { min_service: { share: 1 } }").Profit, 1e-3);
        Assert.True(
            Assert
                .Throws<NoPlanException>(() => Solve(scarce + "rules: { min_service: { share: 1 }, price_limits: { ceiling: 8 } }"))
                .IsInfeasible
        );
    }

    [Fact]
    public void Whole_containers_with_free_prices_are_whole_and_honestly_bounded()
    {
        var plan = Optimal.Build(Scratch.Network(Samples.Case("uneven", "rules: { whole_containers: {} }"))).Solve(new() { Effort = 0.05 });
        Replay.Check(plan);
        Assert.All(plan.Rentals.Concat(plan.Empties), flow => Assert.Equal(Math.Round(flow.Containers), flow.Containers));
        Assert.InRange(plan.Profit, 0.97 * 5945.0156, 5945.8255);
        Assert.Equal(plan.Gap <= 0.001, plan.IsOptimal);
    }

    [Fact]
    public void A_gap_in_a_summed_parameter_is_an_error_and_not_a_dropped_limit() =>
        Assert.Contains(
            "In light_enough[B,1]: A Sum reads a parameter",
            Assert.Throws<ModelException>(() => Solve(Samples.Tiny + "rules: { tonnage: { weight: { A: { B: 2 } } } }")).Message
        );

    [Fact]
    public void A_port_that_never_orders_shows_levels_of_zero()
    {
        var plan = Continuous.Build(ThisProject.Load(Repository.Case("two-ports-balanced"))).Solve();
        Assert.All(plan.Levels, level => Assert.Equal((0, 0), (level.ReorderPoint, level.OrderUpTo)));
    }
}
