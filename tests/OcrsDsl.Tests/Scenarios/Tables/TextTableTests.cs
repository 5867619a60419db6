namespace OcrsDsl.Tests;

public sealed class TextTableTests : ReaderTest
{
    [Theory]
    [InlineData("origin,destination,value\nNB,LA,1600\nLA,NB,2.5\n")]
    [InlineData("origin\tdestination\tanything\nNB\tLA\t1600\nLA\tNB\t2.5")]
    [InlineData("origin;destination;value\nNB;LA;1600\nLA;NB;2,5\n")]
    [InlineData("origin;destination;value\nNB;LA;1.600\nLA;NB;2,5\n")]
    [InlineData("origin;destination;value\nNB;LA;1\u00A0600,00 €\nLA;NB;2,50 €\n")]
    [InlineData("origin;destination;value\nNB;LA;1'600\nLA;NB;2.5\n")]
    [InlineData("origin,destination,value\nNB,LA,\"1,600\"\nLA,NB,2.5\n")]
    [InlineData("origin,destination,value\nNB,LA,1.6E+03\nLA,NB,\"2.5\"\n")]
    [InlineData("sep=|\norigin|destination|value\nNB|LA|1600\nLA|NB|2.5\n")]
    [InlineData("sep=;\r\norigin;destination;value\r\nNB;LA;1600\r\nLA;NB;2,5\r\n")]
    [InlineData(" origin , destination , value \n NB , LA , 1600 \n \"LA\" , \"NB\" , \"2.5\" \n")]
    [InlineData("FROM,To,Mean\nnb,los angeles,1600\nＬＡ,NB,２.５\n")]
    [InlineData("Demand,To,From\n1600,LA,NB\n2.5,NB,LA\n")]
    [InlineData("Demand, spring 2025\n\n,,\nfrom,to,value\n\nNB,LA,1600\n,,\nLA,NB,2.5\nTotal,,1602.5\n")]
    [InlineData("From,1 May,To,31 May\nfrom,to,value\nNB,LA,1600\nLA,NB,2.5\n")]
    [InlineData(",from,to,stddev,mean,note\n0,NB,LA,9,1600,\"peak,\nsee memo\"\n1,LA,NB,9,2.5,\n")]
    [InlineData("origin,destination,source,value\nNB,LA,survey,1600\nLA,NB,guess,2.5\n")]
    [InlineData("from,to,value,,\nNB,LA,1600,,\nfrom,to,value,,\nLA,NB,2.5,,\nSH,NB,-,,\n")]
    [InlineData("from,to,mean,note\nNB,LA,1600,peak; firm\nLA,NB,2.5,low; soft\n")]
    [InlineData("from,\tto,\tmean\nNB,\tLA,\t1600\nLA,\tNB,\t2.5\n")]
    [InlineData("from,to,TEU,comments\nNB,LA,1600,\nLA,NB,2.5,\n")]
    [InlineData("\"NB\",\"LA\"\n\"NB\",0,1600\n\"LA\",2.5,0\n")]
    [InlineData(",,To,\n,,NB,LA\nFrom,NB,0,1600\n,LA,2.5,0\n")]
    [InlineData(",NB,LA\nNB,-,1600\nLA,2.5,-\n")]
    [InlineData("from\\to\tLA\tNB\nLA\t\t2.5\nNB\t1600\t0\n")]
    [InlineData("Weekly demand;;;\n;;;\n;nb;la;Total\nNB;x;1600;1600\nLA;2,5;x;2,5\nTotal;2,5;1600;1602,5\n")]
    [InlineData("code,country,NB,LA\nNB,China,0,1600\nLA,USA,2.5,0\n")]
    [InlineData("LA,from,NB\n1600,NB,0\n0,LA,2.5\n")]
    [InlineData("LA,NB,from\n1600,0,NB\n0,2.5,LA\n")]
    public void Long_tables_and_matrices_read_alike_however_they_are_laid_out(string text) =>
        Assert.Equal("NB>LA=1600 LA>NB=2.5", Means(Clean(Table("mean", text))));

