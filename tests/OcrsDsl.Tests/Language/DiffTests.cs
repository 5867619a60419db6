namespace OcrsDsl.Tests;

public sealed class DiffTests : IDisposable
{
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void Rows_bounds_and_coefficients_are_reported_by_family()
    {
        var before = scratch.Write("before.yaml", Samples.Tiny + "rules: { storage: { capacity: { A: 99 } } }");
        var after = scratch.Write(
            "after.yaml",
            Samples.Tiny.Replace("B: { A: 8 }", "B: { A: 4 }") + "rules: { vessel_capacity: { slots: { A: { B: 9 } } } }"
        );
        var run = ToolRun.Of("diff", before, after);
        Assert.Equal(1, run.Status);
        Assert.Equal(
            """
            variable price: 1 of 1 changed
              ~ price[A>B]: the range was 0 to 8, now 0 to 4
            objective repositioning_cost: 2 of 4 changed
              ~ repositioning_cost[B>A,1]: repositioned[B>A,1] was 2, now 1
              ~ repositioning_cost[B>A,2]: repositioned[B>A,2] was 2, now 1
            constraint within_demand: 2 of 2 changed
              ~ within_demand[A>B,1]: price[A>B] was 1, now 2
              ~ within_demand[A>B,2]: price[A>B] was 3, now 6
            constraint empties_fit_on_board: 2 added
              + empties_fit_on_board[A>B,1]: repositioned[A>B,1] <= 9
              + empties_fit_on_board[A>B,2]: repositioned[A>B,2] <= 9
            constraint stock_fits_yard: 2 of 2 removed
              - stock_fits_yard[A,1]: stock[A,1] <= 99
              - stock_fits_yard[A,2]: stock[A,2] <= 99

            In all: 5 of 35 changed, 2 added, 2 of 35 removed.

            """,
            run.Output
        );
    }

    [Fact]
    public void A_saved_model_is_compared_with_its_own_formulation()
    {
        var scenario = scratch.Write("tiny.yaml", Samples.TinyPriced);
        var exported = ToolRun.Printed("export", scenario, "--model", "continuous");
        var asSavedOnWindows = "\uFEFF" + exported.Replace("\n", "\r\n");
        var saved = scratch.Write("saved.txt", asSavedOnWindows);
        Assert.Equal(0, ToolRun.Of("diff", saved, scenario).Status);
        Assert.Contains("constraint review: 4 added", ToolRun.Of("diff", saved, scenario, "--model", "periodic").Output);
    }

    [Theory]
    [InlineData(" = 30", "")]
    [InlineData("0 to 8", "0 to 8,5")]
    [InlineData("pay 3", "3")]
    public void A_damaged_line_of_a_saved_model_is_a_fault_and_not_a_difference(string whole, string damaged)
    {
        var scenario = scratch.Write("tiny.yaml", Samples.Tiny);
        var exported = ToolRun.Printed("export", scenario);
        var saved = scratch.Write("saved.txt", exported.Replace(whole, damaged));
        var run = ToolRun.Of("diff", saved, scenario);
        Assert.Equal(2, run.Status);
        Assert.Matches(@"saved\.txt\(\d\d,1\): error OCRS0102", run.Errors);
    }

    [Fact]
    public void A_change_to_thousands_of_rows_fits_a_screen()
    {
        var original = Repository.File("models/trans-pacific.scenario.yaml");
        var longer = scratch.Write("long.yaml", File.ReadAllText(original).Replace("periods: 30", "periods: 60"));
        var lines = ToolRun.Of("diff", original, longer).Output.Split('\n');
        Assert.InRange(lines.Length, 10, 35);
        Assert.All(lines, line => Assert.InRange(line.Length, 0, 150));
    }

    [Fact]
    public void The_order_of_ports_is_no_difference()
    {
        var reordered = Samples.OneLane.Replace("A: { stock: 1000 }, B: { stock: 0 }", "B: { stock: 0 }, A: { stock: 1000 }");
        var one = scratch.Write("one.yaml", Samples.OneLane);
        var other = scratch.Write("other.yaml", reordered);
        Assert.Equal(0, ToolRun.Of("diff", one, other).Status);
    }

