using System.Text;
using OcrsDsl.Scenarios;

namespace OcrsDsl.Tests;

/// <summary>Exports that can be read, but would give a wrong plan: slips, stale files, and columns that tempt.</summary>
public sealed class MisleadingExportTests : ContextTest
{
    private const string Depot = "Container no,Depot,Built,Days idle\nMERU0000011,NB,2015,3\nMERU0000022,NB,2019,8";

    private const string Tariff = "From,To,20' EUR,40' EUR\nA,B,126,214\nB,A,100,170";

    private const string TwoTypes = """
        periods: 4
        ports: [A, B]
        sailing_time: 1
        cost: COMMON
        types:
          20DV: { stock: 3, demand: { mean: 1 } }
          40HC: { stock: 2, demand: { mean: 1 } }
        """;

    [Theory]
    [InlineData("706.31 70631 712 730", "3:11", "The price 70631 is far from the usual 730 of NB>LA")]
    [InlineData("700 710 7.2 730", "4:11", "The price 7.2 is far from the usual 710")]
    [InlineData("-100 -110 -1200", "4:11", "The price -1200 is far from the usual -110")]
    [InlineData("70 71 72 73 7400 7500", "7:11", "one of 2 such rows")]
    public void A_price_far_from_the_usual_is_located(string prices, string position, string words) =>
        Faulted(History(prices), "OCRS0153 " + position, words);

    [Theory]
    [InlineData("700 650 720 2800 710")]
    [InlineData("700 70000")]
    [InlineData("700 -50 710 720")]
    [InlineData("-150 5 25 -40 300 90")]
    public void A_peak_or_prices_with_no_usual_level_get_no_warning(string prices) => Clean(History(prices));

    [Fact]
    public void A_price_of_open_bookings_is_judged_too()
    {
        const string Text = "from,to,week,Qty,Rate\nNB,LA,1,1,700\nNB,LA,2,1,71000\nNB,LA,3,1,720";
        Faulted(Wanted("rules.bookings.price", Text, Weekly, "value: Rate, weight: Qty"), "OCRS0153 3:11", "usual 720");
    }

    [Fact]
    public void What_except_leaves_in_a_column_of_statuses_is_still_judged()
    {
        const string Text = "from,to,Bkg status,n\nNB,LA,Done,4\nNB,SH,Cancelled,5\nLA,NB,CXL,6\nLA,SH,done,1";
        string[] words = ["except: { Bkg status: [Cancelled, CXL] }", "2 'Done', 1 'CXL'"];
        Faulted(Wanted("demand.mean", Text, Weekly, "except: { Bkg status: Cancelled }"), "OCRS0153 4:7", words);
        Clean(Wanted("demand.mean", Text, Weekly, "except: { Bkg status: [Cancelled, CXL] }"));
        Clean(Wanted("demand.mean", Text, Weekly, "where: { Bkg status: [Done, CXL] }"));
    }

    [Fact]
    public void A_condition_is_judged_beside_a_status()
    {
        const string Text = "Depot,Status,Condition\nNB,In,AV\nNB,In,DMG\nNB,In,SALE\nNB,Out,AV";
        Faulted(Wanted("stock", Text, Weekly, "count: rows, where: { Status: In }"), "OCRS0153 3:7", "'DMG', 'SALE' under 'Condition'");
    }

    [Fact]
    public void A_chosen_value_that_some_rows_punctuate_otherwise_gets_a_warning()
    {
        const string Text = "Depot,Grade\nNB,A\nNB,A.\nNB,A-\nNB,A+";
        Assert.Equal("NB=1", Faulted(Wanted("stock", Text, Weekly, "count: rows, where: { Grade: A }"), "OCRS0153 1:45", "'A.'"));
        Assert.Equal("NB=2", Clean(Wanted("stock", Text, Weekly, "count: rows, where: { Grade: [A, A.] }")));
    }

    [Fact]
    public void Overdue_arrivals_are_counted()
    {
        const string Text = "port,ETA\nNB,2026-12-30\nLA,2026-12-30\nNB,2027-01-02\nNB,2027-01-05";
        Faulted(Wanted("in_transit", Text, Weekly, "count: rows"), "OCRS0153 2:4", "Overdue rows: 3 of 4");
    }

    [Fact]
    public void A_history_that_lacks_the_last_week_may_be_stale()
    {
        const string Text = "from,to,date,n\nNB,LA,2026-12-18,4\nNB,LA,2026-12-25,5";
        Faulted(Wanted("demand.history", Text, Weekly), "OCRS0153 3:7", "10 days before the start");
        Clean(Wanted("demand.history", Text + "\nNB,LA,2027-01-01,5", Weekly));
    }

    [Fact]
    public void A_list_of_containers_is_to_be_counted_whatever_numbers_it_holds()
    {
        Faulted(Wanted("stock", Depot, Weekly), "OCRS0130 1:1", "Write { file: t.csv, count: rows }");
        Faulted(Wanted("stock", Depot, Weekly, "value: Built, repeats: sum"), "OCRS0153 2:16", "2015 containers", "count: rows");
        Assert.Equal("NB=2", Clean(Wanted("stock", Depot, Weekly, "count: rows")));
        Assert.Equal("NB=1", Clean(Wanted("stock", "Unit,Depot,Qty\nMERU0000011,NB,1", Weekly)));

        Contents(Wanted("stock", Depot, Weekly, "value: Built"));
        Is(Faults.ToList().Single(fault => fault.IsError), "OCRS0112 3:16", "count: rows");
    }

    [Fact]
    public void Types_with_a_column_each_are_not_led_to_share_one()
    {
        Files.Write("t.csv", Tariff);
        Refused(TwoTypes.Replace("COMMON", "t.csv"), "OCRS0130 1:9", "value: 20' EUR } for 20DV", "value: 40' EUR } for 40HC");

        var shared = TwoTypes.Replace("COMMON", "{ file: t.csv, value: 20' EUR }");
        Warned(shared, "OCRS0153 4:29", "not from '40' EUR'", "40HC");

        var apart = Clean(shared.Replace("stock: 2,", "stock: 2, cost: { value: 40' EUR },"));
        Assert.Equal([126, 214], apart.Types.Select(type => type.Scenario.Lanes[0].Cost));
    }

    [Fact]
    public void An_encoding_can_be_confirmed_and_gives_way_to_Unicode()
    {
        const string Text = "from,to,Coût\nNB,LA,4";
        Faulted(Wanted("cost", Encoding.Latin1.GetBytes(Text), Weekly), "OCRS0153 1:11", "'encoding: Windows-1252'");
        Assert.Equal("NB>LA=4", Clean(Wanted("cost", Encoding.Latin1.GetBytes(Text), Weekly, "value: Coût, encoding: Windows-1252")));
        Assert.Equal("NB>LA=4", Clean(Wanted("cost", Text, Weekly, "value: Coût, encoding: Windows-1252")));
    }

    private WantedTable History(string prices)
    {
        var rows = prices.Split(' ').Select((price, row) => FormattableString.Invariant($"\nNB,LA,{row + 1},1,{price}"));
        return Wanted("demand.history", "from,to,week,Qty,Rate" + string.Concat(rows), TableContext.None, "price: Rate");
    }
}
