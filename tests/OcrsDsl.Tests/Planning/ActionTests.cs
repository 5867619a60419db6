using OcrsDsl.Models;
using OcrsDsl.Planning;

namespace OcrsDsl.Tests;

public sealed class ActionTests : IDisposable
{
    // A has 5 containers. It has promised 8 now, at 20 with 30 for each one short, and can rent 10 next week at 100.
    // An empty from B costs 10, and B has 6, of which it can sell 2 now at 95. A can buy 1 now at 40.
    // So A's containers all wait for next week, as long as 10 are wanted then: 5 + 1 bought + 4 shipped.
    // Shipping B's last 2 in place of selling them would free 2 for the promise: 50 - 10 each, which is less than 95.
    private const string Week = """
        calendar: { start: 2027-01-04 }
        currency: EUR
        periods: 2
        ports: { A: { stock: 5 }, B: { stock: 6 } }
        sailing_time: { A: { B: 2 }, B: { A: 1 } }
        cost: 10
        demand: { series: { A: { B: [0, 10] } } }
        market: { price: { A: { B: 100 } }, headroom: 50 }
        prices: { A: { B: 100 } }
        rules:
          trading: { sell_price: { B: 95 }, sell_limit: { B: [2, 0] }, buy_price: { A: 40 }, buy_limit: { A: [1, 0] } }
          bookings: { containers: { A: { B: [8, 0] } }, price: 20, shortfall_cost: 30 }
        """;

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void Each_action_has_its_reason_in_money()
    {
        var actions = Optimal.Build(Scratch.Network(Week)).Solve().Actions();
        static double? Rounded(double? figure) => figure is { } known ? Math.Round(known, 6) : null;
        Assert.Equal(
            [
                // Without the empties, 4 rentals of 100 are lost, and 40 is saved.
                (ActionKind.BookEmpties, "B", 4, -40, 360),
                // Without it, one rental is lost: 100 - 40.
                (ActionKind.Buy, "A", 1, -40, 60),
                // Unsold, they would be shipped and free 2 for the promise: 2 x (95 - 40).
                (ActionKind.Sell, "B", 2, 190, 110),
                (ActionKind.BookingAtRisk, "A", 8, -240, null),
                (ActionKind.QuotePrice, "A", 0, 0, null),
            ],
            actions.Select(action => (action.Kind, action.From, Rounded(action.Containers), Rounded(action.Amount), Rounded(action.Gain)))
        );

        // A has 6 at most now, so no plan honours 8.
        Assert.True(actions[3].IsForced);
    }

    // A has exactly what it needs next week, so a solver may call a container there worth anything from 50 to 100.
    [Fact]
    public void On_a_corner_a_container_is_worth_what_one_more_would_add()
    {
        var worth = WorthResult.Of(Optimal.Build(Scratch.Network(Week)).Solve(), new());
        Assert.Equal([50, 50, 40, 0], worth.ByPeriod.SelectMany(port => port.ByPeriod).Select(value => Math.Round(value, 6)));
        Assert.Equal(360, worth.GainOfEmpties.Value, 1e-6);
    }

    [Theory]
    [InlineData("optimal", "Business/everything-priced")]
    [InlineData("periodic", "uneven-review-3")]
    public void The_worth_in_period_1_is_that_of_a_little_more_opening_stock(string model, string name)
    {
        const double Little = 0.001;
        var plan = Catalogue.Shipped.Formulation(model).Build(ThisProject.Load(Repository.Case(name))).Solve();
        var priced = plan.Network.WithPricesOf(plan);
        foreach (var worth in WorthResult.Of(plan, new()).ByPeriod)
        {
            // An arrival counts in the opening position, which one that turns up does not, so that is held as it is.
            var layer = priced.Layers.Single(each => each.Type?.Name == worth.Type);
            var port = layer.Port(worth.Port.Code);
            var endValues = layer.Scenario.Rules.SelectMany(rule => rule.Values).Where(value => value.Parameter == "end_value");
            var endValue = endValues.SingleOrDefault(value => value.Key[0] == port.Code)?.Numbers[0] ?? 0;
            var larger = priced.WithEachLayer(each => each == layer ? WithMore(each, port, Little) : each.Scenario);
            var gain = plan.Model.Formulation.Build(larger).Solve().Profit - plan.Profit;
            Assert.Equal((gain / Little) + endValue, worth.ByPeriod[0], 0.01);
        }
    }

