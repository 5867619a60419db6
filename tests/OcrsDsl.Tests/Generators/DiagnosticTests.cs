namespace OcrsDsl.Tests;

public class DiagnosticTests
{
    private static IReadOnlyList<string> InRule(string members) =>
        new Compiler(
            (
                "Rule.cs",
                $"[Rule] public partial class Mine(Flows flows, Pricing pricing) {{ object Used => (flows, pricing);\n{members}\n}}"
            )
        ).Diagnostics;

    private static IReadOnlyList<string> Of(string code) => new Compiler(("Code.cs", code)).Diagnostics;

    [Theory]
    [InlineData(
        "[Constraint] Relation C(int t) => flows.Stock(null!, default) >= t;",
        "(2,29) OCRS0201",
        "Use Port, Lane, Period or Group"
    )]
    [InlineData(
        "[Constraint] Relation C(Port p, Period t) => flows.Rented(p, t) <= 1;",
        "(2,46) OCRS0201",
        "indexed by (Lane, Period), but is given (Port, Period)"
    )]
    [InlineData(
        "[Constraint] Relation C(Port p, Period t) => Sum(p.Outbound, l => flows.Rented(t, l)) <= 1;",
        "(2,67) OCRS0201",
        "is given (Period, Lane)"
    )]
    [InlineData("[Parameter] private partial double P(Port a, Port b);", "(2,36) OCRS0201", "for two ports, use a Lane")]
    [InlineData(
        "[Constraint] Relation C(Lane l, Period t) => pricing.Price(l) * flows.Rented(l, t) <= 1;",
        "(2,46) OCRS0202",
        "Make one factor a parameter"
    )]
    [InlineData(
        "[Constraint] Relation C(Port p, Period t) => 5 == Sum(p.Outbound, l => pricing.Price(l) * flows.Rented(l, t));",
        "(2,46) OCRS0202",
        "product of variables"
    )]
    [InlineData("[Definition] Linear D() => 1; [Cost] Quadratic C() => D() * D() * D();", "(2,55) OCRS0202", "three variables")]
    [InlineData(
        "[Constraint] Relation C(Lane l, Period t) => flows.Rented(l, t) <= pricing.Price(l);",
        "(2,46) OCRS0203",
        "one side is in 'container' and the other in 'money/container'"
    )]
    [InlineData(
        "[Constraint] Relation C(Port p, Period t) => 2 * Sum(p.Outbound, l => l.Cost * flows.Rented(l, t)) <= p.Stock;",
        "(2,46) OCRS0203",
        "one side is in 'money'"
    )]
    [InlineData(
        "[Constraint] Relation C(Lane l, Period t) { var spend = Spend(l, t); return Max(spend, flows.Rented(l, t)) <= 1; } Linear Spend(Lane l, Period t) => l.Cost * flows.Rented(l, t);",
        "(2,77) OCRS0203",
        "'money'"
    )]
    [InlineData("[Cost] Linear C(Port p, Period t) => flows.Stock(p, t);", "(2,38) OCRS0203", "a cost in 'money'")]
    [InlineData(
        "[Definition(Unit = \"money\")] public Linear D(Port p, Period t) => flows.Stock(p, t);",
        "(2,67) OCRS0203",
        "its declaration in 'money'"
    )]
    [InlineData(
        "[Constraint] Relation? C(Port p) => null; [Constraint] Relation? C(Lane l) => null;",
        "(2,66) OCRS0204",
        "declares 'c' twice"
    )]
    [InlineData("[Constraint] Relation? StockBalance(Port p) => null;", "(2,24) OCRS0204", "Flows declares 'stock_balance' too")]
    [InlineData("[Constraint] bool C(Port p) => true;", "(2,19) OCRS0206", "private Relation C(...)")]
    [InlineData("[Variable(Where = \"Nothing\")] public partial Variable V(Port p);", "(2,55) OCRS0206", "returns bool")]
    [InlineData("[Constraint] Relation C(Port p, Period t) => flows.Stock(p, t) != 3;", "(2,46) OCRS0208", "Use <= or >=")]
    [InlineData("[Constraint] Relation C(Port p, Period t) => flows.Stock(p, t) < 3;", "(2,46) OCRS0208", "cannot be strict")]
    [InlineData(
        "[Constraint] Relation? C(Port p, Period t) => flows.Stock(p, t) > 3 ? flows.Stock(p, t) >= 9 : null;",
        "(2,47) OCRS0208",
        "cannot branch"
    )]
    [InlineData("[Constraint] Relation C(Port p, Period t) => 1 / flows.Stock(p, t) <= 3;", "(2,46) OCRS0202", "divide by a variable")]
    [InlineData("[Constraint] Relation C(Port p) => flows.Stock(p, 1) <= 3;", "(2,36) OCRS0201", "network.Period(number)")]
    [InlineData("Relation C(Port p, Period t) => flows.Stock(p, t) <= 3;", "(2,10) OCRS0206", "Mark it [Constraint]")]
    [InlineData("Linear C(Port p, Period t) => 2 * flows.Stock(p, t);", "(2,8) OCRS0206", "Mark it [Cost] or [Revenue]")]
    [InlineData("[AddsTo(typeof(Flows), nameof(Flows.Stock))] Linear A(Port p, Period t) => 1;", "(2,53) OCRS0209", "OtherArrivals")]
    [InlineData("[AddsTo(typeof(Flows), nameof(Flows.OnHire))] Linear A(Port p) => 1;", "(2,54) OCRS0209", "Linear A(Lane lane, Period t)")]
    [InlineData(
        "[AddsTo(typeof(Flows), nameof(Flows.OnHire))] Linear A(Lane l, Period t) => l.Cost;",
        "(2,77) OCRS0203",
        "OnHire in 'container'"
    )]
    [InlineData("[Replaces(typeof(Pricing), \"WithinDemands\")] Relation? R() => null;", "(2,56) OCRS0209", "It has WithinDemand")]
    [InlineData("[Replaces(typeof(Pricing), \"WithinDemand\")] Linear R() => 1;", "(2,52) OCRS0206", "private Relation R(...)")]
    [InlineData("[Replaces(typeof(Pricing), \"RentalRevenue\"), Cost] Linear R() => 1;", "(2,59) OCRS0209", "Remove [Cost]")]
    [InlineData("[Cost] Linear C(Port p, Period t) => 2 * Teu(flows.Stock(p, t));", "(2,42) OCRS0206", "in a [Constraint] itself")]
    [InlineData("[Parameter] private partial bool P(Period t);", "(2,34) OCRS0201", "Only a single number")]
    [InlineData("[Parameter] private partial Port P(Lane l);", "(2,34) OCRS0206", "'Port?'")]
    [InlineData("[Parameter] private partial double P(SlotContract c);", "(2,51) OCRS0201", "[Set]")]
    [InlineData("Linear C(Port p, Period t) => -flows.Stock(p, t);", "(2,8) OCRS0206", "[AddsTo] if it adds to an open definition")]
    [InlineData("[Cost] Linear C(Port p, Period t) => flows.Stock(p, t) == 1 ? 5 : 0;", "(2,38) OCRS0208", "cannot branch")]
    [InlineData(
        "[Cost] Linear C(Port p, Period t) { if (flows.Stock(p, t) <= 1) return 5; return 0; }",
        "(2,41) OCRS0208",
        "cannot branch"
    )]
    [InlineData("[Cost] Linear C(Period t) => t > 1 ? 5 : 0;", "(2,30) OCRS0210", "write t.Number")]
    [InlineData("[Cost] Linear C(Period t) => t % 2 == 0 ? 5 : 0;", "(2,30) OCRS0210", "write t.Number")]
    [InlineData("[Cost] Linear C(Period t) => 1 == t ? 5 : 0;", "(2,30) OCRS0210", "write t.Number")]
    [InlineData("[Cost] Linear C(Period t) => (t - 1.5).Number;", "(2,31) OCRS0210", "moves by an int")]
    [InlineData("[Cost] Linear C(Port p) => p == \"B\" ? 5 : 0;", "(2,28) OCRS0210", "write p.Code")]
    [InlineData("[Cost] Linear C(Port p) => p.Equals(\"B\") ? 5 : 0;", "(2,28) OCRS0210", "write p.Code")]
    [InlineData("[Cost] Linear C(Port p) => p.Name == \"B\" ? 5 : 0;", "(2,28) OCRS0210", "Write p.Code")]
    [InlineData("[Cost] Linear C(Group g) => g != \"east\" ? 5 : 0;", "(2,29) OCRS0210", "write g.Name")]
    [InlineData("[Cost] Linear C(Port p, Period t) => 2 * p.Stock(t - 1);", "(2,42) OCRS0210", "Write flows.Stock(port, t)")]
    [InlineData("[Cost] Linear C(Lane l, Period t) => 2 * l.Rented(t);", "(2,42) OCRS0210", "Write flows.Rented(lane, t)")]
    public void A_mistake_in_a_rule_is_located_and_has_a_remedy(string members, string where, string says)
    {
        var diagnostic = Assert.Single(InRule(members), diagnostic => diagnostic.Contains(" OCRS"));
        Assert.StartsWith("Rule.cs" + where, diagnostic);
        Assert.Contains(says, diagnostic);
    }

