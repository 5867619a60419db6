using System.Text.Json.Nodes;
using OcrsDsl.Models;
using OcrsDsl.Planning;
using OcrsDsl.Scenarios;

namespace OcrsDsl.Tests;

/// <summary>What is trained and scored says no more than is so.</summary>
public sealed class ExperimentTests : IDisposable
{
    private const string Drawn = """
        periods: 8
        price_sensitivity: 0
        repositioning_weight: 0.2
        ports: { A: { stock: 14 }, B: { stock: 20 } }
        sailing_time: 1
        cost: 10
        demand: { mean: { A: { B: 10 }, B: { A: 4 } }, stddev: { A: { B: 4 }, B: { A: 2 } } }
        prices: { A: { B: 10 }, B: { A: 3 } }

        """;

    private const string Typed = """
        periods: 4
        seasons: { low: 1, high: 3 }
        ports: [A, B]
        sailing_time: 1
        cost: 10
        market: { price: [10, 20], headroom: 10 }
        types:
          short: { ports: { A: { stock: 30 } }, demand: { mean: { A: { B: [2, 2, 9, 9] } }, stddev: { A: { B: 1 } } } }
          long: { teu: 2, ports: { B: { stock: 8 } }, demand: { mean: { B: { A: 3 } }, stddev: { B: { A: 1 } } } }

        """;

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    private static Score ScoreOf(params double[] profits)
    {
        Run[] runs = [.. profits.Select(profit => new Run(Run.Planned) { Profit = profit }), new(Run.Infeasible)];
        return new("method", runs, runs);
    }

    [Fact]
    public void A_draws_result_does_not_depend_on_the_other_test_draws()
    {
        double FirstProfit(int testDraws)
        {
            var experiment = new Experiment
            {
                TrainingDraws = 3,
                TestDraws = testDraws,
                Methods = ["rolling"],
            };
            return new Comparison(Scratch.Network(Drawn), experiment, 1, default).Test()["rolling"][0].Profit;
        }

        Assert.Equal(FirstProfit(2), FirstProfit(6));
    }

    [Fact]
    public void The_table_and_the_page_show_over_how_many_runs_each_mean_is()
    {
        var path = scratch.Write("thin.yaml", Drawn + "rules: { min_service: { share: 0.9 } }");
        string[] command = ["simulate", path, "--method", "rolling"];
        var rolling = JsonNode.Parse(ToolRun.Printed([.. command, "--json"]))["methods"][1];
        var planned = 30 - (int)rolling["infeasible_runs"];
        Assert.InRange(planned, 1, 29);

        var table = ToolRun.Printed([.. command, "--out", scratch["out"]]);
        Assert.Matches($@"(?m)^rolling .* {planned} of 30$", table);
        Assert.Contains("The rows are not over the same runs", table);
        Assert.Contains($"{planned} of 30", File.ReadAllText(scratch["out/report.html"]));
    }

    [Fact]
    public void Percentiles_lie_on_a_straight_line_between_the_runs_that_have_a_plan()
    {
        var score = ScoreOf(50, 10, 30, 20, 140);
        Assert.Equal([14, 30, 104], new[] { 10, 50, 90 }.Select(percent => Math.Round(score.ProfitPercentile(percent).Value, 9)));
        Assert.Equal(7, ScoreOf(7).ProfitPercentile(90));
        Assert.Null(ScoreOf().ProfitPercentile(50));
    }

    // A must order up to 500, which no fleet of 34 can fill.
    [Fact]
    public void A_method_that_could_not_be_trained_says_so_and_is_not_called_infeasible()
    {
        var path = scratch.Write("a.yaml", Drawn + "policy: { reorder_point: { A: 400, B: 0 }, order_up_to: { A: 500, B: 0 } }");
        var run = ToolRun.Of("simulate", path, "--method", "reorder", "--runs", "2", "--training", "2", "--json");
        var reorder = JsonNode.Parse(run.Output)["methods"][1];
        Assert.Equal((2, 0), ((int)reorder["untrained_runs"], (int)reorder["infeasible_runs"]));
        Assert.Contains("reorder could not be trained", run.Errors);
    }

