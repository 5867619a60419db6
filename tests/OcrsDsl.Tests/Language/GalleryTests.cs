using System.Text.Json.Nodes;

namespace OcrsDsl.Tests;

// Each scenario works its profit out by hand, in its first lines.
public class GalleryTests
{
    public static readonly TheoryData<string, string, double> Rules = new()
    {
        { "LeasingIn", "leasing-in", 204 },
        { "RepairDelay", "repair-delay", 300 },
        { "Backlog", "backlog", 140 },
        { "Discounting", "discounting", 246.4 },
        { "SailingDays", "sailing-days", 260 },
        { "VolumeTiers", "volume-tiers", 355 },
        { "CarbonCap", "carbon-cap", 292 },
    };

    private static string File(string name) => Repository.File("examples/gallery/" + name);

    private static string[] Command(string command, string rule, string scenario, params string[] more) =>
        [command, File(scenario + ".scenario.yaml"), "--rules", File(rule + ".cs"), .. more];

    private static JsonNode Plan(string[] command)
    {
        var run = ToolRun.Of([.. command, "--json"]);
        Assert.Equal((0, ""), (run.Status, run.Errors));
        return JsonNode.Parse(run.Output);
    }

    [Theory]
    [MemberData(nameof(Rules))]
    public Task A_rule_earns_what_was_worked_by_hand_and_its_model_reads_as_reviewed(string rule, string scenario, double profit)
    {
        var plan = Plan(Command("solve", rule, scenario));
        Assert.Equal("optimal", (string)plan["status"]);
        Assert.Equal(profit, (double)plan["profit"], 1e-6);
        return Verify(ToolRun.Printed(Command("export", rule, scenario))).UseDirectory("Snapshots").UseFileName("Gallery." + rule);
    }

    // In these scenarios demand comes as forecast, so planning again each period loses nothing.
    [Theory]
    [MemberData(nameof(Rules))]
    public void A_rule_needs_no_code_to_be_simulated(string rule, string scenario, double profit)
    {
        var plan = Plan(Command("simulate", rule, scenario, "--method", "rolling", "--replay"));
        Assert.Equal(profit, (double)plan["profit"], 1e-6);
        Assert.Empty(plan["broken_rules"].AsArray());
    }

    [Fact]
    public Task A_formulation_in_a_rule_file_is_named_by_its_model()
    {
        var plan = Plan(Command("solve", "FixedQuantity", "fixed-quantity", "--model", "fixed_quantity"));
        Assert.Equal(("fixed_quantity", "optimal"), ((string)plan["model"], (string)plan["status"]));
        Assert.Equal(320, (double)plan["profit"], 1e-6);
        Assert.Equal("A", (string)plan["decisions"]["lot"][0]["port"]);
        Assert.Equal(10, (double)plan["decisions"]["lot"][0]["value"], 1e-6);
        Assert.Empty(plan["levels"].AsArray());

        var model = ToolRun.Printed(Command("export", "FixedQuantity", "fixed-quantity", "--model", "fixed_quantity"));
        return Verify(model).UseDirectory("Snapshots").UseFileName("Gallery.FixedQuantity");
    }

    [Fact]
    public void Money_that_replaces_the_papers_is_reported_in_its_place()
    {
        var plan = Plan(Command("solve", "Discounting", "discounting"));
        Assert.Equal(295.2, (double)plan["revenue"], 1e-6);
        Assert.Equal(48.8, (double)plan["repositioning_cost"], 1e-6);
        Assert.Equal(0, (double)plan["other_costs"]);
    }

    [Fact]
    public void A_diff_names_additions_and_replacements_by_family()
    {
        string Diff(string rule, string scenario) =>
            ToolRun.Of("diff", File("shuttle.yaml"), File(scenario + ".scenario.yaml"), "--rules", File(rule + ".cs")).Output;

        var replaced = Diff("Discounting", "discounting");
        Assert.Contains("+ discounting.discounted_revenue: replaces pricing.rental_revenue", replaced);
        Assert.Contains("objective discounted_revenue: 4 added", replaced);
        Assert.Contains("objective rental_revenue: 4 of 4 removed", replaced);

        var added = Diff("LeasingIn", "leasing-in");
        Assert.Contains("+ leasing_in.leased: adds to flows.other_arrivals", added);
        Assert.Contains("constraint stock_balance: 8 of 8 changed", added);
    }
}
