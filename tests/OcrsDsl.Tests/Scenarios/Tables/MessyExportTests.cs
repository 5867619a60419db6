namespace OcrsDsl.Tests;

public sealed class MessyExportTests : ReaderTest
{
    private const string Weekly = "calendar: { start: 2027-01-04 }";
    private const string Unstocked = "ports: { NB: { aliases: [NB01, NB02] }, LA: { name: Los Angeles }, SH: {} }";

    [Theory]
    [InlineData("Pick-up depot,Drop-off depot,Qty\nNB,LA,4")]
    [InlineData("Pick-up report,Return list,Week 1\nFrom,To,Qty\nNB,LA,4")]
    [InlineData("Forecast\nTrade lane,Qty\nNB-LA,4\nTotal,4")]
    [InlineData("Qty,Route\n4,NB → Los Angeles")]
    [InlineData("Lane,From,To,Qty\nLA-NB,NB,LA,4")]
    [InlineData("Place of Delivery,Place of Receipt,Last port,Qty\nLA,NB,SH,4")]
    [InlineData("Origin,Return location code,Return location name,Qty\nNB,LA,Los Angeles,4")]
    public void Ports_are_found_under_the_headings_of_an_export(string text) => Assert.Equal("NB>LA=4", Means(Clean(Table("mean", text))));

    [Fact]
    public void Two_columns_that_could_be_the_origin_are_not_chosen_between() =>
        Refused(Table("mean", "Place of receipt,Loading at,Destination,Qty\nNB,SH,LA,4"), "OCRS0130 1:1", "origin: HEADING");

    [Fact]
    public void Depots_add_up_under_their_port() =>
        Assert.Equal([2, 1, 0], Stock("Location\nNB01\nnb02\nLos Angeles", "count: rows", Clean).Ports.Select(port => port.Stock));

    [Fact]
    public void A_container_that_is_listed_twice_gets_a_warning() =>
        Stock("Unit,Depot\nABCU1234560,NB\nABCU7654321,NB\nABCU1234560,LA", "count: rows", yaml =>
            Warned(yaml, "OCRS0153 4:1", "line 2 too")
        );

    [Fact]
    public void Cancelled_rows_are_counted_with_a_warning_or_left_out()
    {
        const string Text = "from,to,Booking status,n\nNB,LA,Open,4\nNB,SH,Cancelled,5\nLA,NB,,6";
        Warned(Table("mean", Text), "OCRS0153 3:7", "except: { Booking status: Cancelled }");
        Assert.Equal("NB>LA=4", Means(Clean(Table("mean", Text, "except: { Booking status: [cancelled, Void, ''] }"))));
        Assert.Collection(
            Read(Table("mean", Text, "except: { Booking status: Canceled }")).Faults,
            slip => Is(slip, "OCRS0153 6:58", "Did you mean 'Cancelled'"),
            counted => Is(counted, "OCRS0153 3:7", "were counted")
        );
    }

    [Theory]
    [InlineData("from,to,n\nNB,LA,4\nNB,Durban,5\nNB,SH,6")]
    [InlineData(",NB,LA,SH,Durban\nNB,-,4,6,5\nDurban,1,1,1,-")]
    public void Rows_outside_the_network_are_refused_or_skipped(string text)
    {
        string OnTwoLanes(string options) => Table("mean", text, options).Replace("time: 1", "time: { NB: { LA: 1 }, LA: { NB: 1 } }");
        Assert.Contains(Read(OnTwoLanes("")).Faults, fault => fault.IsError && fault.Message.Contains("'unknown: skip'"));
        Assert.Equal("NB>LA=4", Means(Clean(OnTwoLanes("unknown: skip"))));
    }

    [Theory]
    [InlineData("min", 1)]
    [InlineData("max", 2)]
    public void A_schedule_may_list_several_sailings(string repeats, int periods)
    {
        Files.Write("s.csv", "POL,POD,Vessel,Transit days\nNB,LA,Alpha,7\nNB,LA,Beta,13\nLA,NB,Alpha,7");
        Refused(With(Weekly, "sailing_time: s.csv"), "OCRS0112 3:12", "repeats: max");
        Assert.Equal(periods, Clean(With(Weekly, $"sailing_time: {{ file: s.csv, repeats: {repeats} }}")).Lanes[0].SailingTime);
    }

    [Fact]
    public void Days_that_are_read_as_weeks_get_a_warning()
    {
        Files.Write("s.csv", "POL,POD,Transit\nNB,LA,24\nLA,NB,24");
        Warned(With(Weekly, "periods: 26", "sailing_time: s.csv"), "OCRS0153 5:15", "168 days", "unit: days");
    }

    [Theory]
    [InlineData("NB,LA,2027-01-11,1,100\nNB,LA,2027-01-13,3,200\n", "0/4", "0/175")]
    [InlineData("", "", "")]
    public void Open_bookings_come_from_one_export(string rows, string containers, string price)
    {
        Files.Write("b.csv", "POL,POD,Date,Qty,Rate\n" + rows);
        var tables = "containers: { file: b.csv, value: Qty }, price: { file: b.csv, value: Rate, weight: Qty }";
        var values = Clean(With(Weekly, $"rules: {{ bookings: {{ {tables}, shortfall_cost: 5 }} }}")).Rules[0].Values;
        string NumbersOf(string parameter) =>
            Joined(values.Where(value => value.Parameter == parameter).SelectMany(value => value.Numbers));
        Assert.Equal([containers, price], [NumbersOf("containers"), NumbersOf("price")]);
    }

