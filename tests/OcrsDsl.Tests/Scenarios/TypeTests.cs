using OcrsDsl.Scenarios;

namespace OcrsDsl.Tests;

public sealed class TypeTests : BusinessReaderTest
{
    private const string Charter = "rules: { charters: { ships: { x: { lanes: [A>B], slots: 9 } } }, yard: { room: 7, rent: 1 } }";

    [Fact]
    public void Each_type_is_a_whole_scenario_and_the_outer_one_holds_what_is_common()
    {
        var scenario = Clean(Two("seasons: { low: 1, high: 3 }", big: "teu: 2, cost: 8, price_sensitivity: 0.5"));
        Assert.Equal(["small 1 5 1 10 3 2", "big 2 8 0.5 20 4 2"], scenario.Types.Select(Summary));
        Assert.Equal([new("A") { Name = "Alpha" }, new("B")], scenario.Ports);
        Assert.Equal([new("A", "B") { SailingTime = 1 }, new("B", "A") { SailingTime = 1 }], scenario.Lanes);
        Assert.Equal((true, false, 2), (scenario.HasMean, scenario.HasPrices, scenario.Seasons.Count));
    }

    [Fact]
    public void A_type_has_the_shared_values_beside_its_own()
    {
        var own = "rules: { yard: { rent: 2 }, charters: { ships: { x: { quota: 3 } } }, kinds: { tiers: [t] } }";
        var types = Clean(Two(Charter, big: own)).Types;
        Assert.Equal(["room[]=7 rent[]=1", "room[]=7 rent[]=2"], types.Select(type => ValuesOf(type.Scenario, "yard")));
        Assert.Equal("lanes@x[]=A/B slots@x[]=9 quota@x[]=3", ValuesOf(types[1].Scenario, "charters"));
        Assert.Equal([2, 3], types.Select(type => type.Scenario.Rules.Count));
    }

    [Fact]
    public void A_type_may_remove_or_replace_what_is_not_shared()
    {
        var common = "rules: { delays: { shares: [0.5] }, yard: { rent: { A: 1 } } }";
        var big = Clean(Two(common, big: "rules: { delays: !remove , yard: { rent: !replace { B: 2 } } }")).Types[1].Scenario;
        Assert.Equal("rent[B]=2", ValuesOf(big, Assert.Single(big.Rules).Name));
    }

    [Fact]
    public void A_child_changes_one_type_and_keeps_what_its_parent_removed()
    {
        Files.Write("parent.yaml", Two("rules: { delays: { shares: [0.5] } }", big: "cost: 8, rules: { delays: !remove }"));
        var types = Clean("extends: parent.yaml\ntypes: { small: !remove , big: { cost: !remove , teu: 2 } }").Types;
        Assert.Equal("big 2 5 1 20 4 0", Summary(Assert.Single(types)));
        Assert.Empty(types[0].Scenario.Rules);
    }

    [Fact]
    public void Ports_may_be_a_list_or_a_table_and_stock_may_come_from_the_fleet()
    {
        Files.Write("big.csv", "port,stock,inland\nb,30,1\n");
        var scenario = Clean(
            """
            periods: 4
            ports: [A, B]
            sailing_time: 1
            cost: 5
            fleet: { periods_of_demand: 2 }
            types: { small: { demand: { mean: 3 } }, big: { demand: { mean: 4 }, ports: big.csv } }
            """
        );
        Assert.Equal(["6/6", "8/30"], scenario.Types.Select(type => Joined(type.Scenario.Ports.Select(port => port.Stock))));
        Assert.Equal(1, scenario.Types[1].Scenario.Ports[1].InlandTime);
    }

