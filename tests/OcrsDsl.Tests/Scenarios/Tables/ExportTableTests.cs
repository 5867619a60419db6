using System.Text;

namespace OcrsDsl.Tests;

/// <summary>Exports, pivot tables and other ordinary files, in scenarios with no calendar or types.</summary>
public sealed class ExportTableTests : ReaderTest
{
    private const string Bookings =
        "Booking,POL,POD,Status,Office\nB1,NB,LA,Confirmed,N\nB2,NB,LA,shipped,S\nB3,NB,??,Cancelled,N\nB4,LA,NB,Shipped,N\n";

    [Theory]
    [InlineData("{ Status: [Confirmed, Shipped] }", "NB>LA=2 LA>NB=1")]
    [InlineData("{ status: SHIPPED, Office: N }", "LA>NB=1")]
    public void Rows_are_chosen_and_counted(string where, string means) =>
        Assert.Equal(means, Means(Clean(Table("mean", Bookings, $"count: rows, where: {where}"))));

    [Fact]
    public void A_filter_that_misses_says_so()
    {
        Warned(
            Table("mean", Bookings, "count: rows, where: { Status: [Shipped, Confirmd] }"),
            "OCRS0153 6:72",
            "Did you mean 'Confirmed'?"
        );
        Refused(Table("mean", Bookings, "count: rows, where: { State: Shipped }"), "OCRS0130 6:54", "has no column 'State'");
        Refused(Table("mean", Bookings, "count: rows, value: Office"), "OCRS0130 6:39", "Remove one");

        const string Shifted = "from,to,n,customer,status\nNB,LA,1,Acme,ok\nLA,NB,2,Bolt, Ltd,ok";
        Refused(Table("mean", Shifted, "where: { status: ok }"), "OCRS0130 3:19", "wrong cell");
        Refused(Table("mean", "from,to,n,status\nNB,LA,1,ok\nLA,NB,2,#N/A", "where: { status: ok }"), "OCRS0130 3:9", "'#N/A'");
    }

    [Fact]
    public void Bookings_of_many_weeks_are_not_counted_as_a_mean_in_silence() =>
        Warned(Table("mean", "from,to,Pick-up\nNB,LA,2026-01-05\nNB,LA,2026-02-05", "count: rows"), "OCRS0153 1:9", "'history'");

    [Fact]
    public void A_matrix_is_filtered_too() =>
        Assert.Equal("NB>LA=2", Means(Clean(Table("mean", "year,from,NB,LA\n2025,NB,-,1\n2026,NB,-,2", "where: { year: 2026 }"))));

    [Theory]
    [InlineData("month", "2026-01", "2026-02", "Jan 2026", "February-26")]
    [InlineData("month", "2026-01-01", "2026-02-01", "Jan 2026", "2/2026")]
    [InlineData("month", "Mar", "Oct", "März", "Oktober")]
    [InlineData("week", "2026-W01", "2026-W02", "2026-W1", "W2 2026")]
    [InlineData("week", "2026-W01", "2026-W02", "2025-12-29", "W2")]
    [InlineData("week", "2026-12", "2026-13", "202612", "2026-W13")]
    [InlineData("date", "2026-01-19", "2026-01-26", "19/01/2026", "26 Jan 2026 00:00")]
    [InlineData("date", "2026-01-12", "2026-01-19", "1/12/2026", "1/19/2026")]
    public void A_past_period_is_one_however_it_is_spelt(string heading, string first, string second, string firstAgain, string secondAgain)
    {
        var text = $"from,to,{heading},n\nNB,LA,{first},30\nNB,LA,{second},50\nLA,NB,{firstAgain},8\nLA,NB,{secondAgain},12";
        Assert.Equal("NB>LA=40 LA>NB=10", Means(Clean(Table("history", text))));
    }

    [Fact]
    public void The_order_of_a_date_is_asked_only_where_it_matters()
    {
        const string Text = "from,to,date,n\nNB,LA,05/01/2026,30\nNB,LA,12/01/2026,50\n";
        Assert.Equal("NB>LA=40", Means(Clean(Table("history", Text))));
        Refused(Table("history", Text + "LA,NB,2026-01-05,8"), "OCRS0118 2:7", "dates: day-first");
        Assert.Equal("NB>LA=40 LA>NB=4", Means(Clean(Table("history", Text + "LA,NB,2026-01-05,8", "dates: day-first"))));
    }

