using System.Text.Json.Nodes;
using OcrsDsl.Models;

namespace OcrsDsl.Tests;

public sealed class SharedDecisionTests : IDisposable
{
    // Each type earns 100 with no empties. An empty adds 8, and up to 10 of each type are wanted in each of three periods.
    private const string TwoTypes = """
        periods: 4
        price_sensitivity: 0
        repositioning_weight: 0.2
        ports: [A, B]
        groups: { all: { ports: [A, B], penalty: 0 } }
        sailing_time: 1
        cost: 10
        types:
          short:
            ports: { A: { stock: 10 }, B: { stock: 10 } }
            demand: { mean: { A: { B: 10 } }, series: { A: { B: [10, 10, 10, 10] } } }
            prices: { A: { B: 10 } }
          long:
            teu: 2
            ports: { A: { stock: 10 }, B: { stock: 10 } }
            demand: { mean: { A: { B: 10 } }, series: { A: { B: [10, 10, 10, 10] } } }
            prices: { A: { B: 10 } }

        """;

    private const string Hired = "[Variable(Whole = true, AtMost = 1, Shared = true)] public partial Variable Hired();\n";
    private const string Fee = "[Cost(Shared = true)] Linear Fee() => 50 * Hired();\n";

    // 20 TEU a period take 10 short and 5 long.
    private const string Fits = "[Constraint] Relation Fits(Lane l, Period t) => Teu(flows.Repositioned(l, t)) <= 10 + 10 * Hired();\n";
    private const double WithCharter = 200 + (3 * 15 * 8) - 50;
    private const double WithoutCharter = 200 + (3 * 10 * 8);

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    private static Model Corridors(int fee) =>
        Optimal.Build(
            Scratch.Network(
                TwoTypes + $"rules: {{ shared_charter: {{ corridors: {{ west: {{ lanes: [B>A], cap: 10, extra: 10, fee: {fee} }} }} }} }}"
            )
        );

    private static JsonNode JsonOf(ToolRun run)
    {
        Assert.True(run.Status == 0, run.Errors);
        return JsonNode.Parse(run.Output);
    }

    private ToolRun Run(string command, string members, params string[] options) =>
        RunOn(TwoTypes + "rules: { mine: {} }", command, members, options);

    private ToolRun RunOn(string yaml, string command, string members, params string[] options)
    {
        var rule = scratch.Write("Mine.cs", $"[Rule] public partial class Mine(Network network, Flows flows) {{\n{members}\n}}");
        return ToolRun.Of([command, scratch.Write("a.yaml", yaml), "--rules", rule, .. options]);
    }

    [Theory]
    [InlineData(50, WithCharter, 1)]
    [InlineData(121, WithoutCharter, 0)]
    public void One_charter_serves_all_types_and_is_paid_once(int fee, double profit, double chartered)
    {
        var plan = Corridors(fee).Solve();
        Assert.Equal(profit, plan.Profit, 1e-6);
        Assert.Equal(fee * chartered, plan.OtherCosts, 1e-6);
        Assert.Equal(chartered, plan.Chartered("west"), 1e-6);
        Assert.Equal(chartered, plan.OfType("long").Chartered("west"), 1e-6);
    }

    [Fact]
    public void It_is_one_column_and_one_row_of_money()
    {
        var lines = Corridors(50).ToText().Split('\n');
        Assert.Equal(
            "chartered[west]: 0 to 1, whole",
            Assert.Single(lines, line => line.StartsWith("chartered", StringComparison.Ordinal))
        );
        Assert.Equal("corridor_fee[west]: pay 50 chartered[west]", Assert.Single(lines, line => line.Contains("corridor_fee")));
        Assert.Contains(
            "within_corridor[west,1]: repositioned[B>A,short,1] + 2 repositioned[B>A,long,1] - 10 chartered[west] <= 10",
            lines
        );
    }

    [Fact]
    public void A_trial_sets_it_for_all_types()
    {
        var trial = new Trial(Corridors(50));
        var ofLong = trial.OfType("long").SetRepositioned("B", "A", 1, 12);
        Assert.Equal(14, ofLong.WithinCorridor("west", 1));
        trial.SetChartered("west", 1);
        Assert.Equal(4, ofLong.WithinCorridor("west", 1));
    }

    [Theory]
    [InlineData(Fee + "[Constraint] Relation Own(Lane l, Period t) => flows.Repositioned(l, t) <= 10 * Hired();", 200 + (60 * 8) - 50)]
    [InlineData(
        Fee + "[Constraint] Relation Own(Lane l, Period t) => If(flows.Repositioned(l, t) > 0).Then(Hired() == 1);",
        200 + (60 * 8) - 50
    )]
    [InlineData(Fee + "[Cost] Linear Spot(Lane l, Period t) => 3 * Max(0, flows.Repositioned(l, t) - 10 * Hired());", 200 + (60 * 8) - 50)]
    [InlineData("[Revenue(Shared = true)] Linear Grant() => 7 + 5 * Hired();", 200 + (60 * 8) + 12)]
    [InlineData("[Revenue(Shared = true)] Linear Grant() => Min(3, 5 * Hired());", 200 + (60 * 8) + 3)]
    public void It_may_stand_in_each_types_own_rows_and_in_a_shared_revenue(string members, double profit) =>
        Assert.Equal(profit, (double)JsonOf(Run("solve", Hired + members, "--json"))["profit"], 1e-6);