    [Theory]
    [InlineData("[Constraint] Relation C(Lane l, Period t) => flows.Rented(l, t) <= 0.5 * l.Demand(t) + 10;")]
    [InlineData("[Cost] Linear C(Lane l, Period t) => 3.5 * flows.Repositioned(l, t);")]
    [InlineData(
        "[Parameter(Unit = \"Tonne / containers\")] private partial double W(); [Parameter(Unit = \"tonne\")] private partial double M(); [Constraint] Relation C(Lane l, Period t) => W() * flows.Rented(l, t) <= M();"
    )]
    [InlineData(
        "[Parameter(Default = 2)] private partial int Lag(Port p); [Constraint] Relation? C(Port p, Period t) => t.Number > Lag(p) ? flows.Stock(p, t - Lag(p)) >= 1 : null;"
    )]
    [InlineData(
        "[Constraint] Relation C(Port p, Period t) { Linear all = 0; foreach (var l in p.Outbound) all += flows.Rented(l, t); return all <= p.Stock; }"
    )]
    [InlineData("[Variable] public partial Variable V(Lane a, Lane b, Group @class); [Constraint] static Relation? C() => null;")]
    [InlineData(
        "[Variable] public partial Variable V(Port plan, Port value); [Constraint] Relation C(Port builder, Port trial) => V(builder, trial) <= Limit() + _limit; [Parameter] private partial double Limit(); readonly int _limit = 1;"
    )]
    [InlineData("[Cost] Linear C(Port p, Period t, Period u) => t != u && t == u + 1 && p.Equals(p) && p.Code == \"B\" + t ? 5 : 0;")]
    [InlineData("[Cost] Linear C(Lane l, Period t) => (l.Reverse ?? l) is Lane back && l.Reverse != null && (Period?)t is Period ? 5 : 0;")]
    public void Sound_declarations_raise_nothing(string members) => Assert.Empty(InRule(members));