    // 1.23456 containers at 1,000.126 bring in 1,234.7156.
    [Fact]
    public void The_table_is_rounded_for_people()
    {
        const string Sale = """
            periods: 1
            ports: { A: { stock: 5 }, B: {} }
            sailing_time: 1
            cost: 1
            demand: { mean: 0 }
            rules: { trading: { sell_price: { A: 1000.126 }, sell_limit: { A: 1.23456 } } }
            """;
        ToolRun.Printed("solve", scratch.Write("sale.yaml", Sale), "--out", scratch["out"]);
        Assert.Contains("\nsell,1,A,,1.235,1000.13,1234.72,1234.72,", File.ReadAllText(scratch["out/actions.csv"]));
    }

    [Fact]
    public void The_report_and_the_table_speak_in_dates_and_currency()
    {
        ToolRun.Printed("solve", scratch.Write("week.yaml", Week), "--out", scratch["out"]);
        const string Reason =
            "Costs EUR 40.00. A container is worth EUR 40.00 at B now, and EUR 50.00 at A in the week of 11 Jan 2027. "
            + "Without this, the best plan earns EUR 360 less.";
        var page = File.ReadAllText(scratch["out/report.html"]);
        Assert.Contains("<h2>What do I do this week?</h2>", page);
        Assert.Contains(Reason, page);
        Assert.Contains("Now it is worth most at A, EUR 50.00, and least at B, EUR 40.00.", page);
        Assert.Contains($"\nbook_empties,1,2027-01-04,B,A,4,10,-40,360,EUR,\"{Reason}\"", File.ReadAllText(scratch["out/actions.csv"]));
        Assert.Contains(
            """{"from":"A","to":"B","period":2,"date":"2027-01-11","containers":10}""",
            File.ReadAllText(scratch["out/plan.json"])
        );
        Assert.Equal("decision,port,period,date,value", File.ReadLines(scratch["out/decisions.csv"]).First());
    }

    [Fact]
    public void Empties_that_are_booked_already_are_not_weighed_again()
    {
        var committed = Week + "\n  committed_moves: { containers: { B: { A: [3, 0] } } }";
        var move = Optimal.Build(Scratch.Network(committed)).Solve().Actions()[0];
        Assert.Equal((4, 3), (move.Containers, move.Committed));
        Assert.Equal(90, move.Gain.Value, 1e-6);
    }

    // With its orders held to their periods, a policy may have no plan without a move, and yet have one with other orders.
    [Fact]
    public void Under_a_policy_with_switches_nothing_is_said_to_be_forced()
    {
        var given = Week + "\npolicy: { reorder_point: { A: 8, B: 0 }, order_up_to: { A: 10, B: 0 } }";
        var plan = Continuous.Build(Scratch.Network(given)).Solve();
        var actions = plan.Actions();
        Assert.Contains(actions, action => action is { Kind: ActionKind.BookEmpties, Gain: null });
        Assert.DoesNotContain(actions, action => action.IsForced);
    }

    [Fact]
    public void The_library_writes_the_files_that_the_tool_does()
    {
        var file = scratch.Write("week.yaml", Week);
        ToolRun.Printed("solve", file, "--out", scratch["tool"]);
        Optimal.Build(ThisProject.Load(file)).Solve().WriteReport(scratch["library"]);
        Dictionary<string, byte[]> FilesIn(string folder) =>
            Directory.GetFiles(scratch[folder]).ToDictionary(Path.GetFileName, File.ReadAllBytes);
        Assert.Equal(FilesIn("tool"), FilesIn("library"));
    }

    private static Scenarios.Scenario WithMore(Network layer, Port port, double more) =>
        layer.Scenario with
        {
            Ports = [.. layer.Ports.Select(each => each.Data with { Stock = each.Stock + (each == port ? more : 0) })],
            Groups = [.. layer.Groups.Zip(layer.Scenario.Groups, (group, data) => data with { Target = data.Target ?? OpeningOf(group) })],
        };

    private static double OpeningOf(Group group) => group.Ports.Sum(port => port.Stock + port.InTransit);
}
