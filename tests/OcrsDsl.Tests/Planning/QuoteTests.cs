using System.Text.Json.Nodes;
using OcrsDsl.Models;

namespace OcrsDsl.Tests;

public sealed class QuoteTests : IDisposable
{
    // A rents 10 a period at 100 and has 22. B has 30, and pays 7 for each container that it gains. An empty costs 40.
    private const string Shuttle = """
        calendar: { start: 2027-01-04 }
        periods: 2
        ports: { A: { stock: 22 }, B: { stock: 30 } }
        groups: { east: { ports: [A], penalty: 0 }, west: { ports: [B], penalty: 7 } }
        sailing_time: 1
        cost: 40
        demand: { mean: { A: { B: 10 } } }
        market: { price: { A: { B: 100 } }, headroom: 50 }
        prices: { A: { B: 100 } }
        """;

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void A_type_may_be_named_by_an_alias()
    {
        var file = scratch.Write("typed.yaml", Shuttle + "\ntypes: { 40HC: { aliases: [45G1] } }");
        var quote = Json("quote", file, "--from", "B", "--to", "A", "--containers", "8", "--type", "45g1");
        Assert.Equal(-7, (double)quote["floor"], 1e-9);
    }

    // Of 8 from A, 2 are spare and only add to B's surplus, at 7. The other 6 are replaced by empties, at 40.
    // From B, each takes 7 off the penalty.
    [Theory]
    [InlineData("A", "B", ((2 * 7) + (6 * 40)) / 8.0)]
    [InlineData("B", "A", -7)]
    public void The_floor_is_the_difference_of_two_separate_solves(string from, string to, double floor)
    {
        var file = scratch.Write("shuttle.yaml", Shuttle);
        var quote = Json("quote", file, "--from", from, "--to", to, "--period", "2027-01-06", "--containers", "8");
        Assert.Equal(floor, (double)quote["floor"], 1e-9);

        // The same request, stated as a booking that is far too dear to leave short.
        var booking = $$"""{ containers: { {{from}}: { {{to}}: [8, 0] } }, price: 0, shortfall_cost: 1e6 }""";
        var booked = scratch.Write("booked.yaml", $"extends: shuttle.yaml\nrules: {{ bookings: {booking} }}");
        Assert.Equal(floor, ((double)Json("solve", file)["profit"] - (double)Json("solve", booked)["profit"]) / 8, 1e-6);
    }

    [Fact]
    public void It_says_what_gives_way()
    {
        var printed = ToolRun.Printed("quote", scratch.Write("shuttle.yaml", Shuttle), "--from", "A", "--to", "B", "--containers", "8");
        Assert.StartsWith("The floor is 31.75 per container, for 8 containers from A to B in the week of 4 Jan 2027.", printed);
        Assert.Matches(@"empties B → A +0 +6.0 +\+6.0\n", printed);
    }

    // A has 22 now. By period 2 it can have all of B's 30 as well.
    [Theory]
    [InlineData("1", "", 22)]
    [InlineData("2", "", 52)]
    [InlineData("2", "rules: { vessel_capacity: { slots: 2.5 } }", 24.5)]
    [InlineData("2", "rules: { vessel_capacity: { slots: 2.5 }, whole_containers: {} }", 24)]
    [InlineData("1", "rules: { extra_rentals: { containers: { A: { B: [5, 0] } } } }", 17)]
    public void Too_many_exit_with_3_and_the_most_that_can_be_served(string period, string rules, double most)
    {
        var file = scratch.Write("shuttle.yaml", $"{Shuttle}\n{rules}");
        var run = ToolRun.Of("quote", file, "--from", "A", "--to", "B", "--period", period, "--containers", "60", "--json");
        Assert.Equal(3, run.Status);
        Assert.Contains(FormattableString.Invariant($"The most that can be served is {most}."), run.Errors);
        var json = JsonNode.Parse(run.Output);
        Assert.Null(json["floor"]);
        Assert.Equal(most, (double)json["most_containers"], 1e-6);
    }

    [Fact]
    public void Returns_apply_to_the_request()
    {
        // Each earns 3, and takes 7 off B's penalty.
        var plan = Optimal.Build(Scratch.Network(Shuttle + "\nrules: { returns: { income: 3 } }")).Solve();
        Assert.Equal(-10, plan.Quote("B", "A", period: 1, containers: 8).Floor.Value, 1e-9);
    }

    [Fact]
    public void Prices_that_the_plan_chose_are_held_and_one_type_is_asked_for()
    {
        var plan = Optimal.Build(ThisProject.Load(Repository.Case("Business/types"))).Solve();
        var quote = plan.Quote("CNSHA", "NLRTM", period: 2, containers: 40, type: "40HC");
        Assert.Empty(quote.GivesWay.Prices);
        Assert.True(quote.Floor > 0);
        Assert.Contains("several container types", Assert.Throws<ArgumentException>(() => plan.Quote("CNSHA", "NLRTM", 2, 40)).Message);
    }

    [Theory]
    [InlineData("--to C", "The scenario has no port 'C'.")]
    [InlineData("--to A", "The scenario has no lane from 'A' to 'A'.")]
    [InlineData("--to B --period 3", "periods 1 to 2, from 2027-01-04 to 2027-01-17.")]
    [InlineData("--to B --period 2027-01-03", "outside the horizon")]
    [InlineData("--to B --period 04/01/2027", "--period needs a period's number or a date")]
    [InlineData("--to B --type 40HC", "The scenario has no type '40HC'.")]
    [InlineData("", "--to")]
    public void A_request_that_makes_no_sense_is_refused(string arguments, string message)
    {
        var file = scratch.Write("shuttle.yaml", Shuttle);
        var run = ToolRun.Of([
            "quote",
            file,
            "--from",
            "A",
            "--containers",
            "1",
            .. arguments.Split(' ', StringSplitOptions.RemoveEmptyEntries),
        ]);
        Assert.Equal((2, ""), (run.Status, run.Output));
        Assert.Contains(message, run.Errors);
    }

    private static JsonNode Json(params string[] arguments) => JsonNode.Parse(ToolRun.Printed([.. arguments, "--json"]));
}
