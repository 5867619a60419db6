using System.Diagnostics;
using System.Text.Json;
using OcrsDsl.Planning;
using OcrsDsl.Scenarios;

namespace OcrsDsl.Tests;

/// <summary>What keeps a user from losing a file or being misled by a result.</summary>
public sealed class SafeguardTests : IDisposable
{
    private const string Brief = "base: base.yaml\ntraining_draws: 2\ntest_draws: 2\neffort: 0.002\n";

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    private ToolRun Study(string scenario, string more)
    {
        scratch.Write("base.yaml", scenario);
        return ToolRun.Of("study", scratch.Write("a.study.yaml", Brief + more), "--out", scratch["out"]);
    }

    [Fact]
    public void Only_the_result_reaches_standard_output()
    {
        var rule = scratch.Write(
            "Noisy.cs",
            """
            [Rule]
            public partial class Noisy(Flows flows)
            {
                [System.Runtime.InteropServices.DllImport("libc")]
                private static extern int puts(string line);

                [Constraint]
                private Relation Talks(Port port)
                {
                    Console.WriteLine("managed noise");
                    return flows.OpeningStock(port) >= Math.Min(0, OperatingSystem.IsWindows() ? 0 : puts("native noise"));
                }
            }
            """
        );
        string[] arguments =
        [
            typeof(Cli.Tool).Assembly.Location,
            "solve",
            scratch.Write("a.yaml", Samples.OneLane + "rules: { noisy: {} }"),
            "--rules",
            rule,
            "--json",
        ];
        using var tool = Process.Start(
            new ProcessStartInfo("dotnet", arguments) { RedirectStandardOutput = true, RedirectStandardError = true }
        );
        Assert.Equal(750, JsonDocument.Parse(tool.StandardOutput.ReadToEnd()).RootElement.GetProperty("profit").GetDouble(), 1e-3);
        Assert.Contains("managed noise", tool.StandardError.ReadToEnd());
    }

    [Theory]
    [InlineData("solve")]
    [InlineData("simulate")]
    [InlineData("study")]
    public void Results_never_replace_a_table_that_they_were_read_from(string command)
    {
        const string Prices = "from,to,price,note\nA,B,5,agreed in May\n";
        scratch.Write("prices.csv", Prices);
        var scenario = scratch.Write("base.yaml", Samples.OneLane + "prices: prices.csv");
        var study = scratch.Write("a.study.yaml", Brief);
        var run = ToolRun.Of(command, command == "study" ? study : scenario, "--out", Path.Combine(scratch.Folder, "."));
        Assert.Equal((2, Prices, false), (run.Status, File.ReadAllText(scratch["prices.csv"]), File.Exists(scratch["summary.csv"])));
        Assert.Contains("which they were read from", run.Errors);
    }

    [Fact]
    public void The_folder_for_results_is_neither_blank_nor_a_file()
    {
        var path = scratch.Write("a.yaml", Samples.OneLane);
        Assert.Contains("it is empty", ToolRun.Of("solve", path, "--out", "").Errors);
        Assert.Contains("it is a file", ToolRun.Of("solve", path, "--out", path).Errors);
    }

    [Fact]
    public void A_study_and_a_scenario_are_told_apart_in_one_line()
    {
        Assert.Matches("^[^\n]*Run it with 'ocrs study'[^\n]*\n$", ToolRun.Of("solve", scratch.Write("a.yaml", Brief)).Errors);
        Assert.Matches(
            "^[^\n]*Run it with 'ocrs solve'[^\n]*\n$",
            ToolRun.Of("study", scratch.Write("b.yaml", Samples.OneLane), "--out", scratch["out"]).Errors
        );
    }

    // No port can hold 5,000 of a fleet of 260.
    [Fact]
    public void Levels_that_no_draw_can_meet_count_as_infeasible()
    {
        Assert.Contains(
            "periodic was infeasible in 2 of 2 runs",
            Study(Samples.Uncertain + "policy: { order_up_to: 5000 }", "methods: [periodic]").Errors
        );
        Assert.Equal("2,2", string.Join(",", File.ReadAllLines(scratch["out/summary.csv"])[1].Split(',')[7..9]));
    }

    [Fact]
    public void A_study_warns_of_broken_rules_and_of_an_axis_that_changes_nothing()
    {
        // The method rents no faster than its training mean, and a draw above that mean then goes unserved.
        var scenario =
            Samples.OneLane.Replace("{ mean:", "{ stddev: { A: { B: 30 } }, mean:") + "prices: 5\nrules: { min_service: { share: 1 } }";
        var errors = Study(scenario, "methods: [planned-flow]\nwarm_up: none\naxes: { fleet.periods_of_demand: [1, 2] }").Errors;
        Assert.Contains("planned-flow breaks serves_its_share", errors);
        Assert.Contains("fleet.periods_of_demand=2 has the same inputs as fleet.periods_of_demand=1", errors);
    }

    [Fact]
    public void Containers_that_arrive_after_the_horizon_stay_late_through_the_warm_up()
    {
        var cold = Scratch.Network(Samples.OneLane + "in_transit: [{ to: A, arrives: 50, containers: 700 }]");
        var warm = WarmStart.From(
            cold,
            new(
                [300, 200],
                [
                    [0],
                    [0],
                ],
                [0, 0]
            ),
            WarmUp.FleetConserving
        );
        Assert.Equal([600, 400], warm.Ports.Select(port => port.Stock));
        Assert.Equal([new("A", 50, 700)], warm.InTransit);
    }

    [Fact]
    public void A_bound_says_which_plans_it_covers()
    {
        Assert.Contains(
            "no plan under this policy at these prices earns",
            ToolRun.Printed("solve", scratch.Write("a.yaml", Samples.TinyPriced), "--model", "periodic")
        );

        // Demand is twice what training saw, and planned-flow rents no faster than it did then.
        string[] replay =
        [
            "simulate",
            scratch.Write(
                "b.yaml",
                Samples.OneLane.Replace("{ mean:", "{ series: { A: { B: 200 } }, mean:") + "prices: 5\nrules: { min_service: { share: 1 } }"
            ),
            "--replay",
            "--method",
            "planned-flow",
        ];
        Assert.Contains("no plan at these prices that keeps the rules earns", ToolRun.Printed(replay));
        Assert.Equal(
            "serves_its_share",
            JsonDocument.Parse(ToolRun.Printed([.. replay, "--json"])).RootElement.GetProperty("broken_rules")[0].GetString()
        );
    }

    [Fact]
    public void Draws_that_cannot_vary_get_a_warning() =>
        Assert.Contains("every draw is the mean", ToolRun.Of("solve", scratch.Write("a.yaml", Samples.OneLane), "--seed", "3").Errors);

    [Fact]
    public void Small_money_keeps_its_digits() =>
        Assert.Matches(
            @"(?s)profit +0\.0075\n.* 0\.000050",
            ToolRun.Printed("solve", scratch.Write("a.yaml", Samples.OneLane.Replace("cost: 10", "cost: 0.0001")))
        );
}
