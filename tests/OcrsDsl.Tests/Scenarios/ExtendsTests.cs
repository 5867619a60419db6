namespace OcrsDsl.Tests;

public sealed class ExtendsTests : ReaderTest
{
    private const string Child = "extends: parent.yaml\n";

    public ExtendsTests() =>
        Files.Write(
            "parent.yaml",
            With(
                "name: Parent",
                "demand: { mean: { NB: { LA: 40, SH: 5 } } }",
                "in_transit: [{ to: NB, arrives: 1, containers: 5 }]",
                "rules: { storage: { cost: 1 }, min_service: { share: 0.5 } }"
            )
        );

    [Theory]
    [InlineData("{ NB: { LA: 7 }, LA: { NB: 1 } }", "NB>LA=7 NB>SH=5 LA>NB=1")]
    [InlineData("!replace { LA: { NB: 1 } }", "LA>NB=1")]
    [InlineData("{ NB: !replace { LA: 7 } }", "NB>LA=7")]
    [InlineData("{ NB: { LA: !remove } }", "NB>SH=5")]
    [InlineData("t.csv", "SH>LA=2")]
    [InlineData("{ file: t.csv }", "SH>LA=2")]
    public void Mappings_merge_unless_replaced_or_removed(string mean, string expected)
    {
        Files.Write("t.csv", "from,to,mean\nSH,LA,2\n");
        Assert.Equal(expected, Means(Clean($"{Child}demand:\n  mean: {mean}\n")));
    }

    [Fact]
    public void Removing_what_only_the_types_have_points_to_them()
    {
        Files.Write("typed.yaml", With("types: { big: { rules: { storage: { cost: 1 } } } }"));
        Refused("extends: typed.yaml\nrules: { storage: !remove }", "OCRS0110 2:10", "remove it under 'types.big.rules'");
    }

    [Fact]
    public void Lists_are_replaced_and_a_rule_can_be_removed()
    {
        var scenario = Clean(Child + "in_transit: !replace [{ to: LA, arrives: 2, containers: 9 }]\nrules:\n  storage: !remove\n");
        Assert.Equal([new("LA", 2, 9)], scenario.InTransit);
        Assert.Equal("min_service", Assert.Single(scenario.Rules).Name);
    }

    [Fact]
    public void Restating_values_in_another_order_leaves_the_model_identical() =>
        Assert.Equal(
            ToolRun.Printed("export", Files["parent.yaml"]),
            ToolRun.Printed(
                "export",
                Save(
                    Child
                        + "rules: { min_service: { share: 0.5 } }\nports: { SH: { stock: 10 }, NB: { stock: 100 } }\ndemand: { mean: { NB: { SH: 5 } } }\ncost: 2.0\n"
                )
            )
        );

    [Fact]
    public void Each_file_names_paths_from_its_own_folder_and_the_last_child_wins()
    {
        Files.Write("base/t.csv", "from,to,low,high\nLA,NB,1,2\n");
        Files.Write("base/middle.yaml", "extends: ../parent.yaml\nperiods: 5\ncost: 3\ndemand: { mean: { file: t.csv, value: low } }\n");
        var scenario = Clean("extends: base/middle.yaml\nperiods: 6\ndemand: { mean: { value: high } }\n");
        Assert.Equal((6, 3, "LA>NB=2"), (scenario.Periods, scenario.Lanes[0].Cost, Means(scenario)));
    }

    [Fact]
    public void A_mapping_over_one_number_replaces_it_with_a_warning()
    {
        Warned(Child + "rules: { storage: { cost: { LA: 2 } } }\n", "OCRS0153 2:27", "replaces the whole value on line 9 of", "!replace");
        Assert.Equal(["LA"], Assert.Single(Clean(Child + "rules: { storage: { cost: !replace { LA: 2 } } }\n").Rules[1].Values).Key);
    }

    [Theory]
    [InlineData(Child + "rules: { storge: !remove }", "OCRS0110 2:10", "Did you mean 'storage'?")]
    [InlineData(Child + "cost: !remove", "OCRS0111 1:1", "lacks 'cost'")]
    [InlineData("extends: parnet.yaml", "OCRS0101 1:10", "Did you mean 'parent.yaml'?")]
    [InlineData("extends: [a.yaml, b.yaml]", "OCRS0113 1:10", "one file")]
    [InlineData("extends: test.scenario.yaml", "OCRS0105 1:10", "test.scenario.yaml -> test.scenario.yaml")]
    public void A_wrong_child_is_located(string yaml, string fault, string cause) => Refused(yaml, fault, cause);

    [Fact]
    public void A_circle_is_spelt_out()
    {
        Files.Write("a.yaml", "extends: b.yaml\n");
        Files.Write("b.yaml", "periods: 2\nextends: ./a.yaml\n");
        Assert.Equal(Files["b.yaml"], Refused("extends: a.yaml\n", "OCRS0105 2:10", "a.yaml -> b.yaml -> a.yaml").Path);
    }

    [Fact]
    public void A_fault_in_the_parent_is_reported_there()
    {
        Files.Write("parent.yaml", With("cost: -1"));
        Assert.Equal(Files["parent.yaml"], Refused(Child, "OCRS0115 4:7").Path);
    }
}
