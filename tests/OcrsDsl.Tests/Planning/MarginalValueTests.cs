using OcrsDsl.Models;
using OcrsDsl.Planning;

namespace OcrsDsl.Tests;

public class MarginalValueTests
{
    [Theory]
    [InlineData("optimal", "uneven")]
    [InlineData("optimal", "rule-vessel-capacity")]
    [InlineData("periodic", "uneven-review-3")]
    public void One_more_container_is_worth_what_solving_a_larger_scenario_gains(string model, string name)
    {
        var plan = Catalogue.Shipped.Formulation(model).Build(ThisProject.Load(Repository.Case(name))).Solve();
        var priced = plan.Network.WithPrices(plan.PriceOn);
        var values = MarginalValues.Of(plan, new()).Containers;
        Assert.Equal(priced.Ports.Count, values.Count);
        foreach (var (port, value) in priced.Ports.Zip(values))
        {
            var larger = priced.With(
                priced.Scenario with
                {
                    Ports = [.. priced.Ports.Select(each => each.Data with { Stock = each.Stock + (each == port ? 1 : 0) })],
                }
            );
            Assert.Equal(plan.Model.Formulation.Build(larger).Solve().Profit - plan.Profit, value.Gain.Value, 1e-5);
            Assert.InRange(value.Gain.Value, double.MinValue, value.Dual + 1e-6);
        }
    }

    // Nobody wants the empties, so each one fewer that must sail saves its cost of 1. Half of one is all that the second can give.
    [Fact]
    public void A_floor_on_one_variable_is_worth_what_it_costs_to_keep()
    {
        var network = Scratch.Network(
            """
            periods: 2
            repositioning_weight: 0.1
            ports: { A: { stock: 50 }, B: { stock: 50 } }
            cost: 10
            sailing_time: 1
            demand: { mean: { A: { B: 5 } } }
            prices: 4
            rules: { committed_moves: { containers: { B: { A: [7, 0.5] } } }, vessel_capacity: { slots: 20 } }
            """
        );
        var limits = MarginalValues.Of(Optimal.Build(network).Solve(), new()).Limits;
        Assert.Equal(
            [("committed_sail[B>A,1]", 1, 1), ("committed_sail[B>A,2]", 1, 0.5)],
            limits.Select(limit => (limit.Row.ToString(), Math.Round(limit.Dual, 7), Math.Round(limit.Gain.Value, 7)))
        );
    }

    // A has nothing, so each empty from B earns the price 4 less its cost of 1; only the first sailing arrives in time.
    [Fact]
    public void One_more_slot_is_worth_its_dual_away_from_a_corner()
    {
        var plan = Optimal
            .Build(
                Scratch.Network(
                    """
                    periods: 2
                    repositioning_weight: 0.1
                    ports: { A: { stock: 0 }, B: { stock: 500 } }
                    groups: { all: { ports: [A, B], penalty: 0 } }
                    cost: 10
                    sailing_time: 1
                    demand: { mean: { A: { B: 100 } } }
                    prices: 4
                    rules: { vessel_capacity: { slots: 20 } }
                    """
                )
            )
            .Solve();
        var values = MarginalValues.Of(plan, new());
        var slot = Assert.Single(values.Limits);
        Assert.Equal(
            ("empties_fit_on_board[B>A,1]", 3, 3),
            (slot.Row.ToString(), Math.Round(slot.Dual, 7), Math.Round(slot.Gain.Value, 7))
        );
        Assert.Equal([4, 0], values.Containers.Select(value => Math.Round(value.Dual, 7)));
    }
}
