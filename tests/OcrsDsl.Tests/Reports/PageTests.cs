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
        Places = [new(North, Group: null, Coordinates: null), new(South, Group: null, Coordinates: null)],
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

    [Fact]
    public void A_study_sets_named_options_side_by_side()
    {
        static CellFigures Cell(string fleet, string cost, params double[] profits)
        {
            List<Run> runs = [.. profits.Select(profit => new Run(Run.Planned) { Profit = profit })];
            return new($"{fleet}, {cost}", [fleet, cost]) { Scores = [new("rolling", runs, runs)] };
        }

        // The axis of numbers is the longer, but the choice is between the names. The lead is 5 in every draw, so it has no margin.
        string[] costs = ["1", "2", "3"];
        var cells = costs.SelectMany(cost => new[] { Cell("lease", cost, 10, 30, 20), Cell("buy", cost, 15, 35, 25) });
        var page = StudyPage.Write(new("s", ["fleet", "cost"], new Experiment { Methods = ["rolling"] }, [.. cells], Cautions: []));
        Assert.Contains("<h3>Cost 3</h3>", page);
        Assert.Contains("<td>lease</td><td>20.00 &#177; 24.84</td><td>-</td><td>12.00</td><td>20.00</td><td>28.00</td>", page);
        Assert.Contains("<td>buy</td><td>25.00 &#177; 24.84</td><td>5.00 &#177; 0.00</td><td>17.00</td><td>25.00</td><td>33.00</td>", page);
    }

    [Fact]
    public void Flows_go_on_a_map_only_if_most_ports_have_coordinates()
    {
        var nowhere = new PortPlace(new("X", Name: null), Group: null, Coordinates: null);
        PortPlace[] located = [new(North, Group: null, new(35, 140)), new(South, Group: null, new(34, -118))];
        Assert.Equal("", FlowMap.Of(Small with { Places = [.. located, nowhere, nowhere with { Name = new("Y", Name: null) }] }).Land);

        // From Japan to California the short way is east, over the date line.
        var map = FlowMap.Of(Small with { Places = [.. located, nowhere] });
        Assert.NotEqual("", map.Land);
        Assert.Equal(["60", "1020"], map.Dots.Select(dot => dot.X));
        Assert.Contains("Left out for want of coordinates: X.", map.Note);
    }

    private static PortResult PortWith(PortName name, LaneResult[] outbound, LaneResult[] inbound) =>
        new()
        {
            Name = name,
            OpeningStock = 10,
            Stock = [0],
            Position = new([0]),
            Outbound = outbound,
            Inbound = inbound,
            ReorderPoint = null,
            OrderUpTo = null,
        };
}
