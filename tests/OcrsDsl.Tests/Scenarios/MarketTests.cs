namespace OcrsDsl.Tests;

public sealed class MarketTests : BusinessReaderTest
{
    private const string Seasons = "seasons: { low: 1, high: 2 }";
    private const string Going = "market: { price: { NB: { LA: -100 } }, headroom: 200 }";

    [Fact]
    public void A_lane_with_a_going_price_needs_no_reverse_and_may_have_a_credit()
    {
        var lane = Assert.Single(Clean(With("sailing_time: { NB: { LA: 1 } }", Going, "prices: -250")).Lanes);
        Assert.Equal((-100, 200, -250), (lane.GoingPriceIn(0), lane.HeadroomIn(0), lane.PriceIn(0)));
    }

    [Fact]
    public void Prices_vary_by_season_and_headroom_is_price_over_elasticity()
    {
        var scenario = Clean(With(Seasons, "market: { price: { NB: { LA: [300, 600] } }, elasticity: 1.5 }", "prices: [310, 620]"));
        Assert.Equal([new("low", 1), new("high", 2)], scenario.Seasons);
        Assert.Equal("NB>LA=200/400", Lanes(scenario, lane => lane.Headroom));
        Assert.Equal((null, 620), (scenario.Lanes[0].Price, scenario.Lanes[0].PriceIn(1)));
        Assert.True(scenario.HasPrices);
    }

    [Fact]
    public void A_headroom_goes_before_an_elasticity_and_a_lane_with_no_demand_needs_neither()
    {
        var market = "market: { price: { NB: { LA: -5, SH: 0 }, LA: { NB: 8 } }, headroom: { NB: { LA: 7 } }, elasticity: 2 }";
        Assert.Equal("NB>LA=7 LA>NB=4", Lanes(Clean(With(market)), lane => lane.Headroom));
    }

    [Theory]
    [InlineData("seasons: { low: 2 }", "OCRS0162 7:17", "Start it at 1")]
    [InlineData("seasons: { low: 1, high: 1 }", "OCRS0162 7:26", "first to last")]
    [InlineData("seasons: { low: 1, high: 3 }\nprices: [1, 1, 1]", "OCRS0162 7:26", "horizon ends at 2")]
    [InlineData("seasons: [low, high]", "OCRS0113 7:10", "mapping")]
    [InlineData("prices: [1, 1]", "OCRS0116 7:9", "no seasons")]
    [InlineData("prices: []", "OCRS0116 7:9", "0 values")]
    [InlineData(Seasons + "\nprices: { NB: { LA: [1] } }", "OCRS0116 8:17", "1 value for 2 seasons (low, high)")]
    [InlineData(Seasons + "\nrules: { band: { low: [1, 1, 1] } }", "OCRS0116 8:23", "3 values for 2 seasons")]
    [InlineData("market: { price: 5 }", "OCRS0163 7:18", "Add 'headroom'")]
    [InlineData("market: { price: 5, headroom: { LA: { NB: 1 } } }", "OCRS0163 7:18", "NB>LA has a going price")]
    [InlineData("market: { price: 5, headrom: 1 }", "OCRS0110 7:21", "'headroom'")]
    [InlineData("market: { price: -5, elasticity: 1 }\nprices: -1", "OCRS0163 7:18", "only at a positive price")]
    [InlineData("market: { price: 5, elasticity: 0 }", "OCRS0115 7:33", "above 0")]
    [InlineData("market: { price: 5, elasticity: 1e-20 }", "OCRS0115 7:33", "divided by")]
    [InlineData("market: { price: 5, headroom: 0 }", "OCRS0115 7:31", "above 0")]
    [InlineData("prices: -1", "OCRS0115 7:9", "'market.price'")]
    [InlineData(Going + "\nrules: { band: { low: { NB: { LA: -1, SH: -1 } } } }", "OCRS0115 8:39", "NB>SH")]
    [InlineData("demand: { mean: { NB: { LA: [1, 2, 3] } } }", "OCRS0116 6:29", "3 values for 2 periods")]
    public void A_wrong_season_or_price_is_located(string entry, string fault, string cause) => Refused(With(entry), fault, cause);

    [Theory]
    [InlineData("market: { elasticity: 2 }", "OCRS0153 7:23", "changes nothing")]
    [InlineData("market: { price: 5, headroom: 1, elasticity: { NB: { LA: 2 } } }", "OCRS0153 7:54", "not used")]
    [InlineData(Going + "\n" + Seasons + "\nprices: [0, 100]", "OCRS0151 9:9", "from 100 up")]
    [InlineData("demand: { mean: { NB: { LA: 4 } }, stddev: { LA: { NB: 1 } } }", "OCRS0153 6:52", "LA>NB has a 'stddev' but no mean")]
    public void What_has_no_effect_is_a_warning(string entry, string fault, string cause) => Warned(With(entry), fault, cause);

    [Fact]
    public void Demand_varies_by_period()
    {
        var lane = Clean(With("demand: { mean: { NB: { LA: [10, 30] } }, stddev: [1, 5] }")).Lanes[0];
        Assert.Equal((20, 3, 30, 1), (lane.Mean, lane.Stddev, lane.MeanIn(2), lane.StddevIn(1)));
    }

    [Theory]
    [InlineData("from,to,week,mean\nNB,LA,1,10\nNB,LA,2,30\n", "", "10/30")]
    [InlineData("from,to,W1,W2\nNB,LA,10,30\n", "", "10/30")]
    [InlineData("from,to,week,mean\nNB,LA,1,4\nNB,LA,1,6\nNB,LA,2,30\n", "period: week, repeats: sum", "10/30")]
    [InlineData("from,to,mean\nNB,LA,10\n", "", "10/10")]
    public void A_mean_in_a_file_may_have_periods(string text, string options, string means) =>
        Assert.Equal("NB>LA=" + means, Lanes(Clean(Table("mean", text, options)), lane => [lane.MeanIn(1), lane.MeanIn(2)]));

    [Fact]
    public void There_is_no_spread_where_or_when_there_is_no_mean()
    {
        var scenario = Clean(With("demand: { mean: { NB: { LA: 4, SH: [0, 4] } }, stddev: 10 }"));
        Assert.Equal("NB>LA=10/10 NB>SH=0/10", Lanes(scenario, lane => [lane.StddevIn(1), lane.StddevIn(2)]));
    }

    [Fact]
    public void Groups_are_optional_and_may_have_a_target()
    {
        Assert.Empty(
            Clean(string.Join("\n", Valid.Split('\n').Where(line => !line.StartsWith("groups", StringComparison.Ordinal)))).Groups
        );
        Assert.Equal(7, Clean(With("groups: { all: { ports: [NB, LA, SH], penalty: 1, target: 7 } }")).Groups[0].Target);
    }
}
