using OcrsDsl.Planning;
using OcrsDsl.Scenarios;

namespace OcrsDsl.Tests;

public sealed class AdjustTests : ReaderTest
{
    private const string Base = """
        periods: 4
        calendar: { start: 2027-01-04 }
        seasons: { low: 1, high: 3 }
        ports: { NB: { stock: 100 }, SH: {}, LA: { stock: 50 } }
        fleet: { periods_of_demand: 2 }
        groups: { asia: { ports: [NB, SH], penalty: 1 }, america: { ports: [LA], penalty: 2 } }
        sailing_time: { NB: { LA: 2, SH: 1 }, SH: { LA: 2 }, LA: { NB: 3 } }
        cost: 700
        demand: { mean: { NB: { LA: 40 }, SH: { LA: 10 } } }
        market: { price: 900, elasticity: 2 }
        in_transit: [{ to: LA, arrives: 1, containers: 6 }, { to: LA, arrives: 7, containers: 8 }]
        rules: { vessel_capacity: { slots: { NB: { LA: 5 } } }, storage: { cost: 3 } }
        """;

    private const string DatedSeasons = "seasons: !replace { xmas: 2026-12-01, low: 2027-01-04, easter: 2027-03-22 }";

    private const string Typed = """
        periods: 4
        ports: [A, B]
        sailing_time: 1
        cost: 5
        market: { price: 9, elasticity: 2 }
        types:
          20DC: { stock: 3, demand: { mean: { A: { B: 4 } } } }
          40HC: { aliases: [40HQ], stock: 2, demand: { mean: { B: { A: 6 } } } }
        """;

    [Theory]
    [InlineData("key: sailing_time, from: asia, to: america, add: 2", "sailing_time: { NB: { LA: 4 }, SH: { LA: 4 } }")]
    [InlineData("key: sailing_time, from: LA, add: -7 days", "sailing_time: { LA: { NB: 2 } }")]
    [InlineData("key: sailing_time, port: SH, times: 1.1", "sailing_time: { NB: { SH: 2 }, SH: { LA: 3 } }")]
    [InlineData("key: cost, times: 1.4", "cost: 980")]
    [InlineData("key: cost, to: [NB, SH], set: 1", "cost: !replace { NB: { LA: 700, SH: 1 }, SH: { LA: 700 }, LA: { NB: 1 } }")]
    [InlineData("key: demand.mean, from: NB, first: 2, last: 3, times: 0.7", "demand: { mean: { NB: { LA: [40, 28, 28, 40] } } }")]
    [InlineData(
        "key: demand.mean, from: NB, first: 2026-12-01, last: 2027-01-10, add: 1",
        "demand: { mean: { NB: { LA: [41, 40, 40, 40] } } }"
    )]
    [InlineData("key: demand.mean, from: LA, to: NB, first: 4, add: 9", "demand: { mean: { LA: { NB: [0, 0, 0, 9] } } }")]
    [InlineData("key: market.price, season: high, add: 100", "market: { price: [900, 1000] }")]
    [InlineData("key: demand.mean, from: NB, season: high, times: 1.5", "demand: { mean: { NB: { LA: [40, 40, 60, 60] } } }")]
    [InlineData("key: demand.mean, from: NB, season: low, first: 2, add: 1", "demand: { mean: { NB: { LA: [40, 41, 40, 40] } } }")]
    [InlineData("key: market.elasticity, set: 3", "market: { elasticity: 3 }")]
    [InlineData(
        "key: rules.vessel_capacity.slots, to: LA, set: 0",
        "rules: { vessel_capacity: { slots: { NB: { LA: 0 }, SH: { LA: 0 } } } }"
    )]
    [InlineData("key: rules.vessel_capacity.slots, add: 1", "rules: { vessel_capacity: { slots: { NB: { LA: 6 } } } }")]
    [InlineData("key: rules.storage.cost, port: asia, times: 2", "rules: { storage: { cost: !replace { NB: 6, SH: 6, LA: 3 } } }")]
    [InlineData("key: stock, port: asia, times: 0.5", "ports: { NB: { stock: 50 }, SH: { stock: 10 } }")]
    [InlineData("key: inland_time, port: LA, add: 10 days", "ports: { LA: { inland_time: 2 } }")]
    [InlineData("key: groups.penalty, port: america, set: 9", "groups: { america: { penalty: 9 } }")]
    [InlineData("key: repositioning_weight, times: 0.5", "repositioning_weight: 0.5")]
    [InlineData(
        "key: in_transit, first: 5, set: 1",
        "in_transit: [{ to: LA, arrives: 1, containers: 6 }, { to: LA, arrives: 7, containers: 1 }]"
    )]
    public void An_entry_gives_the_scenario_that_one_would_type(string entry, string typed) =>
        Assert.Equal(Shown(Clean(Child(typed))), Shown(Clean(Child($"adjust: [{{ {entry} }}]"))));

