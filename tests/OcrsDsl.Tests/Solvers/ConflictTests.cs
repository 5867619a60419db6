using OcrsDsl.Models;
using OcrsDsl.Planning;
using OcrsDsl.Solvers;

namespace OcrsDsl.Tests;

public class ConflictTests
{
    private static string Explained(Formulation formulation, string scenario)
    {
        var failure = Assert.Throws<NoPlanException>(() => formulation.Build(Scratch.Network(scenario)).Solve());
        Assert.True(failure.IsInfeasible);
        return failure.Message;
    }

    // 50 a period must be served for three periods from 120 containers.
    [Fact]
    public void A_shortage_is_named_by_port_and_period_with_its_size()
    {
        var message = Explained(
            Optimal.Formulation,
            Samples.OneLane.Replace("stock: 1000", "stock: 120") + "prices: 5\nrules: { min_service: { share: 1 } }"
        );
        Assert.Contains("they miss by 30:", message);
        Assert.Contains("opens_with[A]: opening_stock[A] = 120", message);
        Assert.Contains("serves_its_share[A>B,3]: rented[A>B,3] >= 50", message);
        Assert.Contains("stock_balance for A in periods 1 to 3", message);
        Assert.DoesNotContain("[B", message);
    }

    [Theory]
    [InlineData("rules: { price_limits: { floor: 7, ceiling: 6 } }", "miss by 1:", "above_floor[A>B]: price[A>B] >= 7")]
    [InlineData("rules: { price_limits: { floor: 12 } }", "miss by 2:", "price <= 10 for A>B")]
    [InlineData("prices: 5\nrules: { price_limits: { floor: 5.5 } }", "miss by 0.5:", "above_floor[A>B]")]
    public void Limits_that_cross_are_named(string more, string size, string row)
    {
        var message = Explained(Optimal.Formulation, Samples.OneLane + more);
        Assert.Contains(size, message);
        Assert.Contains(row, message);
    }

    // The demand at the price is 66.7, all of which must be served in whole containers.
    [Fact]
    public void A_conflict_that_only_whole_numbers_cause_is_small_too()
    {
        var message = Explained(
            Optimal.Formulation,
            Samples.OneLane + "prices: 3.33\nrules: { min_service: { share: 1 }, whole_containers: {} }"
        );
        Assert.Contains("miss by 0.3:", message);
        Assert.Equal(2, message.Split('\n').Count(line => line.Contains("rented[A>B,1]")));
        Assert.DoesNotContain("stock", message);
    }

    [Fact]
    public void No_row_of_a_conflict_can_be_left_out()
    {
        var model = Periodic.Build(Scratch.Network(Samples.Case("two-ports-infeasible")).WithPrices(_ => 1));
        var rows = new ConflictFinder(model, new()).Find().Rows;
        Outcome Without(int spared)
        {
            using var program = new LinearProgram(
                LinearProblem.Of(model.Rows, model.Columns, new double[model.Columns.Count], 0, omits: row =>
                    row == spared || !rows.Contains(row)
                ),
                new(new(), 0)
            );
            return program.Solve();
        }

        Assert.Equal(Outcome.Infeasible, Without(-1));
        Assert.All(rows, row => Assert.Equal(Outcome.Optimal, Without(row)));
    }
}
