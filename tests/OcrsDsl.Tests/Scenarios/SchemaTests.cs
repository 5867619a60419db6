using System.Text.Json;
using System.Text.Json.Nodes;
using Json.Schema;
using OcrsDsl.Scenarios;

namespace OcrsDsl.Tests;

public sealed class SchemaTests : ReaderTest
{
    private static readonly JsonSchema Scenarios = JsonSchema.FromText(ToolRun.Printed("schema"));
    private static readonly JsonSchema Studies = JsonSchema.FromText(ToolRun.Printed("schema", "--study"));

    [Fact]
    public void Every_shipped_file_is_valid()
    {
        var paths = Directory
            .GetFiles(Repository.File("models"), "*.yaml")
            .Concat(Directory.GetFiles(Repository.File("tests/OcrsDsl.Tests/Cases"), "*.yaml"))
            .Append(Save(ScenarioWriter.Starter()))
            .ToList();
        Assert.True(paths.Count > 10);
        Assert.All(paths, path => Assert.True(Accepts(StudyReader.IsStudy(path) ? Studies : Scenarios, path), path));
    }

    [Theory]
    [InlineData("ports: [NB, LA, SH]")]
    [InlineData("ports: ports.csv")]
    [InlineData("ports: { file: ports.xlsx, sheet: Ports }")]
    [InlineData("cost: { file: lanes.csv, value: USD, repeats: sum }")]
    [InlineData("demand: { series: { NB: { LA: [1, 2] } }, history: past.csv }")]
    [InlineData("rules: { whole_containers: {}, vessel_capacity: { slots: [1, 2] } }")]
    public void Every_spelling_is_valid(string entry) => Assert.True(Accepts(Scenarios, Save(With(entry))));

    [Theory]
    [InlineData("periods: 5")]
    [InlineData("groups: { asia: { penalty: 3 } }")]
    [InlineData("rules: { storage: !remove , vessel_capacity: {} }")]
    [InlineData("demand: { mean: { NB: { LA: !remove } } }")]
    [InlineData("demand: { mean: { sheet: High } }")]
    public void A_partial_file_is_valid_only_if_it_extends_another(string text)
    {
        Assert.True(Accepts(Scenarios, Save("extends: parent.yaml\n" + text)));
        Assert.False(Accepts(Scenarios, Save(text)));
    }

    [Theory]
    [InlineData("price_sensitivty: 0.5")]
    [InlineData("price_sensitivity: 2")]
    [InlineData("format: 2")]
    [InlineData("periods: 1.5")]
    [InlineData("cost:")]
    [InlineData("cost: -1")]
    [InlineData("cost: { NB: { LA: -1 } }")]
    [InlineData("cost: { file: t.csv, repeats: last }")]
    [InlineData("ports: { NB: { stok: 1 } }")]
    [InlineData("groups: { all: { penalty: 1 } }")]
    [InlineData("in_transit: [{ to: NB }]")]
    [InlineData("rules: { storge: {} }")]
    [InlineData("rules: { vessel_capacity: {} }")]
    [InlineData("rules: { min_service: { share: 60 } }")]
    public void What_the_reader_refuses_is_invalid(string entry)
    {
        Assert.Null(Read(With(entry)).Scenario);
        Assert.False(Accepts(Scenarios, Save(With(entry))));
    }

    [Theory]
    [InlineData("", "", true)]
    [InlineData("teu: 2", "teu: big", false)]
    [InlineData("teu: 2", "periods: 2", false)]
    [InlineData("sailing_time: 1", "", false)]
    [InlineData("strict: true", "strict: maybe", false)]
    [InlineData("by_sea", "by_air", false)]
    [InlineData("slots: 9", "slot: 9", false)]
    public void The_schema_and_the_reader_agree_on_types_and_on_every_kind_of_parameter(string written, string changed, bool isValid)
    {
        var described = JsonSchemaWriter.Describe(ScenarioFormat.With(BusinessReaderTest.MadeUpRules), "A test");
        var path = Save(written == "" ? BusinessReaderTest.Everything : BusinessReaderTest.Everything.Replace(written, changed));
        Assert.Equal(isValid, Accepts(JsonSchema.FromText(JsonSerializer.Serialize(described)), path));
        Assert.Equal(isValid, ScenarioFile.Read(path, BusinessReaderTest.MadeUpRules).Scenario is not null);
    }

    [Theory]
    [InlineData("axes: { cost: [1] }")]
    [InlineData("base: a.yaml\nmethods: [best]")]
    [InlineData("base: a.yaml\ndraws: 3")]
    public void A_wrong_study_is_invalid(string text) => Assert.False(Accepts(Studies, Save(text)));

    [Fact]
    public void Rules_and_their_parameters_are_described()
    {
        var rules = JsonNode.Parse(ToolRun.Printed("schema"))["properties"]["rules"]["anyOf"][0]["properties"].AsObject();
        Assert.Equal(
            [
                "bookings",
                "committed_moves",
                "extra_rentals",
                "min_service",
                "price_limits",
                "price_steps",
                "returns",
                "safety_stock",
                "slot_contracts",
                "storage",
                "trading",
                "vessel_capacity",
                "whole_containers",
            ],
            rules.Select(rule => rule.Key).Order(StringComparer.Ordinal)
        );
        Assert.Equal("Limits the empties that sail on a lane in a period.", (string)rules["vessel_capacity"]["description"]);
        Assert.Equal(
            "The most TEU of empties on a lane in a period, of all types together.",
            (string)rules["vessel_capacity"]["anyOf"][0]["properties"]["slots"]["description"]
        );
    }

    private static bool Accepts(JsonSchema schema, string path) =>
        schema
            .Evaluate(JsonSerializer.SerializeToElement(AsEditorsSeeIt(YamlParser.Read(new DiskFiles(), path, Place.StartOf(path), new()))))
            .IsValid;

    private static object AsEditorsSeeIt(Node node) =>
        node switch
        {
            Mapping mapping => mapping.Pairs.ToDictionary(pair => pair.Key.Text, pair => AsEditorsSeeIt(pair.Value)),
            Sequence list => list.Items.Select(AsEditorsSeeIt).ToList(),
            Scalar { IsBlank: false } scalar => (object)Numbers.Parse(scalar.Text) ?? scalar.Text,
            _ => null,
        };
}
