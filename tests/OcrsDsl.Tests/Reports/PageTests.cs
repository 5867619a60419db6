using System.Net;
using System.Text.RegularExpressions;
using OcrsDsl.Planning;
using OcrsDsl.Reports;
using OcrsDsl.Scenarios;

namespace OcrsDsl.Tests;

/// <summary>Pages from results written by hand, for the parts of the templates that an ordinary run does not reach.</summary>
public sealed class PageTests
{
    private static readonly PortName North = new("N", "North");
    private static readonly PortName South = new("S", Name: null);
    private static readonly LaneResult Southbound = new(new(North, South), Wanted: 20, Rented: 10, Repositioned: 0);
    private static readonly WorthResult Unknown = new([], [], KeepsOrderPeriods: false);

    private static readonly PlanResult Small = new()
    {
        Scenario = "small",
        Size = new(Ports: 2, Lanes: 1, Periods: 1),
        Method = "optimal",
        WasSolved = true,
        HasGivenPrices = false,
        HasRules = false,
        Proof = new(Bound: 30, Gap: 0, IsOptimal: true),
        Earnings = new(Profit: 30, Revenue: 30, RepositioningCost: 0, Penalty: 0, RuleCosts: []),
        BrokenRules = [],
        Timeline = new(Periods: 1),
        Lanes = [Southbound],
        Prices = [new(Southbound.Name, Price: 3, Cap: 4, Wanted: 20, Rented: 10)],
        Ports = [PortWith(North, outbound: [Southbound], inbound: []), PortWith(South, outbound: [], inbound: [Southbound])],
        Rentals = [new(Southbound.Name, Period: 1, Containers: 10)],
        Empties = [],
    };

    [Fact]
    public void A_plan_says_what_it_lacks()
    {
        var page = PlanPage.Write(Small, Unknown);
        Assert.Contains("prices stand at 75% of it. Shown: every lane.</p>", page);
        Assert.Contains("<p>The plan rents 10.0 containers and ships no empties. rentals.csv", page);
        Assert.Contains("This could not be worked out", page);
    }

    [Theory]
    [InlineData(false, "No rule, such as vessel_capacity, is switched on.")]
    [InlineData(true, "No single limit of a rule holds profit back")]
    public void A_plan_says_when_nothing_is_scarce(bool hasRules, string sentence)
    {
        var worth = Unknown with { Containers = [new(North, Dual: 0, Gain: 0)] };
        var page = PlanPage.Write(Small with { HasRules = hasRules }, worth);
        Assert.Contains("It would add nothing at any port", page);
        Assert.Contains(sentence, page);
        Assert.DoesNotContain("They show the dual", page);
    }

    [Fact]
    public void Values_that_are_only_duals_are_counted()
    {
        var limit = new LimitWorth("yard_size", "N", Period: null, Dual: 2, Gain: null);
        var worth = new WorthResult([new(North, Dual: 1, Gain: null), new(South, Dual: 1, Gain: 1)], [limit], KeepsOrderPeriods: true);
        var page = PlanPage.Write(Small, worth);
        Assert.Contains("at these prices, with orders in the same periods, found by solving again.", page);
        Assert.Contains("For 2 of these, solving again was cut short", page);
        Assert.Contains("<tr><td>yard size</td><td>N</td><td>-</td><td>2.000</td></tr>", page);
    }

    [Theory]
    [InlineData("<i>\"a\" & 'b'</i>")]
    [InlineData("{{ Style }} {% raw %}")]
    [InlineData("São  Paulo\n宁波 🚢")]
    public void A_name_reads_back_as_it_was_given(string name)
    {
        var page = PlanPage.Write(Small with { Scenario = name }, Unknown);
        var heading = Regex.Match(page, "<h1>([^<>\"']*)</h1>").Groups[1].Value;
        Assert.Equal(name, WebUtility.HtmlDecode(heading));
    }

    [Fact]
    public void A_study_names_its_failed_cells_and_counts_the_panels_left_out()
    {
        var cells = Enumerable.Range(1, 42).Select(i => new CellFigures($"cell {i}", [$"{i}", $"{i}"]) { Failure = "<none>" });
        var page = StudyPage.Write(new StudyResult("wide", ["a", "b"], new Experiment(), [.. cells], Cautions: ["Take care."]));
        Assert.Contains("0 of 42 cells finished.", page);
        Assert.Contains("cell 42 failed: &lt;none&gt;", page);
        Assert.Contains("<details open>\n<summary>1 caution about these figures</summary>", page);
        Assert.Contains("<h2>A 40</h2>", page);
        Assert.DoesNotContain("<h2>A 41</h2>", page);
        Assert.Contains(">2 more panels are left out.", page);
    }

    private static PortResult PortWith(PortName name, LaneResult[] outbound, LaneResult[] inbound) =>
        new()
        {
            Name = name,
            OpeningStock = 10,
            Stock = [0],
            Position = [0],
            Outbound = outbound,
            Inbound = inbound,
            ReorderPoint = null,
            OrderUpTo = null,
        };
}
