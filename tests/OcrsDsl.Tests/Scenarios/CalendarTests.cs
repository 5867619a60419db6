using OcrsDsl.Scenarios;

namespace OcrsDsl.Tests;

public sealed class CalendarTests : BusinessReaderTest
{
    private const string Weekly = "calendar: { start: 2027-01-04 }";

    [Theory]
    [InlineData("2027-01-04")]
    [InlineData("4 Jan 2027")]
    [InlineData("2027-W01")]
    [InlineData("2027-01-04T08:00:00Z")]
    public void The_start_may_be_spelt_in_any_plain_way(string start) =>
        Assert.Equal(new(new DateTime(2027, 1, 4), 7), Clean(With($"calendar: {{ start: {start} }}")).Calendar);

    [Theory]
    [InlineData("calendar: { start: 04/01/2027 }", "OCRS0118 7:20", "day or its month first")]
    [InlineData("calendar: { start: 2027-02-30 }", "OCRS0113 7:20", "no day")]
    [InlineData("calendar: { days: 7 }", "OCRS0111 7:11", "'start'")]
    [InlineData("calendar: { start: 2027-01-04, days: 0 }", "OCRS0115 7:38", "from 1 to 366")]
    [InlineData("seasons: { winter: 2027-01-04 }", "OCRS0114 7:20", "add a calendar")]
    [InlineData("ports: { NB: { stock: 1, latitude: 30 }, LA: {}, SH: {} }", "OCRS0111 2:10", "both")]
    public void A_flaw_is_located(string entry, string fault, string words) => Refused(With(entry), fault, words);

    [Fact]
    public void Times_in_days_are_rounded_up()
    {
        var ports = "ports: { NB: { stock: 1, inland_time: 1 day }, LA: { inland_time: 0 days }, SH: {} }";
        var scenario = Clean(With(Weekly, "periods: 8 weeks", "sailing_time: 15 days", ports, "policy: { review_period: 14 days }"));
        Assert.Equal([8, 3, 2], [scenario.Periods, scenario.Lanes[0].SailingTime, scenario.ReviewPeriod]);
        Assert.Equal([1, 0, 0], scenario.Ports.Select(port => port.InlandTime));
    }

    [Theory]
    [InlineData("2026-12-21", "a=1 b=3", "NB>LA=10/20")]
    [InlineData("2027-01-04", "b=1", "NB>LA=20")]
    [InlineData("2027-01-18", "b=1 c=2", "NB>LA=20/30")]
    [InlineData("2027-06-07", "c=1", "NB>LA=30")]
    public void Dated_seasons_come_and_go_as_the_start_moves(string start, string seasons, string prices)
    {
        Files.Write("t.csv", "from,to,season,price\nNB,LA,a,10\nNB,LA,b,20\nNB,LA,c,30\n");
        foreach (var table in new[] { "{ NB: { LA: [10, 20, 30] } }", "t.csv" })
        {
            var dated = "seasons: { a: 2026-11-02, b: 2027-01-06, c: 2027-01-25 }";
            var scenario = Clean(
                With($"calendar: {{ start: {start} }}", "periods: 3", dated, $"market: {{ price: {table}, headroom: 5 }}")
            );
            Assert.Equal(seasons, string.Join(" ", scenario.Seasons.Select(season => $"{season.Name}={season.FirstPeriod}")));
            Assert.Equal(prices, Lanes(scenario, lane => lane.GoingPrice));
        }
    }

    [Theory]
    [InlineData("{ a: 2027-01-11 }", "OCRS0162 8:15", "by 2027-01-04")]
    [InlineData("{ a: 2026-12-01, b: 2026-11-01 }", "OCRS0162 8:30", "first to last")]
    public void Dated_seasons_must_cover_the_start_in_order(string seasons, string fault, string words) =>
        Refused(With(Weekly, "seasons: " + seasons), fault, words);

    [Fact]
    public void An_arrival_may_be_dated_and_comes_at_once_if_overdue()
    {
        var arrivals = "in_transit: [{ to: LA, arrives: 2027-01-17, containers: 1 }, { to: LA, arrives: 2027-01-03, containers: 2 }]";
        Assert.Equal([new("LA", 2, 1), new("LA", 1, 2)], Warned(With(Weekly, arrivals), "OCRS0153 8:81", "overdue").InTransit);
    }

    [Theory]
    [InlineData("29.87;121.55", 29.87, 121.55)]
    [InlineData("-33,900;18,400", -33.9, 18.4)]
    [InlineData("33°45'S;118° 15′ W", -33.75, -118.25)]
    public void A_list_of_ports_may_have_coordinates(string cells, double latitude, double longitude)
    {
        Files.Write("p.csv", $"port;stock;inland;Lat;Lon\nNB;5;0;{cells}\nLA;1;0;;\nSH;1;0;;\n");
        var ports = Clean(With("ports: p.csv")).Ports;
        Assert.Equal([latitude, longitude, null], [ports[0].Latitude, ports[0].Longitude, ports[1].Latitude]);
    }

    [Fact]
    public void A_flawed_coordinate_in_a_file_costs_only_the_map()
    {
        Files.Write("p.csv", "port,stock,inland,lat,lon\nNB,5,0,121,29\nLA,1,0,,\nSH,1,0,,\n");
        Assert.Null(Warned(With("ports: p.csv"), "OCRS0153 2:8", "no latitude").Ports[0].Longitude);
    }

    [Fact]
    public void A_cell_in_another_currency_is_refused()
    {
        Files.Write("t.csv", "from,to,price\nNB,LA,5 EUR\n");
        Refused(With("currency: USD", "prices: t.csv"), "OCRS0117 2:7", "EUR", "USD");
    }

    [Fact]
    public void The_compiler_gives_the_same_scenario_and_ignores_the_case_of_a_path_as_the_tool_does()
    {
        const string Ports = "port,stock,inland,lat,lon\nNB,5,0,29.87,121.55\nLA,1,0,,\nSH,1,0,,\n";
        var yaml = With(Weekly, "currency: €", "ports: Data/PORTS.csv");
        Files.Write("data/ports.csv", Ports);
        var compiled = new Compiler(("dated.scenario.yaml", yaml), ("data/ports.csv", Ports)).Load();
        var typed = (Scenario)compiled.GetTypes().Single(type => type.Name == "Dated").GetProperty("Scenario").GetValue(null);
        Assert.Equal(Shown(Clean(yaml) with { Name = "dated" }), Shown(typed));
        Assert.Equal("€", typed.Currency);
    }
}
