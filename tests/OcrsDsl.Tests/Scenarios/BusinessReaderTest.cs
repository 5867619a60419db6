using OcrsDsl.Scenarios;

namespace OcrsDsl.Tests;

/// <summary>Reads against rules that are made up here, and holds every scenario that reads to being shown and read back the same.</summary>
public abstract class BusinessReaderTest : ReaderTest
{
    internal const string Everything = """
        periods: 3
        seasons: { low: 1, high: 3 }
        ports: { A: { name: Alpha, inland_time: 1 }, B: {} }
        groups: { all: { ports: [A, B], penalty: 4 } }
        sailing_time: 1
        cost: 5
        market: { elasticity: 2 }
        rules:
          yard: { room: { A: 70 }, rent: 1 }
          charters: { ships: { x: { lanes: [{ from: A, to: B }, B>A], slots: 9 } } }
          delays: { shares: [0.5, 0.25] }
        types:
          small:
            aliases: [20GP]
            ports: { A: { stock: 10 } }
            demand: { mean: { A: { B: [3, 0, 4] } }, stddev: 1 }
            market: { price: { A: { B: [-6, 8] } }, headroom: 20 }
            prices: [-1, 2]
            rules:
              band: { low: { A: { B: [-3, 1] } } }
              kinds: { strict: true, mode: { A: { B: by_sea } }, hub: { all: A }, depots: [A], feeder: A>B, tiers: { t: { rate: 2 } } }
          big:
            teu: 2
            groups: { all: { target: 7 } }
            demand: { mean: 4 }
            market: { price: 30 }
            in_transit: [{ to: A, arrives: 1, containers: 2 }]
            rules:
              delays: !replace { shares: 1 }
              buying: { price: { A: 9 }, limit: { A: [1, 2, 3] } }
              charters: { ships: { x: { quota: 3 } } }
        """;

    internal static readonly RuleSchema[] MadeUpRules =
    [
        new(
            "yard",
            "",
            [
                new("room", "")
                {
                    Axis = Axis.Port,
                    IsShared = true,
                    CountsContainers = true,
                },
                new("rent", "") { Axis = Axis.Port },
            ]
        ),
        new(
            "band",
            "",
            [
                new("low", "")
                {
                    Axis = Axis.Lane,
                    Timing = Timing.BySeason,
                    IsPrice = true,
                },
            ]
        ),
        new(
            "buying",
            "",
            [
                new("price", "What one costs.") { Axis = Axis.Port },
                new("limit", "")
                {
                    Axis = Axis.Port,
                    Timing = Timing.ByPeriod,
                    CountsContainers = true,
                    Needs = ["price"],
                },
            ]
        ),
        new(
            "delays",
            "",
            [
                new("shares", "")
                {
                    IsList = true,
                    MostInAll = 1,
                    Required = true,
                },
            ]
        ),
        new(
            "charters",
            "",
            [
                new("lanes", "")
                {
                    Set = "ships",
                    Kind = ValueKind.Lane,
                    IsList = true,
                    IsShared = true,
                    Required = true,
                },
                new("slots", "")
                {
                    Set = "ships",
                    Timing = Timing.ByPeriod,
                    IsShared = true,
                    Required = true,
                },
                new("quota", "") { Set = "ships", CountsContainers = true },
            ]
        )
        {
            Sets = [new("ships", "", IsShared: true)],
        },
        new(
            "kinds",
            "",
            [
                new("strict", "") { Kind = ValueKind.Flag },
                new("open", "") { Kind = ValueKind.Flag, Axis = Axis.Port },
                new("mode", "")
                {
                    Kind = ValueKind.Choice,
                    Choices = ["by_rail", "by_sea"],
                    Axis = Axis.Lane,
                },
                new("hub", "") { Kind = ValueKind.Port, Axis = Axis.Group },
                new("depots", "") { Kind = ValueKind.Port, IsList = true },
                new("feeder", "") { Kind = ValueKind.Lane, Axis = Axis.Port },
                new("steps", "") { IsList = true, Axis = Axis.Port },
                new("rate", "") { Set = "tiers", Axis = Axis.Lane },
            ]
        )
        {
            Sets = [new("tiers", "", IsShared: false)],
        },
    ];

    private protected static string Shown(Scenario scenario, Origins origins = null)
    {
        using var text = new StringWriter();
        new ScenarioWriter(scenario, origins).Write(text);
        return text.ToString();
    }

    /// <summary>A rule's values, as in <c>slots@ship[NB]=3/4</c>.</summary>
    protected static string ValuesOf(Scenario scenario, string rule) =>
        string.Join(" ", scenario.Rules.Single(other => other.Name == rule).Values.Select(Describe));

    private protected override ScenarioFile Read(string yaml)
    {
        var file = ScenarioFile.Read(Save(yaml), MadeUpRules);
        if (file.Scenario is { } scenario)
        {
            AssertReadsBack(scenario, Shown(scenario));
            AssertReadsBack(scenario, Shown(scenario, file.Origins));
        }

        return file;
    }

    private static string Describe(RuleValue value)
    {
        var member = value.Member is null ? "" : "@" + value.Member;
        return $"{value.Parameter}{member}[{string.Join(",", value.Key)}]={Joined(value.Numbers)}{string.Join("/", value.Words)}";
    }

    private void AssertReadsBack(Scenario scenario, string shown)
    {
        var again = ScenarioFile.Read(Files.Write("shown.yaml", shown), MadeUpRules);
        Assert.True(again.Scenario is not null, string.Join("\n", again.Faults) + "\n" + shown);
        Assert.Equal(System.Text.Json.JsonSerializer.Serialize(scenario), System.Text.Json.JsonSerializer.Serialize(again.Scenario));
    }
}