    [Theory]
    [InlineData(
        "[Formulation(typeof(Pricing))] partial class F;",
        "(1,46) OCRS0205: Pricing needs Flows, which F does not list. Add typeof(Flows)"
    )]
    [InlineData("[Formulation(typeof(Flows), typeof(Storage))] partial class F;", "(1,61) OCRS0206: Storage is not marked [ModelPart]")]
    [InlineData(
        "[ModelPart] partial class P { [Constraint] Relation? OpensWith() => null; } [Formulation(typeof(Flows), typeof(P))] partial class F;",
        "(1,131) OCRS0204: Flows and P both declare 'opens_with'"
    )]
    [InlineData("namespace My; [Rule] partial class Storage;", "(1,36) OCRS0204: OcrsDsl.Models.Storage is called 'storage' too")]
    [InlineData("[Rule] class R;", "(1,14) OCRS0206: Write 'partial class R'")]
    [InlineData("[Rule] partial class R(int size) { int Size => size; }", "(1,28) OCRS0206: 'size' is a Int32")]
    [InlineData(
        "[ModelPart] partial class P { [Parameter] private partial double Size(); }",
        "(1,66) OCRS0206: Scenarios give parameters under 'rules'"
    )]
    [InlineData(
        "partial class R { [Parameter] private partial double Size(); }",
        "(1,15) OCRS0206: R has declarations, but is in no model. Mark it [Rule]"
    )]
    public void A_mistake_in_a_class_is_located_and_has_a_remedy(string code, string diagnostic) =>
        Assert.StartsWith("Code.cs" + diagnostic, Assert.Single(Of(code)));

