namespace OcrsDsl.Tests;

public sealed class DoubtfulOverrideTests : ReaderTest
{
    private const string Early = "{ to: LA, arrives: 1, containers: 120 }";
    private const string Late = "{ to: SH, arrives: 2, containers: 15 }";

    [Theory]
    [InlineData($"in_transit: [{Late}]", "OCRS0153 2:13", "The 'in_transit' on line 7 of")]
    [InlineData("sailing_time: { NB: { LA: +2 } }", "OCRS0153 2:27", "not added to '1'", "'adjust'")]
    [InlineData("cost: +0.5", "OCRS0153 2:7", "not added to '2'", "'adjust'")]
    public void A_child_that_seems_to_add_is_warned(string entry, string fault, params string[] words) =>
        Warned(Child(entry), fault, words);

    [Theory]
    [InlineData($"in_transit: !replace [{Late}]")]
    [InlineData($"in_transit: [{Early}, {Late}]")]
    [InlineData($"in_transit: [{Late}]\nports: {{ NB: {{ stock: 1 }}, LA: {{ stock: 1 }}, SH: {{ stock: 1 }} }}")]
    [InlineData("in_transit: []")]
    [InlineData("repositioning_weight: +2")]
    public void A_child_that_plainly_replaces_is_not(string entry) => Assert.Empty(Read(Child(entry)).Faults);

    [Fact]
    public void A_simulation_says_that_it_does_not_use_the_series()
    {
        var path = Save(With("demand: { mean: { NB: { LA: 4 } }, stddev: 1, series: { NB: { LA: [9, 0] } } }"));
        Is(Only([.. ReadFile(path).DoubtsAboutUnusedSeries()]), "OCRS0153 6:55", "'demand.series'", "--replay");
    }

    private string Child(string entry)
    {
        Files.Write("parent.yaml", With("sailing_time: { NB: { LA: 1 }, LA: { NB: 1 } }", $"in_transit: [{Early}]"));
        return "extends: parent.yaml\n" + entry;
    }
}
