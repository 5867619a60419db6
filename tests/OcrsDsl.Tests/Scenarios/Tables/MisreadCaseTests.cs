using OcrsDsl.Scenarios;

namespace OcrsDsl.Tests;

/// <summary>Ordinary files, each of a kind that is easy to misread. A figure with no lane is that of SHA>NLRTM.</summary>
public sealed class MisreadCaseTests : ReaderTest
{
    [Theory]
    [InlineData("history-month-spellings", "SHA>NLRTM=40 NLRTM>SHA=10")]
    [InlineData("history-week-spellings", "SHA>NLRTM=40 NLRTM>SHA=10")]
    [InlineData("history-date-spellings", "SHA>NLRTM=40 NLRTM>SHA=10")]
    [InlineData("history-ytd", "SHA>NLRTM=40")]
    [InlineData("history-quarter-row", "SHA>NLRTM=40")]
    [InlineData("history-iso-year", "SHA>NLRTM=40")]
    [InlineData("history-iso-year-summed", "SHA>NLRTM=40")]
    [InlineData("value-with-unit", "SHA>SIN=20 SHA>NLRTM=40 NLRTM>SHA=10")]
    [InlineData("pivot-subtotals", "SHA>SIN=20 SHA>NLRTM=40 NLRTM>SHA=10")]
    [InlineData("pivot-blank-labels", "SHA>SIN=20 SHA>NLRTM=40 NLRTM>SHA=10")]
    public void Means_are_right(string name, string means) => Assert.Equal(means, Means(Case(name).Require()));

    [Theory]
    [InlineData("value-with-currency")]
    [InlineData("strict-open-xml")]
    [InlineData("open-document")]
    [InlineData("html-as-xls")]
    [InlineData("locode-with-space")]
    [InlineData("shift-jis")]
    [InlineData("gbk")]
    [InlineData("euc-kr")]
    public void The_cost_is_right(string name) =>
        Assert.Equal(1600, Case(name).Require().Lanes.Single(lane => lane.Destination == "NLRTM").Cost);

    [Theory]
    [InlineData("formulas-not-calculated", "never calculated")]
    [InlineData("ref-origin", "'#¡REF!'")]
    [InlineData("ref-whole-row", "row 3", "'#REF!'")]
    [InlineData("series-two-years", "'Year'")]
    [InlineData("history-na-period", "'#N/A'")]
    [InlineData("split-thousands", "'1,600'", "comma")]
    [InlineData("split-thousands-short-rows", "'1,600'", "comma")]
    [InlineData("history-container-types", "'Type' tells the rows apart")]
    [InlineData("binary-workbook", "(.xlsb), which cannot be read")]
    public void The_error_names_the_cause(string name, params string[] words)
    {
        var errors = Case(name).Faults.Where(fault => fault.IsError).ToList();
        Assert.NotEmpty(errors);
        Assert.All(errors, error => Assert.All(words, word => Assert.Contains(word, error.Message, StringComparison.Ordinal)));
    }

    [Theory]
    [InlineData("history-daily-bookings", "Each date was taken as a period", "calendar")]
    [InlineData("history-container-types-summed", "'Type'", "'40HC', '20RF'")]
    [InlineData("series-starts-late", "period 1")]
    [InlineData("child-in-transit", "'in_transit' on line 23", "replaced")]
    [InlineData("child-plus-two", "'+2'", "'1'", "replaces", "'adjust'")]
    public void The_warning_names_the_doubt(string name, params string[] words)
    {
        var warning = Assert.Single(Case(name).Faults, fault => fault.Id != FaultKind.NoGoingPrice.Id);
        Assert.False(warning.IsError);
        Assert.All(words, word => Assert.Contains(word, warning.Message, StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("ports-value", 210)]
    [InlineData("ports-repeats", 300)]
    public void The_stock_is_right(string name, double stock) => Assert.Equal(stock, Case(name).Require().Ports[0].Stock);

    [Fact]
    public void An_accounting_dash_is_zero() =>
        Assert.Equal([0], Case("accounting-zero").Require().Rules.Single().Values.Single(value => value.Key is ["SIN"]).Numbers);

    [Fact]
    public void A_calendar_adds_days_up_into_weeks()
    {
        var child = $"extends: '{PathOf("history-daily-bookings")}'\ncalendar: {{ start: 2026-04-06 }}";
        Assert.Equal("SHA>NLRTM=30.2", Means(Clean(child)));
    }

    [Fact]
    public void A_lane_with_no_mean_draws_no_demand()
    {
        var plan = System.Text.Json.Nodes.JsonNode.Parse(ToolRun.Printed("solve", PathOf("stddev-without-mean"), "--seed", "1", "--json"));
        var origins = plan["rentals"].AsArray().Select(rental => (string)rental["from"]).Distinct();
        Assert.Equal(["NLRTM", "SHA"], origins.Order(StringComparer.Ordinal));
    }

    [Fact]
    public void Simulate_says_that_it_does_not_use_a_series()
    {
        var run = ToolRun.Of("simulate", PathOf("simulate-series"), "--runs", "2", "--training", "2", "--method", "planned-flow");
        Assert.Equal(0, run.Status);
        Assert.Matches("'demand.series' is not used.*--replay", run.Errors);
    }

    private static string PathOf(string name) => Repository.Case("Tables/" + name);

    private static ScenarioFile Case(string name) => ReadFile(PathOf(name));
}
