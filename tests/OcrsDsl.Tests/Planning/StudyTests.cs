using System.Diagnostics;
using OcrsDsl.Models;
using OcrsDsl.Planning;
using OcrsDsl.Scenarios;

namespace OcrsDsl.Tests;

public sealed class StudyTests : IDisposable
{
    private const string Settings = "base: base.yaml\ntraining_draws: 2\ntest_draws: 3\neffort: 0.002\n";
    private const string Sweep =
        Settings + "axes:\n  repositioning_weight: [0.2, 0.4, 0.6]\n  fleet: { small: { ports: { A: { stock: 100 } } }, usual: {} }\n";

    private readonly Scratch scratch = new();

    public StudyTests() => scratch.Write("base.yaml", Samples.Uncertain);

    public void Dispose() => scratch.Dispose();

    private ToolRun Run(string study, string folder, params string[] more) =>
        ToolRun.Of(["study", scratch.Write("a.study.yaml", study), "--out", scratch[folder], .. more]);

    private string[] Summary(string folder) => File.ReadAllLines(scratch[folder + "/summary.csv"]);

    private string[] Cells(string folder) =>
        Directory.Exists(scratch[folder + "/cells"]) ? Directory.GetFiles(scratch[folder + "/cells"], "*.json") : [];

    [Fact]
    public void Results_do_not_depend_on_the_number_of_jobs()
    {
        Assert.Equal([0, 0], [Run(Sweep, "one", "--jobs", "1").Status, Run(Sweep, "three", "--jobs", "3").Status]);
        Assert.StartsWith(
            "repositioning_weight,fleet,method,profit,profit_ci95,revenue,repositioning_cost,penalty,repositioned,runs,infeasible_runs,max_gap",
            Summary("one")[0]
        );
        Assert.Equal(1 + (6 * 6), Summary("one").Length);
        Assert.All(["summary.csv", "prices.csv", "levels.csv", "runs.csv", "results.xlsx", "report.html"], name =>
            Assert.Equal(File.ReadAllBytes(scratch["one/" + name]), File.ReadAllBytes(scratch["three/" + name]))
        );
    }

    [Fact]
    public async Task A_study_killed_midway_and_resumed_gives_the_same_summary()
    {
        var study = Sweep.Replace("test_draws: 3", "test_draws: 12");
        Run(study, "whole");
        using (
            var process = Process.Start(
                "dotnet",
                [
                    Path.Combine(AppContext.BaseDirectory, "ocrs.dll"),
                    "study",
                    scratch["a.study.yaml"],
                    "--out",
                    scratch["killed"],
                    "--jobs",
                    "1",
                ]
            )
        )
        {
            while (Cells("killed").Length == 0 && !process.HasExited)
            {
                await Task.Delay(2);
            }

            process.Kill();
            await process.WaitForExitAsync();
        }

        var saved = Cells("killed").Length;
        Assert.InRange(saved, 1, 5);
        Assert.Contains($"{saved} of 6 cells are saved already", Run(study, "killed").Errors);
        Assert.Equal(File.ReadAllBytes(scratch["whole/summary.csv"]), File.ReadAllBytes(scratch["killed/summary.csv"]));
    }

    [Fact]
    public void A_rerun_redoes_only_cells_that_changed_or_are_damaged()
    {
        Run(Sweep, "out");
        var before = Summary("out");
        File.WriteAllText(Cells("out")[0], "{ \"format\": 1, \"finger");
        Assert.Contains("5 of 6 cells are saved", Run(Sweep, "out").Errors);
        Assert.Equal(before, Summary("out"));
        Assert.Contains("4 of 6 cells are saved", Run(Sweep.Replace("0.6]", "0.7]") + "name: Renamed", "out").Errors);
        Assert.DoesNotContain("saved", Run(Sweep + "seed: 2", "out", "--only", "fleet=small,repositioning_weight=0.20").Errors);
        Assert.Equal(1 + 6, Summary("out").Length);
    }

    [Fact]
    public void A_cell_saved_in_format_1_is_still_read_and_a_later_format_is_not_overwritten()
    {
        var saved = Directory.GetFiles(Repository.File("tests/OcrsDsl.Tests/Planning/SavedFormat1")).Single();
        var copy = scratch.Write("out/cells/" + Path.GetFileName(saved), File.ReadAllText(saved));
        Assert.Contains("1 of 1 cells are saved", Run(Settings, "out").Errors);
        Assert.Equal(1 + 6, Summary("out").Length);

        File.WriteAllText(copy, "{ \"format\": 2 }");
        Assert.Contains("OCRS0104", Run(Settings, "out").Errors);
        Assert.Equal("{ \"format\": 2 }", File.ReadAllText(copy));
    }

