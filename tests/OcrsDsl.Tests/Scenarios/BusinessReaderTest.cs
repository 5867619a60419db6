namespace OcrsDsl.Tests;

/// <summary>Reads against rules that are made up here, and holds every scenario that reads to being shown and read back the same.</summary>
public abstract class BusinessReaderTest : ReaderTest
{
    private protected static readonly RuleSchema[] MadeUpRules =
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