    [Theory]
    [InlineData("origin,destination,period,value\nNB,LA,1,3\nNB,LA,2,4\nLA,NB,2,5\n", "")]
    [InlineData("WEEK\tDate\tFROM\tTO\tTEU\nW2\t2025-01-13\tLA\tNB\t5\nW2\t2025-01-13\tNB\tLA\t4\nweek 1\t2025-01-06\tNB\tLA\t3\n", "")]
    [InlineData("from,to,2,1,Total\nNB,LA,4,3,7\nLA,NB,5,-,5\n", "")]
    [InlineData("from;to;Week 1;Week 2\nNB;LA;3;4\nLA;NB;0;5\n", "")]
    [InlineData("Von,Nach,KW,Plan,Ist\nNB,LA,1,9,3\nNB,LA,2,9,4\nLA,NB,2,9,5\n", "origin: von, destination: Nach, period: KW, value: Ist")]
    [InlineData("from,to,week,n\nNB,LA,1,1\nNB,LA,2,4\nNB,LA,1,2\nLA,NB,2,5\n", "repeats: sum")]
    public void A_series_is_long_or_wide(string text, string options) =>
        Assert.Equal("NB>LA=3/4 LA>NB=0/5", Series(Clean(Table("series", text, options))));

    [Theory]
    [InlineData("from,to,date,n\nNB,LA,2024-01,2\nNB,LA,2024-02,4\nNB,LA,2024-03,6\nLA,NB,2024-01,3\nLA,NB,2024-03,6\n")]
    [InlineData("from,to,2024-01,2024-02,2024-03\nNB,LA,2,4,6\nLA,NB,3,0,6\n")]
    [InlineData("from,to,Total 2024,Jan,Feb,March\nNB,LA,12,2,4,6\nLA,NB,9,3,-,6\n")]
    [InlineData(
        "from,to,year,week,n\nNB,LA,2023,1,2\nNB,LA,2023,2,4\nNB,LA,2023,Total,6\nNB,LA,2024,1,6\nLA,NB,2023,1,3\nLA,NB,2024,1,6\n"
    )]
    public void A_history_gives_the_mean_and_the_sample_stddev(string text)
    {
        // 2, 4, 6 has squared deviations 4 + 0 + 4, and 3, 0, 6 has 0 + 9 + 9; each over n - 1 = 2.
        var scenario = Clean(Table("history", text));
        Assert.Equal("NB>LA=4 LA>NB=3", Means(scenario));
        Assert.Equal("NB>LA=2 LA>NB=3", Lanes(scenario, lane => [lane.Stddev]));
    }

    [Fact]
    public void A_heading_unlike_the_periods_of_a_history_is_not_one_of_them()
    {
        var yaml = Table("history", "from,to,Revenue_1,2023,2024\nNB,LA,900,1,3\n");
        var scenario = Warned(yaml, "OCRS0153 1:9", "'Revenue_1' was left out");
        Assert.Equal("NB>LA=2", Means(scenario));
    }

    [Fact]
    public void A_history_needs_two_periods_and_stands_alone()
    {
        Assert.Equal("NB>LA=2", Lanes(Clean(With("demand: { history: { NB: { LA: [2, 4, 6] } } }")), lane => [lane.Stddev]));
        Refused(With("demand: { history: { NB: { LA: [2] } } }"), "OCRS0116 6:28", "at least 2");
        Refused(With("demand: { history: [2, 4], mean: 3 }"), "OCRS0112 6:34", "'history' gives the mean");
        Refused(Table("history", "from,to,n\nNB,LA,2\n"), "OCRS0130 6:20", "column of periods");
    }

    [Theory]
    [InlineData("1,600", "point", 1600)]
    [InlineData("1,600", "comma", 1.6)]
    [InlineData("1.600", "point", 1.6)]
    [InlineData("1.600", "comma", 1600)]
    public void A_number_with_two_readings_is_refused_until_the_mark_is_named(string number, string mark, double value)
    {
        var text = $"from;to;n\nNB;LA;{number}\n";
        Refused(Table("mean", text), "OCRS0117 2:7", $"'{number}' could be", "1600", "decimal: point");
        Assert.Equal(value, Clean(Table("mean", text, "decimal: " + mark)).Lanes[0].Mean);
    }