    // With no sensitivity to price, each period's demand is the limit of one row.
    [Theory]
    [InlineData("2, 2, 2, 2, 2, 9", new[] { 1, 2, 6 }, "and 3 more like these")]
    [InlineData("2, 2, 2, 9, 2, 2", new[] { 1, 4, 6 }, "and 3 more like these")]
    [InlineData("2, 3, 3, 9, 2, 2", new[] { 1, 4, 6 }, "and 3 more, 2 of them unlike these")]
    public void A_family_shows_its_ends_and_its_rarest_change_and_counts_the_rest(string demand, int[] periodsShown, string rest)
    {
        var before = scratch.Write("before.yaml", WithSeries("1, 1, 1, 1, 1, 1"));
        var after = scratch.Write("after.yaml", WithSeries(demand));
        var output = ToolRun.Of("diff", before, after).Output;
        Assert.Equal(periodsShown, Enumerable.Range(1, 6).Where(t => output.Contains($"~ within_demand[A>B,{t}]")));
        Assert.Contains($"\n    {rest}; use --all\n", output);
        Assert.DoesNotContain("more", ToolRun.Of("diff", before, after, "--all").Output);

        static string WithSeries(string series) =>
            Samples
                .OneLane.Replace("periods: 3", "periods: 6\nprice_sensitivity: 0")
                .Replace("mean: { A: { B: 100", $"series: {{ A: {{ B: [{series}]");
    }

    [Fact]
    public void All_lists_every_piece_of_a_row()
    {
        var before = scratch.Write("before.txt", "# OcrsDsl model, format 1: optimal\nsubject to\nrow: a + b + c + d <= 1\n");
        var after = scratch.Write("after.txt", "# OcrsDsl model, format 1: optimal\nsubject to\nrow: 2 a + 2 b + 2 c + 7 d <= 1\n");
        Assert.Contains("c was 1, now 2; and 1 more", ToolRun.Of("diff", before, after).Output);
        Assert.Contains("c was 1, now 2; d was 1, now 7", ToolRun.Of("diff", before, after, "--all").Output);
    }

    [Fact]
    public void Models_that_are_the_same_come_with_a_note_of_what_was_not_compared()
    {
        var before = scratch.Write("before.yaml", Samples.TinyPriced);
        var after = scratch.Write("after.yaml", Samples.TinyPriced + "policy: { review_period: 2 }");
        var run = ToolRun.Of("diff", before, after);
        Assert.Equal((0, "The models are the same.\n"), (run.Status, run.Output));
        Assert.Matches("Only the optimal model was compared.*--model.*stddev", run.Errors);
        Assert.Equal(1, ToolRun.Of("diff", before, after, "--model", "periodic").Status);
    }

    [Fact]
    public void Two_versions_of_a_rule_get_one_error_that_says_how_to_compare_them()
    {
        const string Rule = "[Rule] public partial class Mine(Flows flows) { [Cost] Linear C(Port p, Period t) => 2 * flows.Stock(p, t); }";
        var scenario = scratch.Write("tiny.yaml", Samples.Tiny + "rules: { mine: {} }");
        var older = scratch.Write("Old.cs", Rule);
        var newer = scratch.Write("New.cs", Rule.Replace("2 *", "3 *"));

        var both = ToolRun.Of("diff", scenario, scenario, "--rules", older, "--rules", newer);
        Assert.Matches(@"^[^\n]*New\.cs\(1,29\): error OCRS0204: Mine is declared twice: here and in .*Old\.cs.*export.*\n$", both.Errors);

        var asScenarios = ToolRun.Of("diff", older, newer);
        Assert.Equal(2, asScenarios.Status);
        Assert.Matches("'Old.cs' is a rule file.*--rules.*export", asScenarios.Errors);
    }
}
