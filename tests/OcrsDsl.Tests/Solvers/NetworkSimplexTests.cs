using OcrsDsl.Models;
using OcrsDsl.Planning;
using OcrsDsl.Solvers;

namespace OcrsDsl.Tests;

/// <summary>The network simplex method agrees with HiGHS, from cold and after any change.</summary>
public class NetworkSimplexTests
{
    public static TheoryData<int> Seeds => RandomNetworks.Seeds(40);

    [Theory]
    [InlineData("", true)]
    [InlineData("rules: { vessel_capacity: { slots: 9 }, storage: { capacity: 40, cost: 1 }, min_service: { share: 0.1 } }", true)]
    [InlineData("rules: { trading: { buy_price: 3, buy_limit: 2, end_value: 1 } }", true)]
    [InlineData("rules: { returns: { shares: [0.5, 0.4] } }", false)]
    public void The_network_is_found_in_the_rows(string rules, bool isNetwork)
    {
        var problem = ProblemOf(Optimal.Build(Scratch.Network(Samples.TinyPriced + rules)));
        Assert.Equal(isNetwork, NetworkShape.SignsOf(problem) is not null);
    }

    [Fact]
    public void Rows_whose_signs_cannot_agree_are_no_network()
    {
        var network = ProblemOf(Optimal.Build(Scratch.Network(Samples.TinyPriced)));
        var triangle = network with { Profit = [1, 1, 1], RowLower = [0, 0, 0], Start = [0, 2, 4, 6], Row = [0, 1, 1, 2, 2, 0] };
        Assert.Null(NetworkShape.SignsOf(triangle with { Coefficient = [1, 1, 1, 1, 1, 1] }));
        Assert.Equal([1, -1, 1], NetworkShape.SignsOf(triangle with { Coefficient = [1, 1, 1, 1, 1, -1] }));
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void It_agrees_with_HiGHS_through_a_run_of_changes(int seed)
    {
        var random = new RandomNetworks(seed);
        var network = random.Next(random.Between(2, 7), random.Between(1, 9));
        var problem = ProblemOf(Optimal.Build(network.WithPrices(lane => lane.PriceCap * random.Between(1, 9) / 10)));
        using var ours = new LinearProgram(problem, new Budget(new(), problem.Columns));
        using var highs = new LinearProgram(problem, new Budget(new() { IgnoresNetworks = true }, problem.Columns));
        for (var round = 0; round < 12; round++)
        {
            var changed = round == 0 ? problem : Changed(problem, random);
            Adopt(ours, changed);
            Adopt(highs, changed);
            var outcome = highs.Solve();
            Assert.Equal(outcome, ours.Solve());
            Assert.Equal((true, false), (ours.IsNetwork, highs.IsNetwork));
            if (outcome == Outcome.Optimal)
            {
                Assert.Equal(highs.Profit, ours.Profit, 1e-6);
                Assert.Equal(ours.Profit, BoundFrom(ours.Duals, changed), 1e-6);
            }
        }
    }

    [Fact]
    public void A_search_large_enough_for_several_threads_gives_the_same_plan_each_time()
    {
        var network = new RandomNetworks(3).Next(ports: 40, periods: 34);
        string Solve() => Optimal.Build(network).Solve(new() { Gap = 0.01 }).ToJson();
        Assert.Equal(Solve(), Solve());
    }

    // The rentals that whole containers allow are tried at every price at which some period's demand is whole.
    [Fact]
    public void Whole_containers_are_priced_exactly()
    {
        double[] demand = [7, 12, 5];
        var prices = demand.SelectMany(wanted => Enumerable.Range(0, (int)wanted).Select(units => 10 * (1 - (units / wanted))));
        var best = prices.Max(price => price * demand.Sum(wanted => Math.Floor((wanted * (1 - (price / 10))) + 1e-9)));

        var yaml = Samples.OneLane.Replace("mean: { A: { B: 100 } }", "series: { A: { B: [7, 12, 5] } }");
        var plan = Optimal.Build(Scratch.Network(yaml + "rules: { whole_containers: {} }")).Solve();
        Assert.Equal(best, plan.Profit, 1e-6);
        Assert.Equal(best, plan.Bound, 1e-6);
    }

    [Fact]
    public void Whole_containers_at_free_prices_are_proved_on_an_uneven_network()
    {
        var network = Scratch.Network(Samples.Case("uneven", "rules: { whole_containers: {} }"));
        var plan = Optimal.Build(network).Solve();
        Assert.True(plan.IsOptimal);
        Replay.Check(network.Scenario, plan.ToJson());
    }

    private static LinearProblem ProblemOf(Model model) => LinearProblem.Of(model, new Objective(model));

    private static LinearProblem Changed(LinearProblem problem, RandomNetworks random)
    {
        var changed = problem.WithOwnProfitsAndBounds() with { RowLower = [.. problem.RowLower], RowUpper = [.. problem.RowUpper] };
        for (var change = 0; change < 4; change++)
        {
            var column = random.Between(0, problem.Columns - 1);
            changed.Profit[column] = random.Between(-50, 50) / 10.0;
            changed.Lower[column] = random.Between(0, 2) == 0 ? random.Between(0, 300) / 10.0 : 0;
            changed.Upper[column] = changed.Lower[column] + random.Between(0, 20);

            var row = random.Between(0, problem.Rows - 1);
            var shift = random.Between(-5, 20);
            changed.RowLower[row] += shift;
            changed.RowUpper[row] += shift;
        }

        return changed;
    }

    private static void Adopt(LinearProgram program, LinearProblem problem)
    {
        program.Adopt(problem);
        for (var row = 0; row < problem.Rows; row++)
        {
            program.SetRowBounds(row, problem.RowLower[row], problem.RowUpper[row]);
        }
    }

    // Only the best duals give a bound that meets the profit.
    private static double BoundFrom(double[] duals, LinearProblem problem)
    {
        static double Most(double rate, double lower, double upper) => Math.Abs(rate) < 1e-9 ? 0 : rate * (rate > 0 ? upper : lower);

        var ofRows = duals.Select((dual, row) => Most(dual, problem.RowLower[row], problem.RowUpper[row]));
        var ofColumns = problem.Lower.Select((lower, column) => Most(problem.ReducedProfit(column, duals), lower, problem.Upper[column]));
        return problem.Constant + ofRows.Sum() + ofColumns.Sum();
    }
}
