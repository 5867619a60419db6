using OcrsDsl.Scenarios;

namespace OcrsDsl.Tests;

public sealed class DatedTableTests : ContextTest
{
    private const string Header = "from,to,date,qty\n";

    [Theory]
    [InlineData("2027-01-04", 7, 1)]
    [InlineData("2027-01-10", 7, 1)]
    [InlineData("2027-01-11", 7, 2)]
    [InlineData("2027-01-03", 7, 0)]
    [InlineData("2026-12-28", 7, 0)]
    [InlineData("2026-12-27", 7, -1)]
    [InlineData("2027-02-01", 14, 3)]
    [InlineData("2027-W03", 1, 15)]
    [InlineData("3 Jan 2027 23:59", 1, 0)]
    public void A_date_is_in_the_period_that_holds_it(string date, int days, int period) =>
        Assert.Equal(period, (Weekly.Calendar with { Days = days }).PeriodOf(DateText.DayOf(date).Value));

    [Theory]
    [InlineData("04/01/2027")]
    [InlineData("46391")]
    [InlineData("2027-02-30")]
    [InlineData("Jan 2027")]
    public void A_date_in_YAML_must_be_beyond_doubt(string text) => Assert.Null(DateText.DayOf(text));

    [Theory]
    [InlineData("2027-01-13")]
    [InlineData("2027/1/13")]
    [InlineData("20270113")]
    [InlineData("2027-01-17T23:30:00-08:00")]
    [InlineData("2027-01-13 9:05")]
    [InlineData("13/01/2027")]
    [InlineData("1/13/27 2:30 PM")]
    [InlineData("13.01.2027")]
    [InlineData("13-Jan-27")]
    [InlineData("13JAN2027")]
    [InlineData("\"Wednesday, January 13th, 2027\"")]
    [InlineData("13. Januar 2027")]
    [InlineData("2027年1月13日")]
    [InlineData("2027-W02")]
    [InlineData("2027W2")]
    [InlineData("2027-W02-3")]
    [InlineData("Week 2 2027")]
    [InlineData("46400")]
    [InlineData("46400.75")]
    [InlineData("2")]
    public void Every_spelling_of_a_day_in_the_second_week_is_period_2(string date) =>
        Assert.Equal("NB>LA=1/5/1", Clean(Series($"{Header}NB,LA,1,1\nNB,LA,{date},5\nNB,LA,3,1")));

    [Theory]
    [InlineData("from,to,ISO year,week,qty\nNB,LA,2026,53,9\nNB,LA,2027,1,1\nNB,LA,2027,2,5\nNB,LA,2027,3,1")]
    [InlineData("from,to,week,date,qty\nNB,LA,41,2027-01-04,1\nNB,LA,42,2027-01-11,5\nNB,LA,43,2027-01-18,1")]
    [InlineData("from,to,2026-12-28,2027-01-04,2027-01-11,2027-01-14,2027-01-18\nNB,LA,9,1,2,3,1")]
    [InlineData("from,to,2027-W01,2027-W02,2027-W03,2027-W04\nNB,LA,1,5,1,9")]
    public void Weeks_and_dates_may_stand_in_any_layout(string text) => Assert.Equal("NB>LA=1/5/1", Clean(Series(text)));

    [Fact]
    public void A_workbook_stores_a_date_as_a_number_with_a_format()
    {
        var book = SampleWorkbook.Of("from|to|date|qty\nNB|LA|@46391|1\nNB|LA|@46400.6|5\nNB|LA|@46411|1");
        Assert.Equal("NB>LA=1/5/1", Clean(Wanted("demand.series", book, Weekly)));
    }

    [Fact]
    public void The_order_of_day_and_month_is_never_guessed()
    {
        const string Text = Header + "NB,LA,04/01/2027,1\nNB,LA,11/01/2027,5\nNB,LA,3,1\n";
        Faulted(Series(Text), "OCRS0118 2:7", "2027-01-04 or 2027-04-01", "dates: day-first");
        Assert.Equal("NB>LA=1/5/1", Clean(Series(Text, "dates: day-first")));
        Assert.Equal("NB>LA=1/5/3", Clean(Series(Text + "NB,LA,19/01/2027,2")));
        Faulted(Series(Text + "NB,LA,19/01/2027,2", "dates: month-first"), "OCRS0118 5:7", "no date with its month first");
        Faulted(Series(Text + "NB,LA,19/01/2027,2\nNB,LA,01/20/2027,2"), "OCRS0118 6:7", "'19/01/2027' on line 5");

        const string SettledByAnotherColumn = "from,to,booked,date,qty\nNB,LA,12/28/2026,01/04/2027,1\nNB,LA,01/02/2027,3,1";
        Assert.Equal("NB>LA=1/0/1", Clean(Series(SettledByAnotherColumn, "period: date")));
    }