    [Theory]
    [InlineData("key: costs, add: 1", "OCRS0164 2:17", "Did you mean 'cost'")]
    [InlineData("key: demand.history, add: 1", "OCRS0164 2:17", "'demand.mean'")]
    [InlineData("key: cost", "OCRS0164 2:10", "exactly one")]
    [InlineData("key: cost, add: 1, times: 2", "OCRS0164 2:38", "exactly one")]
    [InlineData("key: cost, to: europe, add: 1", "OCRS0120 2:27", "port or group")]
    [InlineData("key: cost, type: 40HC, add: 1", "OCRS0120 2:29", "Unknown type")]
    [InlineData("key: cost, from: LA, to: SH, add: 1", "OCRS0164 2:10", "matches nothing")]
    [InlineData("key: demand.mean, from: LA, times: 2", "OCRS0164 2:10", "matches nothing")]
    [InlineData("key: demand.mean, first: 5, times: 2", "OCRS0164 2:10", "matches nothing")]
    [InlineData("key: demand.mean, first: 3, last: 2, times: 2", "OCRS0164 2:46", "before")]
    [InlineData("key: cost, first: 2, add: 1", "OCRS0164 2:30", "'first' cannot choose")]
    [InlineData("key: stock, from: NB, add: 1", "OCRS0164 2:30", "choose with 'port'")]
    [InlineData("key: sailing_time, add: -1", "OCRS0115 2:36", "NB>SH is 0")]
    [InlineData("key: cost, times: 40%", "OCRS0114 2:30", "fraction")]
    [InlineData("key: cost, times: 10%", "OCRS0114 2:30", "For a rise of 10%, write 'times: 1.1'")]
    [InlineData("key: cost, add: 15%", "OCRS0114 2:28", "For a rise of 15%, write 'times: 1.15'")]
    [InlineData("key: cost, add: -15%", "OCRS0114 2:28", "For a fall of 15%, write 'times: 0.85'")]
    [InlineData("key: price_sensitivity, add: -15%", "OCRS0114 2:41", "Write a share as a fraction")]
    [InlineData("key: demand.mean, from: LA, last: 2027-01-03, times: 2", "OCRS0164 2:10", "matches nothing")]
    [InlineData("key: demand.mean, first: 2027-02-01, times: 2", "OCRS0164 2:10", "matches nothing")]
    [InlineData("key: demand.means, last: 2027-01-03, times: 2", "OCRS0164 2:17", "Did you mean")]
    [InlineData("key: in_transit, season: high, times: 2", "OCRS0164 2:37", "'season' cannot choose")]
    [InlineData("key: rules.vessel_capacity.slots, to: NB, first: 2, set: 0", "OCRS0164 2:10", "no value for LA>NB")]
    public void A_flawed_entry_is_located(string entry, string fault, string words) =>
        Refused(Child($"adjust: [{{ {entry} }}]"), fault, words);

    [Theory]
    [InlineData("adjust: [{ key: cost, times: 2 }]", 1420)]
    [InlineData("adjust: !replace [{ key: cost, times: 2 }]", 1400)]
    [InlineData("adjust: !remove", 700)]
    public void A_child_adjusts_after_its_parent(string child, double cost)
    {
        Files.Write("parent.yaml", Base + "\nadjust: [{ key: cost, add: 10 }]");
        Assert.Equal(cost, Clean("extends: parent.yaml\n" + child).Lanes[0].Cost);
    }

