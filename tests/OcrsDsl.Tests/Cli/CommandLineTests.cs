using System.Globalization;

namespace OcrsDsl.Tests;

public sealed class CommandLineTests : IDisposable
{
    private const string Limit = """
        [Rule]
        public partial class RentalLimit(Flows flows)
        {
            [Parameter(Unit = "container")]
            private partial double Most(Port port);

            [Constraint]
            private Relation FewRentals(Port port, Period t) => Sum(port.Outbound, lane => flows.Rented(lane, t)) <= Most(port);
        }
        """;

    private readonly Scratch scratch = new();

    public static TheoryData<string> Commands =>
        ["solve", "compare", "quote", "check", "fit", "show", "init", "schema", "export", "diff", "simulate", "study"];

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("optimal")]
    [InlineData("continuous")]
    public Task The_summary_reads_as_reviewed(string model) =>
        Verify(
                ToolRun.Printed(
                    "solve",
                    scratch.Write("tiny.yaml", Samples.TinyPriced + "policy: { order_up_to: { A: 32 }, reorder_point: { A: 25 } }"),
                    "--model",
                    model
                )
            )
            .UseDirectory("Snapshots")
            .UseFileName($"summary-{model}");

    [Theory]
    [MemberData(nameof(Commands))]
    public void Every_command_has_help_with_examples(string command)
    {
        Assert.Contains($"Examples:\n  ocrs {command}", ToolRun.Printed(command, "--help"));
        Assert.Contains($"\n  ocrs {command}", ToolRun.Printed("--help"));
    }

    [Fact]
    public void The_version_is_printed() => Assert.Matches(@"^\d+\.\d+\.\d+\n$", ToolRun.Printed("--version"));

    [Theory]
    [InlineData("", "See 'ocrs --help'")]
    [InlineData("solv x", "'solv'")]
    [InlineData("solve", "See 'ocrs solve --help'")]
    [InlineData("solve missing.yaml", "missing.yaml(1,1): error OCRS0101")]
    [InlineData("solve FILE --gap 0,01", "with a point for decimals")]
    [InlineData("solve FILE --gap 5", "from 0 to 1")]
    [InlineData("solve FILE --gap", "--gap")]
    [InlineData("solve FILE --model best", "periodic")]
    [InlineData("solve FILE --seed 1", "error OCRS0111: --seed draws demand")]
    [InlineData("simulate FILE", "needs a 'mean' above 0")]
    [InlineData("study FILE", "--out")]
    public void Bad_usage_exits_with_2_and_says_why(string line, string says)
    {
        var run = ToolRun.Of([
            .. line.Split(' ', StringSplitOptions.RemoveEmptyEntries)
                .Select(word => word == "FILE" ? scratch.Write("tiny.yaml", Samples.Tiny) : word),
        ]);
        Assert.Equal((2, ""), (run.Status, run.Output));
        Assert.Contains(says, run.Errors);
    }

    [Fact]
    public void Infeasible_exits_with_3_and_stopped_with_4()
    {
        Assert.Equal(3, ToolRun.Of("solve", Repository.Case("two-ports-infeasible"), "--model", "periodic").Status);
        foreach (
            var stopped in new[]
            {
                ToolRun.Of("solve", Repository.Case("uneven-priced"), "--model", "continuous", "--time-limit", "0"),
                ToolRun.Of(["solve", Repository.Case("uneven")], false, new(canceled: true)),
            }
        )
        {
            Assert.Equal((4, ""), (stopped.Status, stopped.Output));
            Assert.DoesNotContain("feasible", stopped.Errors);
        }
    }

    [Fact]
    public void Piped_output_has_no_progress_or_colour_and_is_the_same_in_every_locale()
    {
        string[] arguments = ["solve", Repository.Case("uneven"), "--gap", "0.01", "--out", scratch["out"]];
        var usual = ToolRun.Of(arguments);
        var report = File.ReadAllText(scratch["out/report.html"]);
        var original = CultureInfo.CurrentCulture;
        Assert.DoesNotMatch("[\r\u001b]", usual.Output + usual.Errors);
        try
        {
            foreach (var culture in new[] { "de-DE", "tr-TR" })
            {
                CultureInfo.CurrentCulture = new(culture);
                Assert.Equal((usual, report), (ToolRun.Of(arguments), File.ReadAllText(scratch["out/report.html"])));
            }
        }
        finally
        {
            CultureInfo.CurrentCulture = original;
        }
    }

    // 20 a period sell at the price 8.
    [Fact]
    public void A_rule_file_offers_checked_keys_and_binds_the_plan()
    {
        var rule = scratch.Write("Limit.cs", Limit);
        var scenario = scratch.Write("limited.yaml", Samples.OneLane + "rules: { rental_limit: { most: 20 } }");
        Assert.Matches(@"profit +480\.00", ToolRun.Printed("solve", scenario, "--rules", rule));
        Assert.Contains("\"rental_limit\"", ToolRun.Printed("schema", "--rules", rule));

        // The file lies beside the scenario, but only the command line can have it compiled.
        Assert.Contains("OCRS0140", ToolRun.Of("solve", scenario).Errors);
    }

    [Theory]
    [InlineData("<= Most(port)", "<= port.Group.Penalty", "Limit.cs(8,57): error OCRS0203")]
    [InlineData("flows.Rented", "flows.Rentd", "Limit.cs(8,90): error CS1061")]
    [InlineData("Rented(lane, t)", "Rented(lane, t + 1)", "In few_rentals[A,3]: 'rented' is read in period 4")]
    public void A_mistake_in_a_rule_file_is_bad_input(string right, string wrong, string says)
    {
        var run = ToolRun.Of(
            "solve",
            scratch.Write("limited.yaml", Samples.OneLane + "rules: { rental_limit: { most: 20 } }"),
            "--rules",
            scratch.Write("Limit.cs", Limit.Replace(right, wrong))
        );
        Assert.Equal(2, run.Status);
        Assert.Contains(says, run.Errors);
    }
}