    [Theory]
    [InlineData("Jan 2027", "lasts 31 days")]
    [InlineData("13 Jan", "with its year")]
    [InlineData("2027-02-30", "A date is needed")]
    [InlineData("2027-W53", "A date is needed")]
    [InlineData("#N/A", "'#N/A'")]
    [InlineData("4", "from 1 to 3")]
    public void A_label_that_names_no_period_is_refused(string label, string cause) =>
        Faulted(Series($"{Header}NB,LA,{label},5"), "OCRS0115 2:7", cause);

    [Fact]
    public void Dated_counts_add_up_and_rows_outside_the_horizon_are_tallied()
    {
        const string Text = """
            from,to,date,qty,status
            NB,LA,2027-01-03,100,firm
            NB,LA,2027-01-04,1,firm
            NB,LA,2027-01-04,2,firm
            NB,LA,2027-01-10,4,firm
            NB,XX,2027-01-12,100,cancelled
            LA,NB,2027-01-12,-,firm
            NB,LA,2027-01-24,8,firm
            NB,LA,2027-01-25,100,firm
            NB,LA,2027-02-25,,firm
            Total,,,315,
            """;
        var contents = Contents(Series(Text, "where: { status: firm }"));
        Assert.Empty(Faults.ToList());
        Assert.Equal("NB>LA=7/0/8", Entries(contents.For()));

        var tally = contents.Tally;
        Assert.Equal((10, 4), (tally.Read, tally.Kept));
        var reasons = tally.Passed.Select(pair => $"{pair.Key}={pair.Value}");
        Assert.Equal("NotChosen=1 Total=1 NoValue=1 BeforeHorizon=1 AfterHorizon=2", string.Join(" ", reasons));
        Assert.Equal((new DateTime(2027, 1, 4), new DateTime(2027, 1, 24)), (tally.FirstDate, tally.LastDate));
    }

    [Fact]
    public void Dated_money_does_not_add_up()
    {
        var wanted = Wanted("rules.bookings.price", "from,to,date,price\nNB,LA,2027-01-04,900\nNB,LA,2027-01-05,950", Weekly);
        Faulted(wanted, "OCRS0112 3:18", "NB>LA in this period");
    }

    [Fact]
    public void A_stale_export_is_noticed() => Faulted(Series($"{Header}NB,LA,2026-06-01,5"), "OCRS0153 1:9", "No date", "calendar.start");

    [Fact]
    public void Arrivals_may_be_overdue_or_come_after_the_horizon()
    {
        const string Text = "Container,Return depot,ETA\nA1,LA,2026-12-30\nA2,LA,2027-01-05\nA3,NB,2027-02-01\nA4,NB,2027-02-07";
        var wanted = Wanted("in_transit", Text, Weekly, "port: Return depot, count: rows");
        Assert.Equal("LA=2/0/0/0/0 NB=0/0/0/0/2", Faulted(wanted, "OCRS0153 2:7", "'2026-12-30' is before the start", "period 1"));
        Assert.Equal("LA=0/7", Clean(Wanted("in_transit", "from,to,arrives,containers\nNB,LA,2,3\nSH,LA,2,4", TableContext.None)));
        Assert.Equal("", Clean(Wanted("in_transit", "Container,Port,ETA\n", Weekly, "count: rows")));
    }

    [Fact]
    public void A_dated_history_runs_from_its_first_row_to_its_last_with_zeros_between()
    {
        var contents = Contents(History($"{Header}NB,LA,2026-12-21,4\nLA,NB,2026-11-30,1\nNB,LA,2026-11-30,2\nNB,LA,2026-12-21,3"));
        Is(Only(Faults.ToList()), "OCRS0153 2:7", "14 days before the start");
        Assert.Equal("NB>LA=2/0/0/7 LA>NB=1/0/0/0", Entries(contents.For()));
        Assert.Equal(-4, contents.FirstPeriod);
    }

    [Fact]
    public void Working_days_add_up_to_weeks() => Assert.Equal("NB>LA=5/5/5", Clean(UntilChristmas(WorkingDays(first: 7, last: 25))));