    [Fact]
    public void A_failed_cell_is_reported_and_the_rest_go_on()
    {
        var run = Run(Settings + "methods: [optimal]\naxes:\n  case: { bad: { rules: { price_limits: { floor: 99 } } }, good: {} }", "out");
        Assert.Equal(3, run.Status);
        Assert.Contains("The cell case=bad failed. No training draw has a plan.", run.Errors);
        Assert.Matches(@"^bad,optimal,,,,,,,0,0,", Summary("out")[1]);
        Assert.Matches(@"^good,optimal,\d", Summary("out")[2]);
    }

    // A's stock covers the mean demand that must be served, so about half of all draws have no plan.
    [Fact]
    public void Infeasible_runs_are_counted_and_kept_out_of_the_mean()
    {
        scratch.Write(
            "base.yaml",
            Samples
                .OneLane.Replace("stock: 1000", "stock: 150")
                .Replace("weight: 0", "weight: 1")
                .Replace("{ mean:", "{ stddev: { A: { B: 10 } }, mean:") + "prices: 5\nrules: { min_service: { share: 1 } }"
        );
        Assert.Equal(0, Run("base: base.yaml\nwarm_up: none\nmethods: [optimal, rolling]", "out").Status);
        var totals = Enumerable
            .Range(0, 30)
            .Select(draw => Enumerable.Range(1, 3).Sum(t => 50 + (5 * Draws.Normal(1, 2 * draw, "A", "B", t))))
            .ToList();
        foreach (var row in Summary("out").Skip(1).Select(line => line.Split(',')))
        {
            Assert.Equal((30, totals.Count(total => total > 150)), (Numbers.Parse(row[7]), Numbers.Parse(row[8])));
            Assert.Equal(5 * totals.Where(total => total <= 150).Average(), Numbers.Parse(row[1]).Value, 1e-6);
        }
    }

    [Fact]
    public void Trained_prices_and_levels_solve_as_a_scenario()
    {
        Run(Settings, "out");
        var cold = ThisProject.Load(scratch["base.yaml"]);
        var trained = ThisProject.Load(scratch["out/trained/base/periodic.yaml"]);
        Assert.True(trained.Scenario.HasPrices && trained.Ports.All(port => port.OrderUpTo is not null));
        Assert.Equal(cold.Fleet, trained.Fleet, 1e-6);

        var run = File.ReadLines(scratch["out/runs.csv"])
            .Single(line => line.StartsWith("optimal,1,", StringComparison.Ordinal))
            .Split(',');
        Assert.Equal(Numbers.Parse(run[3]).Value, Optimal.Build(Draws.Test(trained, 1, 0)).Solve().Profit, 1e-6);
    }

    [Theory]
    [InlineData("flet=small", "Did you mean 'fleet'?")]
    [InlineData("fleet=huge", "It has: small, usual")]
    [InlineData("small", "needs AXIS=VALUE")]
    public void A_wrong_filter_says_what_there_is(string filter, string says)
    {
        var run = Run(Sweep, "out", "--only", filter);
        Assert.Equal(2, run.Status);
        Assert.Contains(says, run.Errors);
    }

    // Park and Moon (2025) give these for three cells. In the last, their prices were not optimal.
    [Theory]
    [InlineData("price_sensitivity=1,repositioning_weight=1,case=1", 25593, 0.975, 1.025)]
    [InlineData("price_sensitivity=1,repositioning_weight=0.25,case=4", 20718, 0.975, 1.025)]
    [InlineData("price_sensitivity=0.75,case=4", 14780, 1.06, 1.12)]
    public void Cells_of_the_published_study_meet_or_beat_its_profit(string filter, double published, double least, double most)
    {
        var study = new StudyReader(Repository.File("models/park-moon-2025.study.yaml"), []).Read();
        Assert.Equal(84, study.Cells.Count);
        var result = CellResult.Of(
            new(study.Only([filter]).Cells.Single().Scenario, []),
            study.Experiment with
            {
                Methods = ["optimal"],
            },
            "",
            default
        );
        Assert.InRange(result.ScoreOf("optimal").Profit.Value.Mean / published, least, most);
    }
}