    [Theory]
    [InlineData("demand: { stddev: 2 }", "5:19", "'demand.stddev'")]
    [InlineData("demand: { mean: { B: { A: [0, 0, 1, 0] } } }", "5:27", "'types.small.demand.mean.B.A'")]
    [InlineData("demand: { series: t.csv }", "5:19", "'demand.series'")]
    [InlineData("in_transit: [{ to: A, arrives: 1, containers: 2 }]", "5:13", "'in_transit'")]
    [InlineData("policy: { order_up_to: { A: 1, B: 2 } }", "5:29", "'policy.order_up_to.A'")]
    [InlineData("groups: { all: { ports: [A, B], penalty: 1, target: 9 } }", "5:53", "'groups.all.target'")]
    [InlineData("rules: { buying: { price: 1, limit: 4 } }", "5:37", "'rules.buying.limit'")]
    [InlineData("rules: { charters: { ships: { x: { lanes: A>B, slots: 1, quota: 4 } } } }", "5:65", "'rules.charters.ships.x.quota'")]
    public void Containers_cannot_be_stated_once_for_several_types(string common, string position, string path)
    {
        Files.Write("t.csv", "from,to,W1,W2,W3,W4\nA,B,1,1,1,1\n");
        Refused(Two(common), "OCRS0160 " + position, path, "small, big", "Split it");
    }

    [Fact]
    public void Stock_cannot_either() => Refused(Two().Replace("B: {}", "B: { stock: 5 }"), "OCRS0160 2:42", "'ports.B.stock'");

    [Theory]
    [InlineData("rules: { buying: { price: 1, limit: 0 } }", "")]
    [InlineData("in_transit: []", "")]
    [InlineData("policy: { order_up_to: 5 }", "policy: { order_up_to: 6 }")]
    [InlineData("policy: { order_up_to: { A: 5 } }", "policy: !replace {}")]
    public void Zero_may_be_stated_once_and_so_may_what_one_type_alone_inherits(string common, string big) =>
        Assert.Equal(2, Clean(Two(common, big)).Types.Count);

    [Theory]
    [InlineData("sailing_time: 2", "OCRS0161 9:5", "common to all types")]
    [InlineData("periods: 2", "OCRS0161 9:5", "common to all types")]
    [InlineData("seasons: { all: 1 }", "OCRS0161 9:5", "common to all types")]
    [InlineData("rules: { yard: { room: 3 } }", "OCRS0161 9:22", "'rules.yard.room' is shared")]
    [InlineData("rules: { yard: !remove }", "OCRS0161 9:14", "takes 'rules.yard.room' away")]
    [InlineData("rules: !replace { yard: { rent: 1 } }", "OCRS0161 9:5", "away")]
    [InlineData("rules: { charters: { ships: { x: !remove } } }", "OCRS0161 9:26", "away")]
    [InlineData("rules: { charters: { ships: { x: { slots: 1 } } } }", "OCRS0161 9:40", "is shared")]
    [InlineData("rules: { charters: { ships: { y: { lanes: B>A, slots: 1 } } } }", "OCRS0161 9:26", "is shared")]
    [InlineData("rules: { delays: !remove }", "OCRS0110 9:14", "no inherited 'delays'")]
    [InlineData("teu: 0", "OCRS0115 9:10", "above 0")]
    [InlineData("tue: 2", "OCRS0110 9:5", "'teu'")]
    [InlineData("aliases: [SMALL]", "OCRS0112 9:15", "'small'")]
    [InlineData("cost: !remove ", "OCRS0111 8:3", "(For the type big.)")]
    [InlineData("prices: { B: { A: 1 } }", "OCRS0123 9:13", "(For the type big.)")]
    public void A_wrong_type_is_located(string big, string fault, string cause) => Refused(Two(Charter, big), fault, cause);

    [Theory]
    [InlineData("C: { stock: 1 }", "OCRS0120 10:32", "declared outside 'types'")]
    [InlineData("B: !remove ", "OCRS0161 10:32", "cannot remove")]
    [InlineData("B: { name: Beta }", "OCRS0161 10:43", "'ports.B.name'")]
    public void A_type_cannot_change_the_ports(string port, string fault, string cause) =>
        Refused(Two().Replace("{ stock: 20 }", "{ stock: 20 }, " + port), fault, cause);

    [Theory]
    [InlineData("price_sensitivity: 2", "OCRS0115 5:20")]
    [InlineData("colour: red", "OCRS0110 5:1")]
    [InlineData("groups: { some: { ports: [B], penalty: 1 } }", "OCRS0121 2:10")]
    [InlineData("rules: { charters: { ships: { x: { lanes: [A>C], slots: 1 } } } }", "OCRS0120 5:44")]
    public void A_fault_in_the_common_part_is_reported_once(string common, string fault) =>
        Assert.DoesNotContain("For the type", Refused(Two(common), fault).Message, StringComparison.Ordinal);

