namespace OcrsDsl.Tests;

public sealed class TypeTableTests : BusinessReaderTest
{
    private const string LaneRows = "from,to,type,sailing time,cost\nA,B,20DC,1,5\nA,B,40HC,1,8\nB,A,20DC,2,6\nB,A,40HC,2,9\n";

    public TypeTableTests() => Files.Write("means.csv", "from,to,type,mean\nA,B,20DC,3\nA,B,40HC,4\n");

    [Theory]
    [InlineData("from,to,type,mean\nA,B,20dc,3\nA,B,45G1,4\nB,A,40HQ,5\n")]
    [InlineData("from,to,20DC,40HQ\nA,B,3,4\nB,A,0,5\n")]
    public void A_table_outside_the_types_is_split_by_name_or_alias(string text)
    {
        Files.Write("mean.csv", text);
        Assert.Equal(["A>B=3", "A>B=4 B>A=5"], Clean(Typed(mean: "mean.csv")).Types.Select(type => Means(type.Scenario)));
    }

    [Fact]
    public void A_mean_may_be_by_type_and_by_period()
    {
        Files.Write("mean.csv", "from,to,type,week,mean\nA,B,20DC,1,1\nA,B,20DC,2,2\nA,B,40HC,1,3\nA,B,40HC,2,4\n");
        var types = Clean(Typed(mean: "mean.csv")).Types;
        Assert.Equal(["A>B=1/2", "A>B=3/4"], types.Select(type => Lanes(type.Scenario, lane => lane.MeanByPeriod)));
    }

    [Fact]
    public void The_prices_of_a_plan_are_read_by_type_and_season()
    {
        Files.Write(
            "prices.csv",
            """
            origin,destination,origin_name,destination_name,price,cap,demand_at_price,rented,revenue,type,season
            A,B,Alpha,Beta,-10,50,50,50,50,20DC,low
            A,B,Alpha,Beta,20,50,50,50,50,20DC,high
            A,B,Alpha,Beta,40,50,50,50,50,40HC,high
            A,B,Alpha,Beta,30,50,50,50,50,40HC,low
            """
        );
        var types = Clean(Typed("prices: prices.csv\nmarket: { price: 1, headroom: 100 }")).Types;
        Assert.Equal(["A>B=-10/20", "A>B=30/40"], types.Select(type => Lanes(type.Scenario, lane => lane.PriceBySeason)));
    }

    [Fact]
    public void One_file_gives_the_common_sailing_times_and_the_costs_of_each_type()
    {
        Files.Write("lanes.csv", LaneRows);
        var scenario = Clean(Typed(lanes: "lanes.csv"));
        Assert.Equal("A>B=1 B>A=2", Lanes(scenario, lane => [lane.SailingTime]));
        Assert.Equal(["A>B=5 B>A=6", "A>B=8 B>A=9"], scenario.Types.Select(type => Lanes(type.Scenario, lane => [lane.Cost])));
    }

    [Fact]
    public void Sailing_times_cannot_differ_by_type()
    {
        Files.Write("lanes.csv", LaneRows.Replace("40HC,1", "40HC,3"));
        Assert.Equal(3, Only(Read(Typed(lanes: "lanes.csv")).Faults).Line);
    }

    [Fact]
    public void An_unknown_type_is_reported_once()
    {
        Files.Write("mean.csv", "from,to,type,mean\nA,B,20DC,3\nA,B,40HC,4\nA,B,40RF,1\n");
        Refused(Typed(mean: "mean.csv"), "OCRS0120 4:5", "'40RF'", "where");
    }

    private static string Typed(string entry = "", string mean = "means.csv", string lanes = "1") =>
        $$"""
            periods: 2
            seasons: { low: 1, high: 2 }
            ports: [A, B]
            sailing_time: {{lanes}}
            cost: {{lanes}}
            fleet: { periods_of_demand: 1 }
            demand: { mean: {{mean}} }
            types: { 20DC: {}, 40HC: { teu: 2, aliases: [40HQ, 45G1] } }
            {{entry}}
            """;
}