    [Fact]
    public void A_booking_whose_period_has_no_price_gets_a_warning()
    {
        Files.Write("b.csv", "from,to,week,price\nNB,LA,1,100\n");
        Warned(With("rules: { bookings: { containers: { NB: { LA: 3 } }, price: b.csv, shortfall_cost: 5 } }"), "OCRS0153 2:9", "period 2");
    }

    [Theory]
    [InlineData("202612210900", "20261228T101500Z", "")]
    [InlineData("21.12.2026 09.30", "28/12/2026 9h30", "")]
    [InlineData("21DEC2026:10:00:00", "28-DEC-26", "")]
    [InlineData("Mon Dec 21 10:00:00 UTC 2026", "Mon Dec 28 2026 09:00:00 GMT+0100", "")]
    [InlineData("26-12-21", "26-12-28", "dates: year-first")]
    public void Dates_are_read_as_systems_write_them(string first, string second, string options)
    {
        var yaml = Table("history", $"from,to,date,n\nNB,LA,{first},2\nNB,LA,{second},6", options) + Weekly;
        Assert.Equal("NB>LA=4", Means(Clean(yaml)));
        Assert.Contains("2026-12-21 to 2026-12-28, 2 past periods", ToolRun.Printed("check", Save(yaml)));
    }

    [Theory]
    [InlineData("Depot,Type,Qty\nLA,20' DC,5\nLA,40ft HC,6")]
    [InlineData("Depot,Size,Type,Qty\nLA,20,DC,5\nLA,40,HC,6")]
    [InlineData("Depot,Box,Qty\nLA - Los Angeles,20DC,5\nLos Angeles (LA),40-HC,6")]
    [InlineData("Depot,Type,Qty\n=\"LA\",=\"20DC\",5\nLA,40HC,=\"6\"")]
    public void Types_and_ports_are_read_as_systems_write_them(string text)
    {
        Files.Write("d.csv", text);
        var types = "types: { 20DC: { demand: { mean: 1 } }, 40HC: { demand: { mean: 1 } } }";
        var scenario = Clean(With(Unstocked, "stock: d.csv", "demand: {}", types));
        Assert.Equal([5, 6], scenario.Types.Select(type => type.Scenario.Ports[1].Stock));
    }

    [Fact]
    public void A_depot_of_another_name_is_the_fault_and_not_the_header() =>
        Assert.Contains("Unknown port 'Durban'", Stock("Depot,Qty\nDurban,5", "", Read).Faults[0].Message);

    [Theory]
    [InlineData("B3,NB,LA,2,2,NULL", "OCRS0153 4:14", "blank or missing", 15)]
    [InlineData("B3,NB,LA,2,2,0", "OCRS0153 4:14", "price of 0", 10)]
    [InlineData("B2,NB,LA,2,2,20", "OCRS0153 4:1", "copy of line 3", 100.0 / 6)]
    [InlineData("---,---,---,---,---,---", "OCRS0153 4:1", "as a note", 15)]
    public void A_doubtful_booking_gets_a_warning(string row, string fault, string words, double price)
    {
        var text = "Booking,from,to,week,Qty,Rate\nB1,NB,LA,1,2,10\nB2,NB,LA,2,2,20\n" + row;
        var scenario = Warned(Table("history", text, "price: Rate, repeats: sum") + "market: { headroom: 9 }", fault, words);
        Assert.Equal(price, scenario.Lanes[0].GoingPrice[0], precision: 9);
    }

    [Fact]
    public void A_minus_may_come_last()
    {
        Files.Write("p.csv", "from,to,price\nNB,LA,120.50-");
        Assert.Equal([-120.5], Clean(With("market: { price: p.csv, headroom: 9 }")).Lanes[0].GoingPrice);
    }

    [Fact]
    public void Moves_may_be_typed_by_date()
    {
        string Moves(string entry) => With(Weekly, $"rules: {{ committed_moves: {{ containers: {{ LA: {{ NB: {entry} }} }} }} }}");
        Assert.Equal([0, 7], Clean(Moves("{ 2026-12-30: 9, 2027-01-11: 5, 2027-01-14: 2 }")).Rules[0].Values[0].Numbers);
        Refused(Moves("{ 3: 1 }"), "OCRS0115 8:55", "from 1 to 2");
    }

    [Fact]
    public void A_price_for_buying_with_no_limit_gets_a_warning() =>
        Warned(With("rules: { trading: { buy_price: 5 } }"), "OCRS0153 7:32", "without 'buy_limit'");

    private T Stock<T>(string text, string options, Func<string, T> read)
    {
        Files.Write("d.csv", text);
        return read(With(Unstocked, $"stock: {{ file: d.csv, {options} }}"));
    }
}