    [Theory]
    [InlineData("rules: { vessel_capacity: { slot: 5 } }", "(17,29) OCRS0141", "Did you mean 'slots'?")]
    [InlineData("rules: { mine: {} }", "(17,16) OCRS0141", "lacks 'most'. Add it: The most allowed.")]
    [InlineData("rules: { mine: { most: 11 } }", "(17,24) OCRS0115", "from 0 to 10")]
    [InlineData("rules: { nine: { most: 1 } }", "(17,10) OCRS0140", "Did you mean 'mine'?")]
    [InlineData("prices: book.xlsx", "(17,9) OCRS0101", "ocrs show")]
    [InlineData("prices: ../elsewhere.csv", "(17,9) OCRS0101", "AdditionalFiles")]
    public void A_fault_in_a_scenario_is_a_build_error_at_its_line(string more, string where, string says)
    {
        var rule = (
            "Mine.cs",
            "[Rule] partial class Mine {\n/// <summary>The most allowed.</summary>\n[Parameter(AtMost = 10)] private partial double Most(Port port); }"
        );
        var diagnostic = Assert.Single(new Compiler(rule, ("a.scenario.yaml", Samples.Tiny + more)).Diagnostics);
        Assert.StartsWith("a.scenario.yaml" + where, diagnostic);
        Assert.Contains(says, diagnostic);
    }

    [Fact]
    public void Names_that_collide_in_code_are_reported()
    {
        var ports = Samples
            .OneLane.Replace("periods: 3", "periods: 9")
            .Replace("B: { stock: 0 }", "B: {}, L A: {}, L-A: {}")
            .Replace("[A, B]", "[A, B, L A, L-A]");
        Assert.StartsWith(
            "a.scenario.yaml(3,46) OCRS0207: The ports 'L A' and 'L-A' would both become Ports.LA",
            Assert.Single(new Compiler(("a.scenario.yaml", ports)).Diagnostics)
        );
        Assert.StartsWith(
            "a_b.scenario.yaml(1,1) OCRS0207",
            Assert.Single(new Compiler(("a-b.scenario.yaml", Samples.Tiny), ("a_b.scenario.yaml", Samples.Tiny)).Diagnostics)
        );
    }

    [Fact]
    public void Bad_files_leave_the_other_generated_code_standing()
    {
        var compiler = new Compiler(
            ("Bad.cs", "[Rule] partial class Bad { [Variable] public partial Variable V(string name); }"),
            ("Good.cs", "[Rule] partial class Good; class User { object Use => (Fine.Optimal(), Good.Declared.AsPart); }"),
            ("deep.scenario.yaml", "ports: " + new string('[', 50_000)),
            ("long.scenario.yaml", Samples.Tiny.Replace("periods: 2", "periods: 2000000000")),
            ("fine.scenario.yaml", Samples.Tiny + "rules: { good: {} }")
        );
        Assert.Equal(
            ["Bad.cs OCRS0201", "deep.scenario.yaml OCRS0103", "long.scenario.yaml OCRS0115"],
            compiler
                .Diagnostics.Select(diagnostic => $"{diagnostic.Split('(')[0]} {diagnostic.Split(' ')[1].TrimEnd(':')}")
                .Order(StringComparer.Ordinal)
        );
    }
}