    [Theory]
    [InlineData("YTD")]
    [InlineData("2026 YTD")]
    [InlineData("Year to date")]
    [InlineData("Average")]
    [InlineData("2026 Total")]
    public void A_summary_is_no_period(string label) => Assert.Equal("NB>LA=40", Means(Clean(TwoMonthsAnd(label))));

    [Theory]
    [InlineData("2026-Q1", "subtotal")]
    [InlineData("H1 2026", "subtotal")]
    [InlineData("2026", "subtotal")]
    [InlineData("FY26", "subtotal")]
    public void A_longer_period_is_a_subtotal(string label, string words) =>
        Assert.Equal("NB>LA=40", Means(Warned(TwoMonthsAnd(label), "OCRS0153 4:7", $"'{label}'", words)));

    [Theory]
    [InlineData("#N/A", "OCRS0115")]
    [InlineData("#WERT!", "OCRS0115")]
    [InlineData("TBC", "OCRS0115")]
    [InlineData("2025-Q4", "OCRS0130")]
    public void A_label_that_is_no_period_is_refused(string label, string id) => Refused(TwoMonthsAnd(label), id + " 4:7", $"'{label}'");

    [Fact]
    public void Other_words_among_dates_are_pointed_out() => Warned(TwoMonthsAnd("Rest"), "OCRS0153 4:7", "'Rest'", "counted as one");

    [Theory]
    [InlineData("ISO Year", "")]
    [InlineData("FiscalYear", "repeats: sum")]
    [InlineData("Jahr", "")]
    [InlineData("yr", "")]
    public void A_year_tells_equal_weeks_apart(string heading, string options)
    {
        var text = $"from,to,{heading},week,containers\nNB,LA,2025,1,30\nNB,LA,2025,2,50\nNB,LA,2026,1,35\nNB,LA,2026,2,45";
        Assert.Equal("NB>LA=40", Means(Clean(Table("history", text, options))));
    }

    [Fact]
    public void A_wide_history_may_have_a_row_for_each_year() =>
        Assert.Equal("NB>LA=40", Means(Clean(Table("history", "from,to,year,Jan,Feb\nNB,LA,2025,30,50\nNB,LA,2026,35,45"))));

    [Fact]
    public void A_series_does_not_start_again_with_the_year()
    {
        Refused(Table("series", "from,to,Year,period,demand\nNB,LA,2026,2,7\nNB,LA,2027,1,3"), "OCRS0130 3:12", "'Year'");
        Assert.Equal("NB>LA=7/3", Series(Clean(Table("series", "from,to,Year,period,demand\nNB,LA,2026,1,7\nNB,LA,2027,2,3"))));
    }

    [Fact]
    public void A_series_that_starts_late_says_so() =>
        Assert.Equal("NB>LA=0/5", Series(Warned(Table("series", "from,to,W2\nNB,LA,5"), "OCRS0153 6:19", "period 1")));

    [Fact]
    public void Daily_rows_with_no_calendar_are_each_a_period()
    {
        var yaml = Table("history", "from,to,date,n\nNB,LA,2026-03-02,5\nNB,LA,2026-03-03,7");
        Assert.Equal("NB>LA=6", Means(Warned(yaml, "OCRS0153 3:7", "Each date was taken as a period", "calendar")));
    }

    [Fact]
    public void Round_trips_in_a_history_are_passed_over() =>
        Assert.Equal(
            "NB>LA=6",
            Means(Warned(Table("history", "from,to,week,n\nNB,LA,1,5\nNB,NB,1,9\nNB,LA,2,7"), "OCRS0153 3:1", "itself"))
        );

    [Fact]
    public void Types_are_not_added_up_in_silence()
    {
        const string Text = "from,to,Type,containers\nNB,LA,40HC,30\nNB,LA,20RF,12";
        Assert.DoesNotContain("repeats", Refused(Table("mean", Text), "OCRS0112 3:12", "'Type' tells the rows apart").Message);
        Assert.Equal("NB>LA=42", Means(Warned(Table("mean", Text, "repeats: sum"), "OCRS0153 1:9", "'40HC', '20RF' under 'Type'")));
        Assert.Equal("NB>LA=30", Means(Clean(Table("mean", Text, "where: { Type: 40HC }"))));
        Refused(Table("mean", Text.Replace("Type", "Case")), "OCRS0112 3:12", "differ under 'Case'");
    }