    [Theory]
    [InlineData("from,to,n\nNB,LA,\"1,600\"\n", "2:8", "read as 1600")]
    [InlineData("NB,LA,1600\n", "1:1", "no headings")]
    [InlineData(",LA,SH\nNB,1600,\n", "2:9", "1 blank cell, the first for NB>SH")]
    [InlineData("from,to,n\nNB,LA,1600\nSource: survey, 2024\n", "3:1", "skipped as a note")]
    [InlineData("from,to,n\n# LA,NB,5\nNB,LA,1600\n", "2:1", "skipped as a note")]
    [InlineData("from,to,n\n,,TEU per week\nNB,LA,1600\n", "2:3", "skipped as a note")]
    [InlineData("from,to,Menge,Preis\nNB,LA,#N/A,1600\n", "1:15", "read from 'Preis', as 'Menge' has no values")]
    [InlineData("from,to,mean,note\nNB,LA,1600,5\nLA,NB,0\n", "2:12", "a cell of their own")]
    public void An_assumption_is_said(string text, string position, string assumption) =>
        Assert.Equal("NB>LA=1600", Means(Warned(Table("mean", text), "OCRS0153 " + position, assumption)));

    [Theory]
    [InlineData("from,to,Woche,demand\nNB,LA,2,5\n", "1:9", "period: Woche", "NB>LA=5/5")]
    [InlineData("from,to,week,demand\nNB,LA,1,5\n", "6:19", "ends at period 1", "NB>LA=5/0")]
    [InlineData("from,to,1,2,spare\nNB,LA,5,6,7\n", "1:13", "'spare' was left out", "NB>LA=5/6")]
    [InlineData("from,to,Week 1\nNB,LA,5\n", "6:19", "ends at period 1", "NB>LA=5/0")]
    public void A_series_whose_periods_are_in_doubt_says_so(string text, string position, string doubt, string series) =>
        Assert.Equal(series, Series(Warned(Table("series", text), "OCRS0153 " + position, doubt)));

    [Theory]
    [InlineData("from,to,n\nNB,LA,1\nLA,NB,2\nnb,LA,3\n", "OCRS0112 4:7", "NB>LA is on line 2 and again on line 4")]
    [InlineData("from,to,n,note\nNB,LA,1,\"two\nlines\"\n\nLA,NB,x,\n", "OCRS0114 5:7", "'x'")]
    [InlineData("from,to,n\nNB,LA,\n", "OCRS0114 2:7", "never read as 0")]
    [InlineData("from,to,n\nNB,LA,#N/A\n", "OCRS0114 2:7", "'#N/A'")]
    [InlineData("from,to,n\nNB,LA,(5)\n", "OCRS0115 2:7", "is -5")]
    [InlineData("from,to,n\nNB,LA,2,5\n", "OCRS0130 2:9", "comma inside a number")]
    [InlineData("from,to,mean,note\nNB,LA,1,600,peak\n", "OCRS0130 2:9", "comma inside a number")]
    [InlineData("from;to;n\nNB;LA;2,5\nLA;NB;2.5\n", "OCRS0117 2:7", "'2.5' on line 3")]
    [InlineData("from,to,n\nNB,LAX,1\n", "OCRS0120 2:4", "Did you mean 'LA'?")]
    [InlineData("from,to,n\n#REF!,LA,1\n", "OCRS0120 2:1", "'#REF!'")]
    [InlineData(",NB,LA\nLA,2,-\n*NB,-,1\n", "OCRS0120 3:1", "Did you mean 'NB'?")]
    [InlineData("from,to,n\n*NB,LA,1\n", "OCRS0120 2:1", "Did you mean 'NB'?")]
    [InlineData("from,to,n\nNB,LA,1\n,SH,2\n", "OCRS0120 3:1", "blank")]
    [InlineData(",NB,LAX\nNB,-,1\nLA,2,-\n", "OCRS0120 1:5", "Did you mean 'LA'?")]
    [InlineData("from,to,n,note\nNB,LA,1,\"open\nLA,NB,2,\n", "OCRS0130 2:9", "A quote opens here")]
    [InlineData("from,to,low,high\nNB,LA,1,2\n", "OCRS0130 1:9", "value: low")]
    [InlineData("Her,Hin,Menge\nNB,LA,1\n", "OCRS0130 1:1", "origin: HEADING")]
    [InlineData("to\\from,NB,LA\nNB,-,1\n", "OCRS0130 1:1", "rows: destinations")]
    [InlineData("Sum of TEU,Origin\nRow Labels,NB,LA\nNB,-,1\n", "OCRS0130 1:12", "rows: destinations")]
    [InlineData(",,NB,LA\nTo,NB,-,1\n", "OCRS0130 2:1", "rows: destinations")]
    [InlineData("from,to,n\n", "OCRS0130 1:1", "no rows")]
    [InlineData("\n", "OCRS0130 1:1", "empty")]
    public void A_fault_is_located_in_the_table(string text, string fault, string cause) =>
        Assert.Equal(Files["t.csv"], Refused(Table("mean", text), fault, cause).Path);

