using OcrsDsl.Planning;
using OcrsDsl.Scenarios;

namespace OcrsDsl.Tests;

public sealed class StudyFileTests : ReaderTest
{
    [Fact]
    public void Axes_cross_with_the_last_varying_fastest()
    {
        var study = Study(
            "axes:\n  demand.volatility: [1, 2.5]\n  case:\n    usual: {}\n    dear: { cost: 7, demand: { mean: { LA: { NB: 3 } } } }\n"
        );
        Assert.Equal(["demand.volatility", "case"], study.Axes);
        Assert.Equal(
            [
                ("1 usual", 1, 2, "NB>LA=40"),
                ("1 dear", 1, 7, "NB>LA=40 LA>NB=3"),
                ("2.5 usual", 2.5, 2, "NB>LA=40"),
                ("2.5 dear", 2.5, 7, "NB>LA=40 LA>NB=3"),
            ],
            study.Cells.Select(cell =>
                (string.Join(" ", cell.Labels), cell.Scenario.Volatility, cell.Scenario.Lanes[0].Cost, Means(cell.Scenario))
            )
        );
    }

    [Fact]
    public void Axes_varied_one_at_a_time_leave_the_others_at_their_first_value() =>
        Assert.Equal(
            ["1 4", "1 5", "2 4", "3 4"],
            Study("axes: { cost: [1, 2, 3], periods: [4, 5] }\none_at_a_time: [cost, periods]\n")
                .Cells.Select(cell => string.Join(" ", cell.Labels))
        );

    [Fact]
    public void Settings_are_read_or_have_their_defaults()
    {
        var plain = Study("");
        var full = Study(
            "name: Sweep\nseed: 7\ntraining_draws: 2\ntest_draws: 3\nwarm_up: none\nmethods: [rolling, optimal]\ngap: 0.01\neffort: 2\n"
        );
        Assert.Equal(("sweep", 1), (plain.Name, plain.Cells.Count));
        Assert.Equal(
            (1, 10, 30, WarmUp.FleetConserving, 6),
            (
                plain.Experiment.Seed,
                plain.Experiment.TrainingDraws,
                plain.Experiment.TestDraws,
                plain.Experiment.WarmUp,
                plain.Experiment.Methods.Count
            )
        );
        Assert.Equal(["optimal", "rolling"], full.Experiment.Methods);
        Assert.Equal(
            new()
            {
                Seed = 7,
                TrainingDraws = 2,
                TestDraws = 3,
                WarmUp = WarmUp.None,
                Gap = 0.01,
                Effort = 2,
                Methods = full.Experiment.Methods,
            },
            full.Experiment
        );
    }

    [Fact]
    public void A_table_on_an_axis_is_found_beside_the_study()
    {
        Files.Write("peak.csv", "from,to,n\nLA,SH,6\n");
        Assert.Equal("LA>SH=6", Means(Assert.Single(Study("axes: { demand.mean: [peak.csv] }\n").Cells).Scenario));
    }

    [Theory]
    [InlineData("test_drwas: 3", "OCRS0110 2:1", "Did you mean 'test_draws'?")]
    [InlineData("test_draws: 0", "OCRS0115 2:13", "from 1 to 10000")]
    [InlineData("format: 2", "OCRS0104 2:9", "format 1 only")]
    [InlineData("warm_up: yes", "OCRS0113 2:10", "none, published, fleet-conserving")]
    [InlineData("methods: [best]", "OCRS0113 2:11", "optimal, periodic")]
    [InlineData("methods: []", "OCRS0113 2:10", "at least one")]
    [InlineData("axes: { cost: 3 }", "OCRS0113 2:15", "a list of values")]
    [InlineData("axes: { cost: [1, 1] }", "OCRS0112 2:19", "twice")]
    [InlineData("axes: { cost: [1,5, 2] }", "OCRS0117 2:15", "Decimal commas")]
    [InlineData("axes: { price_sensitivty: [1, 0.5] }", "OCRS0110 2:9", "Did you mean 'price_sensitivity'?")]
    [InlineData("axes: { price_sensitivity: [1, 2], cost: [1, 2] }", "OCRS0115 2:32", "from 0 to 1")]
    [InlineData("axes: { method: { a: {} } }", "OCRS0112 2:9", "another name")]
    [InlineData("axes: { case: { a: { extends: x.yaml } } }", "OCRS0110 2:31", "cannot change 'extends'")]
    [InlineData("axes: { case: { a: { demand: !replace { series: 1 } } } }", "OCRS0111 1:7", "draws demand")]
    [InlineData("axes: { cost: [1] }\none_at_a_time: [costs]", "OCRS0113 3:17", "one of: cost")]
    public void A_fault_is_located_in_the_study(string text, string fault, string cause) => Is(Fault(text), fault, cause);

    [Fact]
    public void A_fault_that_every_cell_shares_is_reported_once() =>
        Is(Fault($"axes: {{ cost: [{Values(50)}], nmae: [a] }}"), "OCRS0110 2:208", "Did you mean 'name'?");

    [Fact]
    public void An_axis_that_a_later_one_overrides_is_a_warning() =>
        Is(Only(Study("axes: { cost: [1, 2], case: { a: { cost: 3 } } }").Warnings), "OCRS0153 2:42", "overrides the axis 'cost'");

    [Fact]
    public void Too_many_cells_or_values_are_refused()
    {
        Is(Fault($"axes: {{ cost: [{Values(101)}], periods: [{Values(100)}] }}"), "OCRS0103 2:7", "10,000");
        Is(Fault($"axes: {{ periods: [10000], demand.series: [1], cost: [{Values(600)}] }}"), "OCRS0103 2:7", "600 cells", "30,000,000");
    }

    [Fact]
    public void The_published_study_has_its_84_cells() =>
        Assert.Contains(
            "no errors (84 cells)",
            ToolRun.Printed("check", Repository.File("models/park-moon-2025.study.yaml")),
            StringComparison.Ordinal
        );

    private static string Values(int count) => string.Join(", ", Enumerable.Range(1, count));

    private Fault Fault(string text) => Only(Assert.Throws<ScenarioException>(() => Study(text)).Faults);

    private Study Study(string text)
    {
        Files.Write("base/network.yaml", Valid);
        return new StudyReader(Files.Write("sweep.study.yaml", "base: base/network.yaml\n" + text), Catalogue.Shipped.Schemas).Read();
    }
}