    [Theory]
    [InlineData("Rate,Transit days\nNB,LA,1600 USD,28\nLA,NB,USD 0.5,30")]
    [InlineData("n,Transit\nNB,LA,1600,28 days\nLA,NB,0.5,30 days")]
    [InlineData("n\nNB,LA,\"US$1,600.00\"\nLA,NB,$0.50")]
    public void A_cost_may_have_its_currency(string text)
    {
        Files.Write("t.csv", "from,to," + text);
        var yaml = With("cost: t.csv", "sailing_time: { NB: { LA: 1 }, LA: { NB: 1 } }");
        Assert.Equal("NB>LA=1600 LA>NB=0.5", Lanes(Clean(yaml), lane => [lane.Cost]));
    }

    [Fact]
    public void A_column_is_not_passed_over_for_its_unit()
    {
        Assert.Equal("NB>LA=40", Means(Clean(Table("mean", "from,to,Forecast,Customers\nNB,LA,40 TEU,7"))));
        Assert.Equal("NB>LA=40", Means(Clean(Table("mean", "from,to,Forecast,Vessel\nNB,LA,40,8000 TEU"))));
        Refused(Table("mean", "from,to,Plan,Kunden\nNB,LA,40 TEU,7"), "OCRS0130 1:9", "'Plan', 'Kunden'");
        Refused(Table("mean", "from,to,Forecast,Kunden\nNB,LA,40 Stück,7"), "OCRS0130 1:9", "value: Forecast");
        Warned(Table("mean", "from,to,Plan,Kunden\nNB,LA,40 Stück,7"), "OCRS0153 1:14", "'Plan' have words");
        Refused(Table("mean", "from,to,n\nNB,LA,40 TEU\nLA,NB,5 FEU"), "OCRS0117 3:7", "line 2 is in TEU");
        Refused(Table("mean", "from,to,n\nNB,LA,40 USD"), "OCRS0114 2:7", "not measured in USD");
    }

    [Theory]
    [InlineData(" $-   ")]
    [InlineData("- €")]
    [InlineData("USD -")]
    public void The_accounting_format_shows_zero_as_a_dash(string zero)
    {
        Files.Write("t.csv", $"port,cost\nNB,{zero}");
        var value = Assert.Single(Clean(With("rules: { storage: { cost: t.csv } }")).Rules[0].Values);
        Assert.Equal([0], value.Numbers);
    }

    [Theory]
    [InlineData("note\nLA,NB,300,feeder\nNB,LA,1,600")]
    [InlineData("note\nLA,NB,30\nNB,LA,$12,600.50")]
    [InlineData("carrier\nLA,NB,300,ONE\nNB,LA,1,600")]
    [InlineData("carrier\nLA,NB,300\nNB,LA,1,600")]
    public void A_number_split_by_its_comma_is_refused(string text) =>
        Refused(Table("mean", "from,to,mean," + text), text.Contains('$') ? "OCRS0130 3:11" : "OCRS0130 3:9", "comma splits");

    [Theory]
    [InlineData("miles\nLA,NB,300,5200\nNB,LA,1,600")]
    [InlineData("miles\nLA,NB,300,520\nNB,LA,1,600")]
    [InlineData("miles\nLA,NB,300,\nNB,LA,1, 600")]
    public void A_column_of_numbers_after_the_value_is_no_split(string text) =>
        Assert.Equal("NB>LA=1 LA>NB=300", Means(Clean(Table("mean", "from,to,mean," + text))));

    [Theory]
    [InlineData("#¡REF!")]
    [InlineData("#BEZUG!")]
    [InlineData("#¿NOMBRE?")]
    [InlineData("#ССЫЛКА!")]
    [InlineData("#N/D")]
    [InlineData("Err:502")]
    public void An_error_in_any_language_is_no_note(string error) =>
        Refused(Table("mean", $"from,to,n\nNB,LA,1\n{error},NB,2"), "OCRS0120 3:1", $"an error, '{error}'");