    [Fact]
    public void A_flood_in_the_common_part_is_counted_once()
    {
        var faults = Read(Two($"policy: {{ supply_order: [{string.Join(", ", Enumerable.Repeat("{ from: A, to: C }", 25))}] }}")).Faults;
        Assert.Equal(21, faults.Count);
        Assert.StartsWith("5 more faults", faults[^1].Message, StringComparison.Ordinal);
    }

    [Fact]
    public void A_child_that_changes_what_every_type_overrides_is_warned()
    {
        Files.Write("parent.yaml", Two());
        Warned(
            "extends: parent.yaml\ndemand: { mean: { A: { B: 9 } } }",
            "OCRS0153 2:27",
            "changes nothing",
            "'types.small.demand.mean.A.B'"
        );
    }

    [Fact]
    public void What_was_trained_is_written_as_a_child_that_reads_back()
    {
        var parent = Two("seasons: { low: 1, high: 3 }", big: "in_transit: [{ to: A, arrives: 1, containers: 2 }]");
        Files.Write("parent.yaml", parent);
        var scenario = Clean(parent);
        var trained = scenario with { Types = [.. scenario.Types.Select(type => type with { Scenario = Trained(type.Scenario) })] };

        using var child = new StringWriter();
        new ScenarioWriter(trained).WriteAsChildOf("parent.yaml", child);
        Assert.Equal(Shown(trained), Shown(Clean(child.ToString())));

        static Scenario Trained(Scenario type) =>
            type with
            {
                Lanes = [.. type.Lanes.Select(lane => lane with { PriceBySeason = [1, lane.Mean] })],
                Ports = [.. type.Ports.Select(port => port with { Stock = 6, OrderUpTo = port.Stock })],
                InTransit = [new("B", 2, 1)],
            };
    }

    [Fact]
    public void Origins_tell_a_value_of_the_type_from_a_common_one()
    {
        var file = Read(Two(big: "cost: 8"));
        var lines = Shown(file.Scenario, file.Origins).Replace(Save(""), "").Split('\n').Select(line => line.Trim());
        Assert.Subset(lines.ToHashSet(), new HashSet<string> { "B: 5  # :4", "B: 8  # :9", "stock: 20  # :10", "teu: 1  # default" });
    }

    [Fact]
    public void An_axis_reaches_into_a_type_and_may_hold_lists()
    {
        var study = Study(Two("seasons: { low: 1, high: 3 }"), "types.big.prices: [1, [2, 3]]");
        Assert.Empty(study.Warnings);
        Assert.Equal([1, 3], study.Cells.Select(cell => cell.Scenario.Types[1].Scenario.Lanes[0].PriceIn(1)));
        Assert.Equal("[2, 3]", study.Cells[1].Labels[0]);
    }

    [Fact]
    public void An_axis_that_every_type_overrides_is_a_warning() =>
        Is(Only(Study(Two(), "ports.A.stock: [1, 2]").Warnings), "OCRS0153 7:33", "'types.small.ports.A.stock'");

    // Tests count on these line numbers: the common entry is line 5, and the entry of the type big is line 9.
    private static string Two(string common = "", string big = "") =>
        $$"""
            periods: 4
            ports: { A: { name: Alpha }, B: {} }
            sailing_time: 1
            cost: 5
            {{common}}
            types:
              small: { ports: { A: { stock: 10 } }, demand: { mean: { A: { B: 3 } } } }
              big: {
                {{(big == "" ? "" : big + ",")}}
                ports: { A: { stock: 20 } }, demand: { mean: { A: { B: 4 } } } }
            """;

    private static string Summary(TypeData type)
    {
        var own = type.Scenario;
        var lane = type.Scenario.Lanes[0];
        return FormattableString.Invariant(
            $"{type.Name} {type.Teu} {lane.Cost} {own.PriceSensitivity} {own.Ports[0].Stock} {lane.Mean} {own.Seasons.Count}"
        );
    }

    private Study Study(string scenario, string axis)
    {
        Save(scenario);
        return new StudyReader(Files.Write("test.study.yaml", $"base: test.scenario.yaml\naxes: {{ {axis} }}"), MadeUpRules).Read();
    }
}