    [Fact]
    public void A_history_says_when_an_end_looks_partial()
    {
        Assert.Equal(
            "NB>LA=3/5/5",
            Faulted(UntilChristmas(WorkingDays(9, 25)), "OCRS0153 2:7", "first period looks partial", "2026-12-07")
        );
        Assert.Equal(
            "NB>LA=5/5/2",
            Faulted(UntilChristmas(WorkingDays(7, 22)), "OCRS0153 13:7", "last period looks partial", "2026-12-27")
        );
    }

    [Fact]
    public void Rows_from_the_start_on_are_no_history()
    {
        var wanted = History($"{Header}NB,LA,2026-12-21,4\nNB,LA,2026-12-28,6\nNB,LA,2027-01-04,9");
        Assert.Equal("NB>LA=4/6", Faulted(wanted, "OCRS0153 4:7", "left out of the history"));
    }

    [Fact]
    public void A_mistyped_year_does_not_thin_a_history_in_silence() =>
        Faulted(History($"{Header}NB,LA,2025-12-22,4\nNB,LA,2026-12-21,4\nNB,LA,2026-12-28,6"), "OCRS0153 2:7", "51 of the history's 54");

    [Fact]
    public void A_history_by_month_needs_periods_of_a_month()
    {
        const string Text = Header + "NB,LA,2026-10,4\nNB,LA,Nov 2026,6";
        Faulted(History(Text), "OCRS0115 2:7", "lasts 31 days");
        var monthly = new TableContext { Calendar = Weekly.Calendar with { Days = 30 } };
        Assert.Equal("NB>LA=4/6", Clean(Wanted("demand.history", Text, monthly)));
    }

    [Fact]
    public void Prices_paid_are_weighted_by_containers()
    {
        const string Text =
            "from,to,Pick-up,Qty,Rate\nNB,LA,2026-12-21,1,1000\nNB,LA,2026-12-21,3,$1400\nNB,LA,2026-12-28,4,-100\nNB,LA,2026-12-28,2,";
        var entry = Assert.Single(Contents(History(Text, "price: Rate")).For().Entries).Value;
        Is(Only(Faults.ToList()), "OCRS0153 5:20", "blank or missing in 1 row");
        Assert.Equal([4, 6], entry.Numbers);

        // (1000 + 3 × 1400) / 4, and (5200 - 400) / 8.
        Assert.Equal(1300, entry.Prices.MeanAt(0));
        Assert.Equal(600, entry.Prices.Mean);
    }

    [Theory]
    [InlineData("from,to,n\nNB,LA,21\nLA,NB,22\nNB,SH,0.5", "unit: days")]
    [InlineData("from,to,n\nNB,LA,21 days\nLA,NB,4 weeks\nNB,SH,1", "")]
    [InlineData("from,to,Transit days,Rate\nNB,LA,21,900\nLA,NB,22,900\nNB,SH,7,300", "")]
    [InlineData("from,to,Transit days\nNB,LA,3\nLA,NB,4\nNB,SH,1", "unit: periods")]
    [InlineData(",NB,LA,SH\nNB,-,21d,-\nLA,22d,-,-\nNB,-,-,2d", "")]
    public void Days_are_rounded_up_to_periods(string text, string options) =>
        Assert.Equal("NB>LA=3 LA>NB=4 NB>SH=1", Clean(Wanted("sailing_time", text, Weekly, options)));

    [Fact]
    public void Days_need_a_calendar()
    {
        Faulted(Wanted("sailing_time", "from,to,n\nNB,LA,21 days", TableContext.None), "OCRS0114 2:7", "calendar");
        Faulted(Wanted("sailing_time", "from,to,Transit days\nNB,LA,21", TableContext.None), "OCRS0153 1:9", "read as periods");
        Refused(With("sailing_time: 24 days"), "OCRS0114 5:15", "calendar");
    }

    /// <summary>One container on each day from Monday to Friday between two days of December 2026, whose 7th is a Monday.</summary>
    private static string WorkingDays(int first, int last) =>
        Header
        + string.Concat(Enumerable.Range(first, last - first + 1).Where(day => day % 7 < 5).Select(day => $"NB,LA,2026-12-{day},1\n"));

    private WantedTable Series(string text, string options = "") => Wanted("demand.series", text, Weekly, options);

    private WantedTable UntilChristmas(string text) => Wanted("demand.history", text, new() { Calendar = new(new DateTime(2026, 12, 28)) });

    private WantedTable History(string text, string options = "") => Wanted("demand.history", text, Weekly, options);
}
