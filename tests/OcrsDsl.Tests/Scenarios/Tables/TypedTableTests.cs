using OcrsDsl.Scenarios;

namespace OcrsDsl.Tests;

/// <summary>Tables by type and by season, and in a stated currency.</summary>
public sealed class TypedTableTests : ContextTest
{
    private const string Depots = "Port,Size/Type,Qty\nNB,20dc,1\nNB,22G1,2\nLA,40HQ,4\nNB,40HC,8\n";

    private static readonly TableContext Typed = Weekly with { Types = [new("20DC", ["20GP", "22G1"]), new("40HC", ["40HQ"])] };
    private static readonly TableContext Seasonal = new() { Seasons = ["winter", "spring"], OtherSeasons = ["autumn"] };
    private static readonly TableContext Dollars = new() { Currency = "USD" };

    [Theory]
    [InlineData(Depots, "repeats: sum")]
    [InlineData("Port,Kind,Qty\nNB,20GP,3\nLA,40HC,4\nNB,40HC,8", "type: Kind")]
    [InlineData("Port,Equipment,Type,Qty\nNB,ABCU1,20GP,3\nLA,ABCU2,40HC,4\nNB,ABCU3,40HC,8", "")]
    [InlineData("Port,20GP,40HC,Total\nLA,-,4,4\nNB,3,8,11", "")]
    [InlineData("Type,Port,Qty\n20GP,NB,3\n20GP Total,,3\n40HC,LA,4\n,NB,8\n40HC Total,,12", "")]
    [InlineData(Depots + "NB,20RF,16", "repeats: sum, where: { Size/Type: [20DC, 40HC] }")]
    public void A_table_is_split_by_names_and_aliases(string text, string options)
    {
        Assert.Equal("NB=3", Clean(Wanted("stock", text, Typed, options), type: 0));
        Assert.Equal("LA=4 NB=8", Clean(Wanted("stock", text, Typed, options), type: 1));
    }

    [Fact]
    public void An_unknown_type_is_one_error_that_offers_where() =>
        Faulted(Wanted("stock", "Port,Type,Qty\nNB,20RF,1\nLA,20RF,1", Typed), "OCRS0120 2:4", "'20RF'", "where: { Type: [20DC, 40HC] }");

    [Fact]
    public void A_type_may_choose_its_own_rows()
    {
        var wanted = Wanted("stock", Depots + "SH,20RF,16", Typed, "where: { Size/Type: 20RF }");
        Assert.Equal("SH=16", Clean(wanted with { Scope = TypeScope.OneType }, type: 1));
    }

    [Fact]
    public void What_types_share_may_be_given_on_the_row_of_each()
    {
        const string Lanes = "from,to,type,time,cost\nNB,LA,20DC,2,500\nNB,LA,40HC,2,900\n";
        Assert.Equal("NB>LA=2", Clean(Wanted("sailing_time", Lanes, Typed) with { Scope = TypeScope.Shared }, type: 1));
        Faulted(Wanted("sailing_time", Lanes + "NB,LA,20RF,3,1", Typed) with { Scope = TypeScope.Shared }, "OCRS0112 4:12");
    }

    [Fact]
    public void All_types_share_the_periods_of_a_history()
    {
        const string Text = "from,to,type,date,qty\nNB,LA,20DC,2026-12-14,1\nNB,LA,40HC,2026-12-21,2\nNB,LA,20DC,2026-12-28,3";
        Assert.Equal("NB>LA=0/2/0", Clean(Wanted("demand.history", Text, Typed), type: 1));
    }

    [Fact]
    public void A_file_is_read_once_for_all_types()
    {
        var wanted = Wanted("stock", Depots, Typed, "repeats: sum");
        var files = new TableFiles(new DiskFiles());
        files.Read(wanted).For(1).Entries.Clear();
        File.Delete(Files["t.csv"]);
        Assert.Equal("LA=4 NB=8", Entries(files.Read(wanted).For(1)));
    }

    [Theory]
    [InlineData("from,to,season,price\nNB,LA,Spring,2\nNB,LA,winter,1\nNB,LA,autumn,9\nLA,NB,all,-3")]
    [InlineData("from,to,autumn,winter,spring\nNB,LA,9,1,2\nLA,NB,9,-3,-3")]
    public void Prices_vary_by_season(string text) => Assert.Equal("NB>LA=1/2 LA>NB=-3/-3", Clean(Wanted("market.price", text, Seasonal)));

    [Fact]
    public void A_scenario_gives_a_table_its_seasons()
    {
        Files.Write("t.csv", "from,to,season,price\nNB,LA,late,1.5\nNB,LA,early,1");
        var scenario = Clean(With("seasons: { early: 1, late: 2 }", "prices: t.csv"));
        Assert.Equal("NB>LA=1/1.5", Lanes(scenario, lane => lane.PriceBySeason));
    }

    [Fact]
    public void A_season_is_never_left_at_zero()
    {
        Assert.Equal("NB>LA=5", Clean(Wanted("market.price", "from,to,price\nNB,LA,5", Seasonal)));
        Faulted(Wanted("market.price", "from,to,season,price\nNB,LA,winter,5", Seasonal), "OCRS0116 2:14", "'spring'");
        Faulted(Wanted("market.price", "from,to,season,price\nNB,LA,wintre,5", Seasonal), "OCRS0120 2:7", "Did you mean 'winter'?");
    }

    [Theory]
    [InlineData("cost\nNB,LA,$900")]
    [InlineData("cost\nNB,LA,US$ 900")]
    [InlineData("cost\nNB,LA,900 usd")]
    [InlineData("cost,Currency\nNB,LA,900,USD")]
    [InlineData("cost (USD),Currency\nNB,LA,900,EUR")]
    public void A_cell_may_say_the_currency(string text) => Assert.Equal("NB>LA=900", Clean(Wanted("cost", "from,to," + text, Dollars)));

    [Theory]
    [InlineData("cost\nNB,LA,€900", "2:7")]
    [InlineData("cost\nNB,LA,900 SGD", "2:7")]
    [InlineData("cost,Currency\nNB,LA,900,EUR", "2:11")]
    [InlineData("cost (EUR)\nNB,LA,900", "1:9")]
    public void Another_currency_is_an_error(string text, string position) =>
        Faulted(Wanted("cost", "from,to," + text, Dollars), "OCRS0117 " + position, "'currency' is USD");

    [Fact]
    public void A_workbook_shows_its_currency_in_a_format() =>
        Faulted(Wanted("cost", SampleWorkbook.Of("from|to|cost\nNB|LA|€900"), Dollars), "OCRS0117 2:3", "is in €");
}