    [Theory]
    [InlineData("key: demand.mean, from: asia, first: 2026-12-14, last: 2027-01-03, times: 2")]
    [InlineData("key: demand.mean, first: 1, last: 2027-01-03, times: 2")]
    [InlineData("key: demand.mean, season: xmas, times: 2")]
    [InlineData("key: market.price, season: xmas, times: 2")]
    [InlineData("key: market.price, season: [xmas, easter], times: 2")]
    [InlineData("key: in_transit, last: 2027-01-03, times: 2")]
    public void An_entry_that_has_passed_is_dropped_with_a_note(string entry)
    {
        var yaml = Child($"adjust: [{{ {entry} }}]\n{DatedSeasons}");
        Assert.Equal(Shown(Clean(Child(DatedSeasons))), Shown(Warned(yaml, "OCRS0153 2:10", "ended before period 1")));
        Assert.Contains(":2: dropped, as it has passed", ToolRun.Printed("check", Save(yaml)));
    }

    [Fact]
    public void A_season_that_is_still_to_come_matches_nothing() =>
        Refused(Child($"adjust: [{{ key: market.price, season: easter, times: 2 }}]\n{DatedSeasons}"), "OCRS0164 2:10", "matches nothing");

    [Fact]
    public void The_fleet_does_not_shrink_with_demand() =>
        Assert.Equal(20, Clean(Child("adjust: [{ key: demand.mean, times: 0.5 }]")).Ports[1].Stock);

    [Fact]
    public void A_cost_that_moves_a_demand_curve_gets_a_warning() =>
        Warned(With("adjust: [{ key: cost, from: LA, times: 2 }]"), "OCRS0153 7:10", "NB>LA", "raises demand and profit");

    [Fact]
    public void A_mean_that_a_series_hides_gets_a_warning() =>
        Warned(Child("adjust: [{ key: demand.mean, times: 2 }]\ndemand: { series: 1 }"), "OCRS0153 2:10", "'demand.series'");

    [Fact]
    public void An_entry_need_match_only_one_type_and_leaves_a_shared_file_alone()
    {
        Files.Write("cost.csv", "from,to,cost\nA,B,5\nB,A,5\n");
        var entries =
            "\nadjust: [{ key: demand.mean, from: A, times: 2 }, { key: cost, type: 40hq, from: A, add: 1 }, { key: cost, times: 2 }]";
        var types = Clean(Typed.Replace("cost: 5", "cost: cost.csv") + entries).Types;
        Assert.Equal(["A>B=8", "B>A=6"], types.Select(type => Means(type.Scenario)));
        Assert.Equal(["A>B=10 B>A=10", "A>B=12 B>A=10"], types.Select(type => Lanes(type.Scenario, lane => [lane.Cost])));
    }

    [Fact]
    public void Types_keep_what_they_share_and_what_they_count_apart()
    {
        Refused(Typed + "\nadjust: [{ key: sailing_time, type: 20DC, add: 1 }]", "OCRS0164 9:37", "'type' cannot choose");
        Warned(Typed + "\nadjust: [{ key: stock, add: 1 }]", "OCRS0153 9:29", "each type gets all");
    }

    [Theory]
    [InlineData("adjust: { none: [], dear: [{ key: cost, times: 2 }] }", "dear")]
    [InlineData("adjust: [[], { key: cost, times: 2 }]", "cost times 2")]
    [InlineData("shock: { none: {}, dear: { adjust: [{ key: cost, times: 2 }] } }", "dear")]
    public void A_study_can_vary_it(string axis, string label)
    {
        Files.Write("base.yaml", Base + "\nadjust: [{ key: cost, add: 10 }]");
        var study = new StudyReader(Files.Write("a.study.yaml", $"base: base.yaml\naxes: {{ {axis} }}"), Catalogue.Shipped.Schemas).Read();
        Assert.Equal(["none", label], study.Cells.Select(cell => cell.Labels[0]));
        Assert.Equal([710, 1420], study.Cells.Select(cell => cell.Scenario.Lanes[0].Cost));
    }

    [Fact]
    public void Origins_point_at_the_entry()
    {
        var path = Save(Child("adjust:\n- { key: cost, from: LA, add: 1 }\n- { key: stock, port: LA, add: 2 }"));
        var shown = ToolRun.Printed("show", path, "--origins");
        Assert.Contains($"NB: 701  # {path}:3", shown);
        Assert.Contains($"stock: 52  # {path}:4", shown);
    }

    private static string Shown(Scenario scenario)
    {
        using var text = new StringWriter();
        new ScenarioWriter(scenario).Write(text);
        return text.ToString();
    }

    private string Child(string yaml)
    {
        Files.Write("base.yaml", Base);
        return "extends: base.yaml\n" + yaml;
    }
}
