using System.Text.Json.Nodes;
using OcrsDsl.Scenarios;
using Xunit.Abstractions;

namespace OcrsDsl.Tests;

public sealed class FitTests(ITestOutputHelper output) : ReaderTest
{
    private static readonly Dictionary<string, MadeUpHistory> Histories = new()
    {
        ["constant elasticity"] = new(),
        ["straight line"] = new() { IsStraight = true },
        ["fixed line"] = new()
        {
            IsStraight = true,
            MindsPeakPrices = true,
            Weeks = 50,
            Volume = 200,
        },
        ["lasting errors"] = new() { Persistence = 0.7 },
        ["three short lanes"] = new() { Lanes = 3, Weeks = 16 },
        ["thin lanes"] = new() { Volume = 2.5, OwnMoves = 0.15 },
        ["scattered prices"] = new() { Scatter = 0.12 },
    };

    [Theory]
    [InlineData("constant elasticity", 0.6)]
    [InlineData("straight line", 0.6)]
    [InlineData("fixed line", 0.8)]
    [InlineData("lasting errors", 0.8)]
    [InlineData("three short lanes", 2)]
    [InlineData("thin lanes", 2)]
    [InlineData("scattered prices", 1.2)]
    public void The_interval_covers_the_truth_in_ninety_seeds_of_a_hundred_and_is_of_use(string kind, double widest)
    {
        var fits = Enumerable.Range(1, 100).Select(seed => Fit(Histories[kind], seed).Elasticity).ToList();
        var covered = fits.Count(fit => fit.Low <= 1.5 && fit.High >= 1.5);
        var width = fits.Average(fit => fit.High - fit.Low);
        output.WriteLine($"{kind}: {covered} covered, mean estimate {fits.Average(fit => fit.Estimate):F2}, mean width {width:F2}");
        Assert.InRange(covered, 90, 100);
        Assert.InRange(width, 0, widest);
    }

    [Fact]
    public void Two_lanes_without_noise_give_the_elasticity_by_hand()
    {
        // Every other week, A>B doubles its price and keeps a quarter of its demand. Week 3 is a peak on both lanes.
        int[] peaks = [1, 1, 3, 1, 1, 1];
        var rows = peaks.Select(
            (peak, week) =>
                $"A,B,{week + 1},{peak * (week % 2 == 0 ? 40 : 10)},{peak * (100 << (week % 2))}\nB,A,{week + 1},{peak * 7},{peak * 50}\n"
        );
        Files.Write("bookings.csv", "From,To,Week,Qty,Rate\n" + string.Concat(rows));
        Assert.Equal(2, PriceResponse.Fit(Save(MadeUpHistory.Scenario), ThisProject.Rules).Elasticity.Estimate, precision: 1);
    }

    [Fact]
    public void Lanes_that_differ_are_told_apart()
    {
        var history = new MadeUpHistory
        {
            Weeks = 104,
            Lanes = 4,
            Elasticity = lane => lane % 2 == 0 ? 1 : 2.5,
        };
        var lanes = Enumerable.Range(1, 20).SelectMany(seed => Fit(history, seed).Lanes).ToList();
        double TruthOf(LaneElasticity lane) => lane.Origin is "A" or "C" ? 1 : 2.5;
        Assert.Equal(80, lanes.Count);
        Assert.InRange(lanes.Count(lane => lane.Elasticity.Low <= TruthOf(lane) && lane.Elasticity.High >= TruthOf(lane)), 72, 80);
        Assert.InRange(lanes.Average(lane => Math.Abs(lane.Elasticity.Estimate - TruthOf(lane))), 0, 0.25);
    }

    [Theory]
    [InlineData(8, 0, 0, "prices move by 0.")]
    [InlineData(8, 0, 0.1, "from booking to booking")]
    [InlineData(1, 0.1, 0, "two lanes or more")]
    public void Too_little_variation_is_refused(int lanes, double ownMoves, double scatter, string words)
    {
        Files.Write(
            "bookings.csv",
            new MadeUpHistory
            {
                Lanes = lanes,
                OwnMoves = ownMoves,
                Scatter = scatter,
            }.Csv(1)
        );
        var run = ToolRun.Of("fit", Save(MadeUpHistory.Scenario), "--out", Files["child.yaml"]);
        Assert.Equal((2, "", false), (run.Status, run.Output, File.Exists(Files["child.yaml"])));
        Assert.Matches($@"\(7,\d+\): error OCRS0165: .*{words}", run.Errors);
    }

    [Fact]
    public void A_scenario_with_no_prices_paid_is_told_what_to_add() =>
        Assert.Contains("price: Rate", Assert.Throws<ScenarioException>(() => PriceResponse.Fit(Save(Valid), ThisProject.Rules)).Message);

    [Theory]
    [InlineData("")]
    [InlineData("\ntypes: { dry: { market: { elasticity: 9 } } }")]
    public void The_child_uses_the_estimate_from_any_folder_and_never_replaces_an_input(string more)
    {
        Files.Write("bookings.csv", new MadeUpHistory().Csv(1));
        var parent = Save(MadeUpHistory.Scenario + more);
        var printed = JsonNode.Parse(ToolRun.Printed("fit", parent, "--json", "--out", Files["fitted/child.yaml"]));

        var lane = ReadFile(Files["fitted/child.yaml"]).Require().OfEachType[0].Lanes[0];
        Assert.Equal((double)printed["elasticity"]["estimate"], lane.GoingPrice[0] / lane.Headroom[0], precision: 9);
        Assert.Equal(2, ToolRun.Of("fit", parent, "--out", parent).Status);
    }

    [Fact]
    public void Demand_that_rises_with_price_gives_no_child()
    {
        Files.Write("bookings.csv", new MadeUpHistory { Elasticity = _ => -1 }.Csv(1));
        var run = ToolRun.Of("fit", Save(MadeUpHistory.Scenario), "--out", Files["child.yaml"]);
        Assert.Equal(2, run.Status);
        Assert.Contains("more demand", run.Output);
    }

    private PriceResponse Fit(MadeUpHistory history, int seed)
    {
        Files.Write("bookings.csv", history.Csv(seed));
        return PriceResponse.Fit(Save(MadeUpHistory.Scenario), ThisProject.Rules);
    }
}