    [Fact]
    public void Training_that_stops_far_from_its_bound_is_reported()
    {
        var hard = Scratch.Network(Samples.Case("pacific-10-priced-cheap-moves"));
        var lanes = hard.Lanes.Select(lane => lane.Data with { Mean = lane.Data.Series.Average() });
        var network = hard.With(hard.Scenario with { Lanes = [.. lanes] }).WithoutSeries();
        var training = new Training(network, new() { TrainingDraws = 1 }, new() { Effort = 1e-9 }, 1);
        var gap = Continuous.Build(Draws.Training(network, 1, 0)).Solve(new() { Effort = 1e-9 }).Gap;

        training.Of(Continuous.Formulation);
        Assert.InRange(gap, ScoreCautions.WideGap, double.PositiveInfinity);
        Assert.Equal(["continuous"], training.WideGaps.Keys);
        Assert.Contains(
            "Training continuous stopped far from its bound",
            ScoreCautions.Of([], training.Failed, training.WideGaps, isStudy: true).Single()
        );

        var inSimulation = ScoreCautions.Of([], training.Failed, training.WideGaps, isStudy: false).Single();
        Assert.Contains("Only the method reorder does. Choose another with --method", inSimulation);
        Assert.DoesNotContain("effort", inSimulation);
    }

    [Fact]
    public void Draws_follow_the_mean_of_each_period_and_differ_by_type()
    {
        var drawn = Draws.Test(Scratch.Network(Typed), 5, 0).OfType("short");
        double[] means = [2, 2, 9, 9];
        var expected = means.Select((mean, i) => Math.Max(0, mean + Draws.Normal(5, 0, "A", "B", i + 1, "short")));
        Assert.Equal(expected, drawn.Lane("A", "B").Data.Series);
        Assert.NotEqual(Draws.Normal(5, 0, "A", "B", 1, "short"), Draws.Normal(5, 0, "A", "B", 1, "long"));
    }

    [Fact]
    public void A_study_carries_types_and_seasons_into_its_tables_its_saved_cells_and_its_trained_children()
    {
        scratch.Write("typed.yaml", Typed);
        var study = scratch.Write("a.study.yaml", "base: typed.yaml\ntraining_draws: 2\ntest_draws: 2");
        ToolRun.Printed("study", study, "--out", scratch["out"]);

        var prices = File.ReadAllLines(scratch["out/prices.csv"]);
        Assert.Equal("origin,destination,price,cap,type,season", prices[0]);
        Assert.Equal(["20,short,low", "30,short,high", "20,long,low", "30,long,high"], prices.Skip(1).Select(row => row.Split(',', 4)[3]));

        var child = ThisProject.Load(scratch["out/trained/base/continuous.yaml"]);
        Assert.Equal([30, 8], child.Layers.Select(layer => Math.Round(layer.Fleet, 6)));
        Assert.Equal(double.Parse(prices[2].Split(',')[2], null), child.OfType("short").Lane("A", "B").Data.PriceIn(1).Value, 1e-6);
        Assert.All(child.Layers.SelectMany(layer => layer.Ports), port => Assert.NotNull(port.OrderUpTo));

        var saved = Directory.GetFiles(scratch["out/cells"]).Single();
        var writtenAt = File.GetLastWriteTimeUtc(saved);
        ToolRun.Printed("study", study, "--out", scratch["out"]);
        Assert.Equal(writtenAt, File.GetLastWriteTimeUtc(saved));
    }

    // Of 10 hires a period, 6 are back after the rental time of 2 and 3 a period later.
    [Fact]
    public void The_warm_state_has_late_returns_under_way()
    {
        var network = Scratch.Network(Samples.Tiny);
        var state = new SteadyState(
            [0, 0],
            [
                [6, 3],
                [0],
            ],
            [0, 0]
        );
        Assert.Equal([9, 9, 3], state.ArrivalsAt(network.Port("B")).Select(arrival => arrival.Containers));
    }
}
