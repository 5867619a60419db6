using System.Text.Json.Nodes;

namespace OcrsDsl.Tests;

public sealed class RuleFileTests : IDisposable
{
    // A earns 100 alone, and each of up to 20 empties from B adds 8: 260.
    private const string Network = """
        periods: 3
        price_sensitivity: 0
        repositioning_weight: 0.2
        ports: { A: { stock: 10 }, B: { stock: 20 } }
        groups: { all: { ports: [A, B], penalty: 0 } }
        sailing_time: 1
        cost: 10
        demand: { mean: { A: { B: 10 } } }
        prices: { A: { B: 10 } }

        """;

    private const string Quota = """
        [Parameter] private partial double Allowance(Port port);
        [Parameter] private partial double Extra(Port port);
        [Constraint] Relation Within(Port p, Period t) => Sum(p.Outbound, l => flows.Repositioned(l, t)) <= Allowance(p) + Extra(p);
        """;

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    private string Rule(string members) => scratch.Write("Mine.cs", $"[Rule] public partial class Mine(Flows flows) {{\n{members}\n}}");

    private ToolRun Solve(string members, string rules = "rules: { mine: {} }") =>
        ToolRun.Of("solve", scratch.Write("a.yaml", Network + rules), "--rules", Rule(members), "--json");

    private static double ProfitOf(ToolRun run) => (double)JsonNode.Parse(run.Output)["profit"];

    [Theory]
    [InlineData("bool paid;\n[Cost] Linear Fee(Port p) { var fee = paid ? 0.0 : 50; paid = true; return fee; }")]
    [InlineData("double left = 8;\n[Constraint] Relation Fee(Lane l, Period t) => flows.Repositioned(l, t) <= (left -= 1);")]
    [InlineData("readonly HashSet<Port> seen = [];\n[Cost] Linear Fee(Port p) => seen.Add(p) ? 50.0 : 0.0;")]
    [InlineData("static class Till { public static int Count; }\n[Cost] Linear Fee() => Interlocked.Increment(ref Till.Count);")]
    [InlineData("\n[Cost] Linear Fee() => Random.Shared.NextDouble();")]
    public void State_that_changes_a_row_is_refused_at_the_declaration(string members)
    {
        var run = Solve(members.Replace("Interlocked", "System.Threading.Interlocked"));
        Assert.Equal((2, ""), (run.Status, run.Output));
        Assert.Matches(@"Mine\.cs\(3,\d+\): error OCRS0302: 'fee' gives other rows", run.Errors);
    }

    [Fact]
    public void A_cache_that_changes_no_row_is_allowed()
    {
        var run = Solve("readonly Dictionary<Port, double> fees = [];\n[Cost] Linear Fee(Port p) { fees.TryAdd(p, 25); return fees[p]; }");
        Assert.Equal(210, ProfitOf(run), 1e-6);
    }

    [Theory]
    [InlineData("{ allowance: { A: 4, B: 4 }, extra: { A: 3 } }")]
    [InlineData("{ allowance: 4, extra: { A: 3 } }")]
    public void A_row_left_out_for_one_of_two_parameters_gets_a_warning(string values)
    {
        var run = Solve(Quota, $"rules: {{ mine: {values} }}");
        Assert.Matches(@"Mine\.cs\(4,\d+\): warning OCRS0303: 'within' is left out for B, .* 'allowance' but not 'extra'", run.Errors);
        Assert.Equal(260, ProfitOf(run), 1e-6);
    }

    [Fact]
    public void A_port_with_neither_parameter_stays_unbound_in_silence() =>
        Assert.Equal("", Solve(Quota, "rules: { mine: { allowance: { A: 4 }, extra: { A: 3 } } }").Errors);

    [Theory]
    [InlineData("flows.Repositioned(l, t) >= 0 && flows.Repositioned(l, t) <= 4", "Write & to require both")]
    [InlineData("flows.Repositioned(l, t) >= 9 || flows.Repositioned(l, t) <= 4", "Write If(")]
    [InlineData("0 <= flows.Repositioned(l, t) <= 4", "Join two relations with &")]
    [InlineData("l.Origin.Outbound.Sum(k => flows.Repositioned(k, t)) <= 4", "Write Sum(set, item => ...)")]
    [InlineData("l.Origin.Outbound.Select(k => flows.Repositioned(k, t)).Sum() <= 4", "Write Sum(set, item => ...)")]
    [InlineData("Math.Max(flows.Rented(l, t), flows.Repositioned(l, t)) <= 4", "Write Max(a, b)")]
    [InlineData("Math.Abs(flows.Rented(l, t) - flows.Repositioned(l, t)) <= 4", "Write Max(a, -a)")]
    [InlineData("1 / 2 * l.Cost * flows.Repositioned(l, t) <= 4", "Write '1 / 2.0'")]
    [InlineData("flows.Repositioned(l, t) <= 3 * (1 / 2)", "Write '1 / 2.0'")]
    public void A_habit_that_cannot_work_is_the_only_error_and_says_what_to_write(string body, string remedy)
    {
        var run = Solve($"[Constraint] Relation C(Lane l, Period t) => {body};");
        Assert.Equal(2, run.Status);
        var error = Assert.Single(run.Errors.TrimEnd().Split('\n'));
        Assert.Matches(@"Mine\.cs\(2,\d+\): error OCRS0210", error);
        Assert.Contains(remedy, error);
    }

