namespace OcrsDsl.Tests;

/// <summary>Slips in the text of a scenario.</summary>
public sealed class YamlFaultTests : ReaderTest
{
    [Theory]
    [InlineData("price_sensitivty: 0.5", "OCRS0110 7:1", "Did you mean 'price_sensitivity'?")]
    [InlineData("Name: x", "OCRS0110 7:1", "Did you mean 'name'?")]
    [InlineData("colour: red", "OCRS0110 7:1", "Known here: format, name")]
    [InlineData("volatility: 2", "OCRS0110 7:1", "belongs under 'demand'")]
    [InlineData("policy:\n  review_period: 1\n  prices: 1", "OCRS0110 9:3", "belongs at the top level")]
    [InlineData("demand:\n  mean:\n    NB: { LA: 4 }\n    stddev: 1", "OCRS0120 9:5", "belongs under 'demand'")]
    [InlineData("demand: { maen: 4 }", "OCRS0110 6:11", "Did you mean 'mean'?")]
    [InlineData("policy: { review_period:2 }", "OCRS0110 7:11", "space after the colon")]
    public void An_unknown_key_gets_the_nearest_or_its_home(string entry, string fault, string advice) =>
        Refused(With(entry), fault, advice);

    [Theory]
    [InlineData("cost:", "OCRS0114 4:1", "never read as 0")]
    [InlineData("groups:\n  all:\n    ports: [NB, LA, SH]\n    penalty:", "OCRS0114 6:5", "never read as 0")]
    [InlineData("cost: ~", "OCRS0114 4:7", "'~'")]
    [InlineData("cost: .nan", "OCRS0114 4:7", "finite number")]
    [InlineData("cost: -.inf", "OCRS0114 4:7", "finite number")]
    [InlineData("cost: Infinity", "OCRS0114 4:7", "finite number")]
    [InlineData("cost: 1e999", "OCRS0114 4:7", "finite number")]
    [InlineData("cost: 0x10", "OCRS0114 4:7", "'0x10'")]
    [InlineData("cost: 1:30", "OCRS0114 4:7", "'1:30'")]
    [InlineData("cost: 0,5", "OCRS0114 4:7", "decimals with a point")]
    [InlineData("cost: [1, 2]", "OCRS0114 4:7", "a list")]
    [InlineData("price_sensitivity: 50%", "OCRS0114 7:20", "as a fraction")]
    [InlineData("fleet: { periods_of_demand: 2,5 }", "OCRS0110 7:31", "comma inside a number")]
    [InlineData("demand: { mean: { NB: { LA: 1,600 } } }", "OCRS0120 6:31", "comma inside a number")]
    public void What_is_not_a_number_is_never_read_as_one(string entry, string fault, string cause) => Refused(With(entry), fault, cause);

    [Fact]
    public void A_key_given_twice_names_both_lines()
    {
        Refused(Valid + "cost: 3\n", "OCRS0112 7:1", "'cost'", "line 4", "line 7");
        Refused(With("demand:\n  mean:\n    NB:\n      LA: 1\n      la: 2"), "OCRS0112 10:7", "NB>LA", "line 9", "line 10");
    }

    [Theory]
    [InlineData(2, "[1,5, 2,5]", "OCRS0116", "4 values for 2 periods. Decimal commas")]
    [InlineData(2, "[1,5,2,5]", "OCRS0116", "4 values for 2 periods. Decimal commas")]
    [InlineData(2, "[1, 2, 3]", "OCRS0116", "3 values for 2 periods. Give one for each")]
    [InlineData(2, "[]", "OCRS0116", "0 values for 2 periods")]
    [InlineData(4, "[1,5, 2,5]", "OCRS0117", "Decimal commas")]
    public void A_series_has_one_value_for_each_period(int periods, string list, string id, string cause) =>
        Refused(With($"periods: {periods}", $"demand: {{ series: {{ NB: {{ LA: {list} }} }} }}"), id + " 6:31", cause);

    [Theory]
    [InlineData("policy:\n\treview_period: 1", "8:1", "a tab")]
    [InlineData("policy:\n  order_up_to:\n    NB: 1\n\tLA: 2", "10:1", "a tab")]
    [InlineData("in_transit: [\nprices: 1\nname: x", "7:13", "[ is never closed")]
    [InlineData("fleet: { periods_of_demand: 1\nname: x", "7:8", "{ is never closed")]
    [InlineData("name: \"open\nprices: 1", "7:7", "\" is never closed")]
    [InlineData("name: &title x\nprices: *titel", "8:9", "Did you mean 'title'?")]
    [InlineData("name: x\n  prices: 1", "8:9", "Indent the line")]
    [InlineData("name: Asia: west", "7:11", "in quotes")]
    [InlineData("name: @home", "7:7", "needs quotes")]
    [InlineData("prices:1\nname: x", "7:1", "a space follows each colon")]
    [InlineData("prices: \"C:\\data\\p.csv\"", "7:9", "backslash")]
    [InlineData("prices: !include 1", "7:9", "!replace and !remove")]
    [InlineData("---\nprices: 1", "8:1", "second document")]
    public void Malformed_YAML_is_reported_on_its_true_line(string text, string position, string cause) =>
        Refused(Valid + text + "\n", "OCRS0102 " + position, cause);

    [Theory]
    [InlineData("", "empty")]
    [InlineData("# only a comment\n", "empty")]
    [InlineData("- a\n- b\n", "holds a list")]
    [InlineData("```yaml\nperiods: 2\n```\n", "Markdown")]
    public void A_file_that_is_no_scenario_says_what_it_is(string text, string cause) => Refused(text, "OCRS0102 1:1", cause);

    [Fact]
    public void A_missing_key_is_named_once()
    {
        Refused(Valid.Replace("cost: 2\n", "", StringComparison.Ordinal), "OCRS0111 1:1", "lacks 'cost'");
        Refused(Valid.Replace("cost:", "costs:", StringComparison.Ordinal), "OCRS0110 4:1", "Did you mean 'cost'?");
        Refused(With("demand: {}"), "OCRS0111 6:9", "'mean', 'series' or 'history'");
    }

    [Fact]
    public void A_later_format_is_refused_before_its_keys_are_judged() =>
        Refused(With("format: 2", "novelty: 1"), "OCRS0104 7:9", "'2'", "format 1 only");

    [Fact]
    public void A_missing_file_is_named_with_the_nearest()
    {
        Files.Write("times.csv", "");
        Refused(With("sailing_time: time.csv"), "OCRS0101 5:15", Files["time.csv"], "Did you mean 'times.csv'?");
        Is(Only(ReadFile(Files.Folder).Faults), "OCRS0101 1:1", "it is a folder");
    }
}
