using System.Text.Json.Nodes;

namespace OcrsDsl.Tests;

public sealed class OpenLanguageTests : IDisposable
{
    // A earns 100 alone, and each of up to 20 empties from B adds 8: 260.
    private const string Shuttle = """
        periods: 3
        price_sensitivity: 0
        repositioning_weight: 0.2
        ports: { A: { stock: 10 }, B: { stock: 20 } }
        sailing_time: 1
        cost: 10
        demand: { mean: { A: { B: 10 } } }
        prices: { A: { B: 10 } }

        """;

    // Two such businesses, of which the long type pays twice as much.
    private const string TwoTypes = """
        periods: 3
        price_sensitivity: 0
        repositioning_weight: 0.2
        ports: [A, B]
        sailing_time: 1
        cost: 10
        types:
          short: { ports: { A: { stock: 10 }, B: { stock: 20 } }, demand: { mean: { A: { B: 10 } } }, prices: { A: { B: 10 } } }
          long: { teu: 2, ports: { A: { stock: 10 }, B: { stock: 20 } }, demand: { mean: { A: { B: 10 } } }, prices: { A: { B: 20 } } }

        """;

    private const string Kinds = """
        public enum Rate { Free, FullFare }
        [Parameter(Optional = true)] private partial bool IsClosed(Port port);
        [Parameter(Optional = true)] private partial Rate Charge();
        [Parameter(Optional = true)] private partial Port? Hub();
        [Parameter(Optional = true)] private partial Lane? Shut();
        [Parameter(Optional = true)] private partial IReadOnlyList<Port> Taxed();
        [Constraint] Relation? Closed(Lane l, Period t) => IsClosed(l.Origin) || l == Shut() ? flows.Repositioned(l, t) == 0 : null;
        [Cost] Linear Fare() => Charge() == Rate.FullFare ? 7.0 : 0.0;
        [Cost] Linear? Handling(Lane l, Period t) => l.Origin == Hub() ? 0.5 * flows.Repositioned(l, t) : null;
        [Cost] Linear Tax() => 3.0 * Taxed().Count;
        """;

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    private ToolRun Solve(string yaml, string members, params string[] options)
    {
        var rule = scratch.Write("Mine.cs", $"[Rule] public partial class Mine(Network network, Flows flows) {{\n{members}\n}}");
        return ToolRun.Of(["solve", scratch.Write("a.yaml", yaml), "--rules", rule, "--json", .. options]);
    }

    private static double ProfitOf(ToolRun run)
    {
        Assert.True(run.Status == 0, run.Errors);
        return (double)JsonNode.Parse(run.Output)["profit"];
    }

    [Theory]
    [InlineData("", 260)]
    [InlineData("is_closed: { B: true }", 100)]
    [InlineData("is_closed: { A: true, B: false }, charge: full_fare, hub: B, taxed: [A, B]", 260 - 7 - 10 - 6)]
    [InlineData("shut: { from: B, to: A }", 100)]
    public void A_parameter_may_be_a_flag_a_choice_a_port_a_lane_or_a_list(string values, double profit) =>
        Assert.Equal(profit, ProfitOf(Solve($"{Shuttle}rules: {{ mine: {{ {values} }} }}", Kinds)), 1e-6);

    [Fact]
    public void A_wrong_word_in_any_kind_of_parameter_is_an_error_at_its_line()
    {
        var run = Solve(Shuttle + "rules:\n  mine:\n    charge: ful_fare\n    is_closed: maybe", Kinds);
        Assert.Matches(@"a\.yaml\(11,\d+\): error OCRS\d+: .*full_fare", run.Errors);
        Assert.Matches(@"a\.yaml\(12,\d+\): error OCRS\d+: .*true", run.Errors);
        Assert.Matches(@"a\.yaml\(11,\d+\): error OCRS\d+: .*'C'", Solve(Shuttle + "rules:\n  mine:\n    hub: C", Kinds).Errors);
    }

    // A gift of 500 is far beyond the opening fleet of 30, from which the policy's constants are otherwise derived.
    [Theory]
    [InlineData("optimal")]
    [InlineData("periodic")]
    [InlineData("continuous")]
    public void Containers_that_a_rule_adds_reach_stock_positions_and_every_derived_limit(string model)
    {
        const string Gift = """
            [Variable(AtMost = 500)] public partial Variable Taken(Port port);
            [AddsTo(typeof(Flows), nameof(Flows.OtherArrivals))]
            Linear? Given(Port port, Period t) => t.Number == 1 ? Taken(port) : null;
            [Revenue] Linear Bonus(Port port) => Taken(port);
            """;
        var periodic = model == "periodic" ? "policy: { review_period: 9 }\n" : "";
        Assert.Equal(1000 + 300, ProfitOf(Solve(Shuttle + periodic + "rules: { mine: {} }", Gift, "--model", model)), 1e-6);
    }

    // With no empties the two types earn 300. A short empty adds 8 and a long one 18, in each of two periods.
    [Theory]
    [InlineData("flows.Repositioned(l, t)", 300 + (2 * 6 * (8 + 18)))]
    [InlineData("AllTypes(flows.Repositioned(l, t))", 300 + (2 * 6 * 18))]
    [InlineData("Teu(flows.Repositioned(l, t))", 300 + (2 * 3 * 18))]
    public void A_row_binds_each_type_on_its_own_unless_it_adds_them_up(string empties, double profit)
    {
        var run = Solve(TwoTypes + "rules: { mine: {} }", $"[Constraint] Relation Few(Lane l, Period t) => {empties} <= 6;");
        Assert.Equal(profit, ProfitOf(run), 1e-6);
    }

    [Fact]
    public void A_rule_that_reads_a_lanes_only_price_is_refused_by_name_where_there_are_seasons()
    {
        var rule = scratch.Write(
            "Even.cs",
            "[Rule] public partial class Even(Pricing pricing) { [Constraint] Relation Low(Lane l) => pricing.Price(l) <= 5; }"
        );
        var path = scratch.Write("a.yaml", Shuttle + "seasons: { low: 1, high: 2 }\nrules: { even: {} }");
        var run = ToolRun.Of("solve", path, "--rules", rule);
        Assert.Equal(2, run.Status);
        Assert.Matches(@"Even\.cs\(1,\d+\): error OCRS0301: .*low.*season", run.Errors);
    }
}