    [Theory]
    [InlineData("flows.Repositioned(l, t) <= l.Origin.Outbound.Count / 2", true)]
    [InlineData("flows.Repositioned(l, t) <= (int)(l.Origin.Outbound.Count / 2)", false)]
    [InlineData("flows.Repositioned(l, t - l.SailingTime / 2) <= 40 / 2", false)]
    [InlineData("t.Number / 2 == 1 ? flows.Repositioned(l, t) <= 4 : null", false)]
    public void A_division_of_whole_numbers_is_doubted_only_where_it_becomes_a_fraction(string body, bool isDoubted)
    {
        var run = Solve($"[Constraint] Relation? C(Lane l, Period t) => {body};");
        Assert.Equal(0, run.Status);
        Assert.Equal(isDoubted, run.Errors.Contains("warning OCRS0211", StringComparison.Ordinal));
    }

    [Fact]
    public void An_exception_in_a_body_is_reported_at_its_line()
    {
        var run = Solve(
            """
            static readonly double[] Limits = [4, 4, 4];
            [Constraint] Relation InSeason(Lane l, Period t)
            {
                var limit = Limits[t.Number];
                return flows.Repositioned(l, t) <= limit;
            }
            """
        );
        Assert.Equal(2, run.Status);
        Assert.Matches(@"Mine\.cs\(5,\d+\): error OCRS0301: In in_season\[A>B,3\]: Index was outside", run.Errors);
    }

    [Fact]
    public void A_rule_that_is_never_switched_on_gets_a_warning()
    {
        var run = Solve(Quota, rules: "");
        Assert.Matches(@"Mine\.cs\(2,\d+\): warning OCRS0304: .*'rules: \{ mine: \{ allowance: \.\.\., extra: \.\.\. \} \}'", run.Errors);
        Assert.Equal(260, ProfitOf(run), 1e-6);
    }

    [Fact]
    public void Check_takes_a_rule_file_as_one()
    {
        Assert.Contains("Mine.cs: no errors", ToolRun.Printed("check", Rule(Quota)));
        Assert.Contains("error OCRS0206", ToolRun.Of("check", Rule("[Constraint] bool C() => true;")).Errors);
    }

    [Fact]
    public void A_rules_public_variables_are_the_plans_decisions()
    {
        // A contract for 10 rentals a period, at 6 each: 260 - 60.
        var run = Solve(
            """
            [Variable] public partial Variable ContractSize(Lane lane);
            [Variable] private partial Variable Hidden();
            [Constraint] Relation Within(Lane l, Period t) => flows.Rented(l, t) <= ContractSize(l);
            [Cost] Linear Fee(Lane l) => 6 * ContractSize(l) + Hidden();
            """
        );
        Assert.Equal(200, ProfitOf(run), 1e-6);
        Assert.Equal("""{"contract_size":[{"from":"A","to":"B","value":10}]}""", JsonNode.Parse(run.Output)["decisions"].ToJsonString());
    }

    [Fact]
    public void An_own_rule_is_used_in_place_of_a_newer_shipped_one_of_its_name()
    {
        var rule = scratch.Write("Own.cs", "[Rule] public partial class SafetyStock { [Cost] Linear Flat() => 7; }");
        var run = ToolRun.Of("solve", scratch.Write("a.yaml", Network + "rules: { safety_stock: {} }"), "--rules", rule, "--json");
        Assert.Equal(253, ProfitOf(run), 1e-6);
    }

    [Fact]
    public void Two_rules_that_replace_one_thing_are_both_named()
    {
        const string Replacement = """[Replaces(typeof(Pricing), "WithinDemand")] Relation? Free{0}() => null;""";
        var rules = scratch.Write(
            "Two.cs",
            $"[Rule] partial class One {{ {Replacement.Replace("{0}", "1")} }}\n[Rule] partial class Two {{ {Replacement.Replace("{0}", "2")} }}"
        );
        var run = ToolRun.Of("solve", scratch.Write("a.yaml", Network + "rules: { one: {}, two: {} }"), "--rules", rules);
        Assert.Matches(@"Two\.cs\(2,\d+\): error OCRS0301: Both 'one' and 'two' replace 'within_demand' of 'pricing'", run.Errors);
    }

