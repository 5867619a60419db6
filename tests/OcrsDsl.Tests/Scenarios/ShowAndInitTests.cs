using OcrsDsl.Planning;
using OcrsDsl.Scenarios;

namespace OcrsDsl.Tests;

public sealed class ShowAndInitTests : ReaderTest
{
    [Fact]
    public void Init_writes_a_scenario_that_is_free_of_faults_and_never_overwrites_one()
    {
        ToolRun.Printed("init", Files["new"]);
        var path = Files["new/network.scenario.yaml"];
        Assert.Empty(ReadFile(path).Faults);

        var withRules = File.ReadAllText(path)
            .Replace("# rules:", "rules:", StringComparison.Ordinal)
            .Replace("#   ", "  ", StringComparison.Ordinal);
        Assert.Equal(["storage", "vessel_capacity"], Clean(withRules).Rules.Select(rule => rule.Name));

        File.WriteAllText(path, "mine");
        Assert.Equal((2, "mine"), (ToolRun.Of("init", Files["new"]).Status, File.ReadAllText(path)));
    }

    [Fact]
    public void Show_resolves_parents_tables_and_defaults()
    {
        Files.Write("parent.yaml", With("sailing_time: { NB: { LA: 1 }, LA: { NB: 2 } }"));
        Files.Write("t.csv", "from,to,week,n\nNB,LA,2,1234567.89\n");
        Assert.Equal(
            """
            format: 1
            name: "NO"
            periods: 2
            price_sensitivity: 1
            repositioning_weight: 1
            ports:
              NB: { inland_time: 0, stock: 100 }
              LA: { name: Los Angeles, inland_time: 0, stock: 50 }
              SH: { inland_time: 0, stock: 10 }
            groups:
              asia: { ports: [NB, SH], penalty: 1 }
              america: { ports: [LA], penalty: 2 }
            cost:
              NB: { LA: 2 }
              LA: { NB: 2 }
            sailing_time:
              NB: { LA: 1 }
              LA: { NB: 2 }
            demand:
              mean:
                NB: { LA: 40 }
              volatility: 1
              series:
                NB: { LA: [0, 1234567.89] }
            policy:
              review_period: 1
            rules:
              vessel_capacity: { slots: {} }

            """,
            ToolRun.Printed(
                "show",
                Save("extends: parent.yaml\nname: NO\ndemand: { series: t.csv }\nrules: { vessel_capacity: { slots: {} } }\n")
            )
        );
    }

    [Fact]
    public void Origins_give_the_file_and_line_of_each_value()
    {
        var parent = Files.Write("parent.yaml", Valid);
        var table = Files.Write("t.csv", "from,to,week,n\nLA,NB,1,5\nNB,LA,2,7\n");
        var child = Save(
            "extends: parent.yaml\ncost: 3\nports: { SH: { stock: !remove } }\nfleet: { periods_of_demand: 2 }\ndemand: { series: t.csv }\n"
        );
        var lines = ToolRun.Printed("show", child, "--origins").Split('\n').Select(line => line.Trim()).ToList();
        Assert.All(
            [
                $"periods: 2  # {parent}:1",
                "price_sensitivity: 1  # default",
                $"LA: 3  # {child}:2",
                $"stock: 100  # {parent}:2",
                $"stock: 0  # from {child}:4",
                $"LA: 40  # {parent}:6",
                $"- 7  # {table}:3",
                "- 0  # no row",
            ],
            line => Assert.Contains(line, lines)
        );
    }

    [Fact]
    public void The_reference_has_a_valid_example_and_names_every_key()
    {
        var page = File.ReadAllText(Repository.File("docs/scenarios.md"));
        Assert.Equal(3, Clean(page.Split("```yaml\n")[1].Split("```")[0]).Ports.Count);
        page += File.ReadAllText(Repository.File("docs/tables.md"));
        Assert.All(KeysOf(ScenarioFormat.With(Catalogue.Shipped.Schemas)).Concat(KeysOf(TableSource.Options)), key =>
            Assert.Matches($@"`([a-z_.A-Z]+\.)?{key}`", page)
        );
    }

    private static IEnumerable<string> KeysOf(Shape shape) =>
        shape switch
        {
            RecordShape record => record.Keys.SelectMany(key => KeysOf(key.Shape).Append(key.Name)),
            NamedShape named => KeysOf(named.Item),
            ListShape list => KeysOf(list.Item),
            EitherShape either => either.Options.SelectMany(KeysOf),
            _ => [],
        };
}