    [Theory]
    [InlineData("NB,LA,40\nNB,SH,20\nNB Total,,60\nLA,NB,10\nTotal LA,,10\nGrand Total,,70")]
    [InlineData("NB,LA,40\n,SH,20\nNB Ergebnis,,60\nLA,NB,10\nGesamtergebnis,,70")]
    [InlineData("NB,LA,40\n,SH,20\n,Total,60\nLA,NB,10\n总计,,70")]
    public void A_pivot_table_has_subtotals_and_blank_labels(string rows) =>
        Assert.Equal("NB>LA=40 NB>SH=20 LA>NB=10", Means(Clean(Table("mean", "from,to,mean\n" + rows))));

    [Fact]
    public void A_blank_is_carried_down_only_in_a_pivot_table()
    {
        var noTotals = Table("mean", "from,to,n\nNB,LA,1\n,SH,2\nLA,NB,3\n,SH,4");
        Assert.Equal("NB>LA=1 NB>SH=2 LA>NB=3 LA>SH=4", Means(Warned(noTotals, "OCRS0153 3:1", "from the row above")));
        Refused(Table("mean", "from,to,n\nNB,LA,1\nNB,SH,2\n,NB,3\nTotal,,6"), "OCRS0120 4:1", "blank");
        Refused(Table("mean", "from,to,n\nNB,LA,1\nTotal Terminal,NB,3"), "OCRS0120 3:1", "Unknown port");
    }

    [Theory]
    [InlineData("NLRTM", "NL RTM")]
    [InlineData("NLRTM", "nl-rtm")]
    [InlineData("NL RTM", "NLRTM")]
    public void A_locode_may_have_a_space(string port, string cell) =>
        Assert.Equal($"{port}>LA=5", Means(Clean(Table("mean", $"from,to,n\n{cell},LA,5").Replace("SH", port))));

    [Theory]
    [InlineData(932, "上海", "Shift-JIS")]
    [InlineData(936, "上海", "GBK")]
    [InlineData(949, "상하이", "EUC-KR")]
    [InlineData(950, "高雄", "Big5")]
    [InlineData(1251, "Одеса", "Windows-1251")]
    [InlineData(1250, "Gdańsk", "Windows-1250")]
    [InlineData(1252, "Göteborg", "Windows-1252")]
    public void The_names_of_ports_show_the_encoding(int codePage, string port, string encoding)
    {
        var bytes = CodePagesEncodingProvider.Instance.GetEncoding(codePage).GetBytes($"from,to,n\r\n{port},LA,5\r\nNB,{port},6\r\n");
        var file = Read(Table("mean", "t.csv", bytes).Replace("SH", port));
        Assert.Contains("read as " + encoding, Only(file.Faults).Message);
        Assert.Equal($"NB>{port}=6 {port}>LA=5", Means(file.Require()));

        var garbled = Only([.. Read(Table("mean", "t.csv", bytes)).Faults.Where(fault => fault.IsError)]);
        Is(garbled, "OCRS0120 2:1", "encoding");
    }

    [Theory]
    [InlineData("Port,Stock,Available\nNB,300,2\nLA,100,1\nSH,5,1", "value: Available")]
    [InlineData("Port,Depot,Stock\nNB,North,1.5\nLA,Main,1\nnb,South,0.5\nSH,Main,1", "repeats: sum")]
    [InlineData("Box,Port,Status\nA,NB,ok\nB,LA,ok\nC,NB,ok\nD,LA,damaged\nE,SH,ok", "count: rows, where: { Status: ok }")]
    public void A_list_of_ports_takes_the_options_of_a_table(string text, string options)
    {
        Files.Write("t.csv", text);
        Assert.Equal([2, 1, 1], Clean(With($"ports: {{ file: t.csv, {options} }}")).Ports.Select(port => port.Stock));
    }

    [Fact]
    public void Only_the_stock_of_a_port_adds_up()
    {
        Files.Write("t.csv", "port,inland,stock\nNB,1,1\nLA,0,1\nSH,0,1\nNB,2,1");
        Refused(With("ports: { file: t.csv, repeats: sum }"), "OCRS0112 5:4", "another 'inland_time' on line 2");
    }

    private string TwoMonthsAnd(string label) =>
        Table("history", $"from,to,period,n\nNB,LA,2026-01,30\nNB,LA,2026-02,50\nNB,LA,{label},80");
}