    [Fact]
    public void An_addition_that_reads_its_own_target_is_refused()
    {
        var run = Solve("[AddsTo(typeof(Flows), nameof(Flows.OnHire))] Linear More(Lane l, Period t) => flows.OnHire(l, t);");
        Assert.Matches(@"Mine\.cs\(2,\d+\): error OCRS0301: 'more' reads 'on_hire'", run.Errors);
    }

    [Theory]
    [InlineData("5", false)]
    [InlineData("{ A: { B: 5 }, B: { A: 5 } }", true)]
    public void One_value_for_all_lanes_raises_no_warning_where_there_is_nothing_to_decide(string damages, bool warns)
    {
        const string Promise = """
            [Parameter] private partial double Volume(Lane lane);
            [Parameter] private partial double Damages(Lane lane);
            [Cost] Linear Short(Lane l, Period t) => Damages(l) * Max(0, Volume(l) - flows.Rented(l, t));
            """;
        var run = Solve(Promise, $"rules: {{ mine: {{ volume: {{ A: {{ B: 12 }} }}, damages: {damages} }} }}");
        Assert.Equal(warns, run.Errors.Contains("OCRS0303"));
        Assert.Equal(260 - (3 * 2 * 5), ProfitOf(run), 1e-6);
    }

    [Theory]
    [InlineData("double")]
    [InlineData("IReadOnlyList<Port>")]
    public void A_key_that_is_not_optional_is_asked_for_in_a_whole_sentence(string kind) =>
        Assert.EndsWith("lacks 'taxed'. Add it.\n", Solve($"[Parameter] private partial {kind} Taxed();").Errors);

    [Fact]
    public void An_unknown_rule_gets_a_hint_of_the_option() =>
        Assert.Matches("OCRS0140: .* with --rules", ToolRun.Of("solve", scratch.Write("a.yaml", Network + "rules: { mine: {} }")).Errors);

    [Theory]
    [InlineData("2 * s + 5 - 3 * flows.Stock(p, t - 1) + s", "3 stock[A,1] - 3 opening_stock[A] + 5")]
    [InlineData("Max(s - 1, 0) - Teu(s)", "Max(stock[A,1] - 1, 0) - Teu(stock[A,1])")]
    [InlineData("s * (s + 1) + 2", "(stock[A,1])*(stock[A,1] + 1) + 2")]
    [InlineData("s + 1 <= 4 & Whole(s)", "stock[A,1] <= 3 & Whole(stock[A,1])")]
    [InlineData("If(s < 2).Then(s == 0).Else(s >= 9)", "If(stock[A,1] < 2).Then(stock[A,1] = 0).Else(stock[A,1] >= 9)")]
    public void An_expression_prints_as_algebra(string expression, string printed)
    {
        var run = Solve(
            $"[Constraint] Relation C(Port p, Period t) {{ var s = flows.Stock(p, t); throw new Exception(\"\" + (object)({expression})); }}"
        );
        Assert.EndsWith($"In c[A,1]: {printed}\n", run.Errors);
    }

    [Fact]
    public void What_a_rule_decides_now_or_once_is_among_the_actions()
    {
        const string Choices = """
            [Variable(AtMost = 1)] public partial Variable Hired();
            [Variable(AtMost = 2.5)] public partial Variable Lifts(Port port, Period t);
            [Variable(AtMost = 3)] public partial Variable Crews(Season season);
            [Revenue] Linear Once() => Hired();
            [Revenue] Linear? Each(Port p, Period t) => p.Code == "B" ? Lifts(p, t) : -Lifts(p, t);
            [Revenue] Linear Seasonal(Season season) => Crews(season);
            """;
        var scenario = scratch.Write("a.yaml", Network + "seasons: { low: 1, high: 2 }\nrules: { mine: {} }");
        ToolRun.Printed("solve", scenario, "--rules", Rule(Choices), "--out", scratch["out"]);
        var lines = File.ReadAllLines(scratch["out/actions.csv"]);
        Assert.EndsWith(",destination_name,decision,value", lines[0]);
        Assert.Equal(
            [
                "decide,1,,,,,,,Set hired to 1.,,,,,hired,1",
                "decide,1,B,,,,,,Set lifts to 2.5 (port B).,,,B,,lifts,2.5",
                "decide,1,,,,,,,Set crews to 3 (season low).,,,,,crews,3",
            ],
            lines.Where(line => line.StartsWith("decide", StringComparison.Ordinal))
        );
        Assert.Contains("lifts (port B)", File.ReadAllText(scratch["out/report.html"]));
    }
}