    [Theory]
    [InlineData("0")]
    [InlineData("3")]
    [InlineData("1.5")]
    [InlineData("2025-01-06")]
    public void A_period_lies_within_the_horizon(string period) =>
        Refused(Table("series", $"from,to,week,n\nNB,LA,{period},5\n"), "OCRS0115 2:7", "from 1 to 2");

    [Theory]
    [InlineData("value: hihg", "OCRS0130 6:39", "Did you mean 'high'?")]
    [InlineData("value: high, sheet: One", "OCRS0130 6:52", "has no sheets")]
    [InlineData("value: high, repeat: sum", "OCRS0110 6:45", "Did you mean 'repeats'?")]
    [InlineData("value: high, repeats: last", "OCRS0113 6:54", "error, sum")]
    public void A_wrong_option_is_located_in_the_scenario(string options, string fault, string cause) =>
        Refused(Table("mean", "from,to,low,high\nNB,LA,1,2\n", options), fault, cause);

    [Fact]
    public void A_matrix_may_have_destinations_down_the_side() =>
        Assert.Equal("NB>LA=2 LA>NB=1", Means(Clean(Table("mean", "to\\from,NB,LA\nNB,-,1\nLA,2,-\n", "rows: destinations"))));

    [Theory]
    [InlineData("007", "7")]
    [InlineData("Göteborg", "GO\u0308TEBORG")]
    [InlineData("Go\u0308teborg", "Göteborg")]
    [InlineData("Hải Phòng", "Ha\u0309i  Pho\u0300ng")]
    [InlineData("부산", "\u1107\u116E\u1109\u1161\u11AB")]
    [InlineData("=1+1", "'=1+1")]
    public void A_port_is_found_as_a_spreadsheet_respells_it(string port, string cell) =>
        Assert.Equal($"{port}>LA=5", Means(Clean(DemandFrom(port, cell))));

    [Fact]
    public void A_loose_spelling_must_fit_only_one_port()
    {
        Assert.Equal("Nb>LA=5", Means(Clean(DemandFrom(port: "Nb", cell: "Nb"))));
        Refused(DemandFrom(port: "Nb", cell: "nb"), "OCRS0120 2:1", "more than one port");
    }

    [Fact]
    public void Costs_and_times_come_from_one_table_by_their_headings()
    {
        Files.Write("lanes.csv", "From,To,Sailing time,Cost (USD)\nNB,LA,2,900\nLA,NB,1,$450\n");
        var scenario = Clean(With("cost: lanes.csv", "sailing_time: lanes.csv"));
        Assert.Equal("NB>LA=900/2 LA>NB=450/1", Lanes(scenario, lane => [lane.Cost, lane.SailingTime]));
    }

    /// <summary>A scenario that declares a port in place of SH, and whose table of demand spells an origin as the cell.</summary>
    private string DemandFrom(string port, string cell)
    {
        var yaml = Table("mean", $"from,to,n\n{cell},LA,5\n");
        return yaml.Replace("SH", port, StringComparison.Ordinal);
    }
}