    [Fact]
    public void With_no_types_it_is_an_ordinary_variable()
    {
        var run = RunOn(
            Samples.OneLane + "prices: 5\nrules: { mine: {} }",
            "solve",
            Hired + "[Revenue(Shared = true)] Linear Grant() => 5 * Hired();",
            "--json"
        );
        Assert.Equal((3 * 50 * 5) + 5, (double)JsonOf(run)["profit"], 1e-6);
    }

    [Fact]
    public void Results_show_it_once_with_no_type_and_still_add_up()
    {
        var summary = Run("solve", Hired + Fits + Fee, "--out", scratch["with"]).Output;
        Assert.Matches(@"short +340\b.*\nlong +220\b.*\nshared by all +-50\b", summary);
        Assert.Equal(["decision,value", "hired,1"], File.ReadAllLines(scratch["with/decisions.csv"]));

        var plan = JsonNode.Parse(File.ReadAllText(scratch["with/plan.json"]));
        Assert.Equal("""[{"value":1}]""", plan["decisions"]["hired"].ToJsonString());
        var fee = Assert.Single(plan["money"].AsArray(), row => (string)row["name"] == "fee");
        Assert.Equal((null, -50), ((string)fee["type"], (double)fee["amount"]));

        Run("solve", Hired + Fits + Fee.Replace("50", "500"), "--out", scratch["without"]);
        var bridge = JsonOf(ToolRun.Of("compare", scratch["without/plan.json"], scratch["with/plan.json"], "--json"))["types"].AsArray();
        Assert.Equal([("long", 120), (null, -50)], bridge.Select(step => ((string)step["type"], Math.Round((double)step["change"], 6))));
    }

    [Fact]
    public void A_simulation_decides_it_once()
    {
        var plan = JsonOf(Run("simulate", Hired + Fits + Fee, "--method", "rolling", "--replay", "--json"));
        Assert.Equal(WithCharter, (double)plan["profit"], 1e-6);
        Assert.Single(plan["decisions"]["hired"].AsArray());
    }

    [Theory]
    [InlineData("[Variable(AtMost = 1)] public partial Variable Hired();\n" + Fits, "its own 'hired'. .*Variable.Shared = true")]
    [InlineData(Hired + "[Cost] Linear Fee() => 50 * Hired();", "once for each container type. .*Cost.Shared = true")]
    [InlineData(Hired + "[Revenue] Linear Fee() => Min(1, Hired());", "Revenue.Shared = true")]
    [InlineData(Hired + "[Cost] Linear Fee(Port p, Period t) => 50 * Hired() + 2 * flows.Stock(p, t);", "Cost.Shared = true")]
    [InlineData(Hired + "[Constraint] Relation Once() => AllTypes(Hired()) <= 1;", "Move it outside")]
    [InlineData(Hired + "[Constraint] Relation Once(Port p, Period t) => Max(Teu(flows.Stock(p, t)), Hired()) <= 1;", "a Max or Min must")]
    [InlineData(Hired + "[Cost(Shared = true)] Linear Fee(Port p, Period t) => 2 * flows.Stock(p, t);", "its own 'stock'")]
    public void What_would_be_counted_wrongly_is_refused_at_its_line(string members, string says)
    {
        var run = Run("solve", members);
        Assert.Equal(2, run.Status);
        Assert.Matches(@"Mine\.cs\(3,\d+\): error OCRS0301: .*" + says, run.Errors);
    }

    [Theory]
    [InlineData("[Variable(Shared = true, AtMost = nameof(Size))] public partial Variable V();", "same members, bounds")]
    [InlineData("[Variable(Shared = true, Where = nameof(IsBig))] public partial Variable V(); bool IsBig => Size() > 1;", "same members")]
    [InlineData(Hired + "[Cost(Shared = true)] Linear Fee() => Size() * Hired();", "must be the same in each")]
    [InlineData(Hired + "[Constraint] Relation Few(Port p, Period t) => Teu(flows.Stock(p, t)) <= Size() * Hired();", "the same limit")]
    public void What_is_shared_may_not_differ_by_type(string members, string says)
    {
        var yaml = TwoTypes + "    rules: { mine: { size: 2 } }\nrules: { mine: { size: 1 } }";
        var run = RunOn(yaml, "solve", "[Parameter] private partial double Size();\n" + members);
        Assert.Equal(2, run.Status);
        Assert.Matches(@"Mine\.cs\(\d,\d+\): error OCRS0301: .*" + says, run.Errors);
    }

    [Fact]
    public void A_variable_by_group_cannot_be_shared_by_types_with_other_groups()
    {
        var yaml = TwoTypes + "    groups: !replace { other: { ports: [A, B], penalty: 0 } }\nrules: { mine: {} }";
        var run = RunOn(yaml, "solve", "[Variable(Shared = true)] public partial Variable V(Group group);");
        Assert.Matches("error OCRS0301: 'v' is shared, .* same members", run.Errors);
    }
}
