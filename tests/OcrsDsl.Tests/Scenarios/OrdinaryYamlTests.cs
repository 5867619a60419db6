using System.Globalization;
using System.Text;

namespace OcrsDsl.Tests;

/// <summary>Ways of writing and saving a scenario that must not change what it says.</summary>
public sealed class OrdinaryYamlTests : ReaderTest
{
    [Theory]
    [InlineData("utf-8", true, "\n")]
    [InlineData("utf-8", false, "\r\n")]
    [InlineData("utf-8", false, "\r")]
    [InlineData("utf-16", true, "\r\n")]
    [InlineData("utf-16", false, "\n")]
    [InlineData("utf-16BE", true, "\n")]
    [InlineData("utf-16BE", false, "\n")]
    [InlineData("utf-32", true, "\n")]
    public void Encodings_and_line_ends_keep_names_in_scenarios_and_tables(string name, bool marked, string lineEnd)
    {
        var encoding = Encoding.GetEncoding(name);
        byte[] Saved(string text) =>
            [.. marked ? encoding.GetPreamble() : [], .. encoding.GetBytes(text.Replace("\n", lineEnd, StringComparison.Ordinal))];
        var yaml = Table("mean", "t.csv", Saved("from,to,mean\nGöteborg,LA,7\n")).Replace("SH", "Göteborg", StringComparison.Ordinal);
        var file = ReadFile(Files.Write("saved.yaml", Saved(yaml)));
        Assert.Empty(file.Faults);
        Assert.Equal("Göteborg>LA=7", Means(file.Scenario));
    }

    [Fact]
    public void Windows_1252_is_read_and_said_to_be_assumed()
    {
        var file = ReadFile(Files.Write("old.yaml", Encoding.Latin1.GetBytes(Valid + "name: Göteborg \u0080\n")));
        Assert.Equal("Göteborg €", file.Scenario.Name);
        Is(Only(file.Faults), "OCRS0153 7:8", "Windows-1252", "'ö'");
    }

    [Fact]
    public void One_letter_in_an_old_encoding_leaves_the_others_alone()
    {
        var file = ReadFile(
            Files.Write("mixed.yaml", [.. Encoding.UTF8.GetBytes(Valid + "\r\nname: 釜山"), .. Encoding.Latin1.GetBytes(" café\r\n")])
        );
        Assert.Equal("釜山 café", file.Scenario.Name);
        Is(Only(file.Faults), "OCRS0153 8:13", "'é'");
    }

    [Theory]
    [InlineData("\uFFFD", "damaged")]
    [InlineData("\0", "not a text file")]
    public void A_damaged_character_never_gets_into_a_name(string damage, string cause) =>
        Refused(With($"name: G{damage}teborg"), "OCRS0101 7:8", cause);

    [Fact]
    public void Non_breaking_spaces_are_spaces() =>
        Assert.Equal("NB>LA=9", Means(Clean(With("demand:\n\u00A0\u00A0mean:\u00A0{ NB: { Los\u00A0Angeles: 9 } }"))));

    [Theory]
    [InlineData("NO")]
    [InlineData("ON")]
    [InlineData("null")]
    [InlineData("007")]
    [InlineData("1e3")]
    [InlineData("Long Beach")]
    [InlineData("釜山")]
    [InlineData("class")]
    [InlineData("file")]
    public void Port_names_are_text(string name)
    {
        var scenario = Clean(Valid.Replace("NB", name, StringComparison.Ordinal));
        Assert.Equal([name, "LA", "SH"], scenario.Ports.Select(port => port.Code));
        Assert.Equal($"{name}>LA=40", Means(scenario));
    }

    [Theory]
    [InlineData("1e3", 1000)]
    [InlineData("1.5E+3", 1500)]
    [InlineData("1_000", 1000)]
    [InlineData("010", 10)]
    [InlineData("+7", 7)]
    [InlineData(".5", 0.5)]
    [InlineData("\"12\"", 12)]
    [InlineData("1234567.89", 1234567.89)]
    [InlineData("0.30000000000000004", 0.1 + 0.2)]
    public void Numbers_keep_their_value(string text, double value) => Assert.Equal(value, Clean(With($"cost: {text}")).Lanes[0].Cost);

    [Theory]
    [InlineData("30.0", 30)]
    [InlineData("010", 10)]
    [InlineData("1e2", 100)]
    public void Whole_numbers_may_be_spelt_like_any_other(string text, int periods) =>
        Assert.Equal(periods, Clean(With($"periods: {text}")).Periods);

    [Theory]
    [InlineData("{ <<: *first, stock: 7 }")]
    [InlineData("{ stock: 7, <<: *first }")]
    [InlineData("{ <<: [{ stock: 7 }, *first] }")]
    public void A_key_written_out_wins_over_a_merged_one(string port) =>
        Assert.Equal(
            new("LA") { Stock = 7, InlandTime = 1 },
            Clean(With("periods: 9", $"ports: {{ NB: &first {{ stock: 100, inland_time: 1 }}, LA: {port}, SH: *first }}")).Ports[1]
        );

    [Fact]
    public void Document_markers_and_comments_change_nothing() => Assert.Equal("NB>LA=40", Means(Clean($"# Title\n---\n{Valid}\t\n...\n")));

    [Fact]
    public void Keys_left_out_have_their_defaults()
    {
        var scenario = Clean(Valid);
        Assert.Equal(
            ("test", 1, 1, 1, 1, 0, 6),
            (
                scenario.Name,
                scenario.PriceSensitivity,
                scenario.RepositioningWeight,
                scenario.Volatility,
                scenario.ReviewPeriod,
                scenario.Ports[0].InlandTime,
                scenario.Lanes.Count
            )
        );
    }

    [Theory]
    [InlineData("mean: { NB: { LA: 40, SH: 10 }, LA: { NB: 8 }, SH: { NB: 1 } }")]
    [InlineData("series: { NB: { LA: [30, 50], SH: 10 }, LA: { NB: 8 }, SH: { NB: 1 } }")]
    public void The_fleet_stocks_only_ports_that_state_none(string demand) =>
        Assert.Equal(
            [150, 0, 3],
            Clean(With("ports: { NB: {}, LA: { stock: 0 }, SH: {} }", $"demand: {{ {demand} }}", "fleet: { periods_of_demand: 3 }"))
                .Ports.Select(port => port.Stock)
        );

    [Fact]
    public void Tables_are_found_beside_the_file_that_names_them_from_any_folder()
    {
        Files.Write("données 2025/t.csv", "from,to,mean\nLA,NB,3\n");
        var path = Files.Write("my runs/a.yaml", With(@"demand: { mean: ..\données 2025\t.csv }"));
        Assert.Equal("LA>NB=3", Means(ReadFile(Path.GetRelativePath(Environment.CurrentDirectory, path)).Require()));
    }

    [Theory]
    [InlineData("de-DE")]
    [InlineData("tr-TR")]
    public void The_machines_language_changes_no_value_and_no_message(string culture)
    {
        var good = Save(
            Table("mean", "ORIGIN;DESTINATION;MEAN;ID\nizmir;la;1.234,5;1\n").Replace("SH", "IZMIR", StringComparison.Ordinal)
                + "price_sensitivity: 0.25\n"
        );
        var bad = Files.Write("bad.yaml", With("price_sensitivity: 1.5", "PERIODS: 3"));
        ToolRun[] Runs() => [ToolRun.Of("show", good), ToolRun.Of("export", good), ToolRun.Of("check", bad), ToolRun.Of("schema")];
        var expected = Runs();
        var before = CultureInfo.CurrentCulture;
        try
        {
            CultureInfo.CurrentCulture = new(culture);
            Assert.Equal("1,5", 1.5.ToString(CultureInfo.CurrentCulture));
            Assert.Equal(expected, Runs());
            Assert.Contains("IZMIR: { LA: 1234.5 }", expected[0].Output, StringComparison.Ordinal);
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }
    }
}
