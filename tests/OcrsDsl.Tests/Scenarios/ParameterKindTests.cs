namespace OcrsDsl.Tests;

public sealed class ParameterKindTests : BusinessReaderTest
{
    [Theory]
    [InlineData("kinds", "strict: true, open: { SH: no, NB: yes }", "strict[]=1 open[NB]=1 open[SH]=0")]
    [InlineData("kinds", "open: open.csv", "open[NB]=1 open[LA]=0")]
    [InlineData("kinds", "mode: { NB: { LA: by_sea } }", "mode[NB,LA]=by_sea")]
    [InlineData("kinds", "hub: { america: Los Angeles }, depots: [SH, nb]", "hub[america]=LA depots[]=SH/NB")]
    [InlineData("kinds", "feeder: { from: NB, to: SH }", "feeder[]=NB/SH")]
    [InlineData("kinds", "feeder: { NB: SH > NB, LA: { from: LA, to: SH } }", "feeder[NB]=SH/NB feeder[LA]=LA/SH")]
    [InlineData("kinds", "steps: { NB: [1, 2, 2], LA: 4, SH: [] }", "steps[NB]=1/2/2 steps[LA]=4 steps[SH]=")]
    [InlineData("kinds", "tiers: { b: { rate: 2 }, a: { rate: { NB: { LA: 3 } } }, c: { rate: {} } }", "rate@b[]=2 rate@a[NB,LA]=3")]
    [InlineData("delays", "shares: [0.1, 0.2, 0.3, 0.3, 0.1]", "shares[]=0.1/0.2/0.3/0.3/0.1")]
    [InlineData("delays", "shares: [0.34, 0.56, 0.1]", "shares[]=0.34/0.56/0.1")]
    [InlineData("charters", "ships: { x: { lanes: [NB>LA, LA>NB], slots: [3, 4] } }", "lanes@x[]=NB/LA/LA/NB slots@x[]=3/4")]
    [InlineData("buying", "limit: 5, price: { NB: 9 }", "price[NB]=9 limit[]=5")]
    [InlineData("buying", "limit: { NB: 5, LA: 0 }, price: { NB: 9 }", "price[NB]=9 limit[NB]=5 limit[LA]=0")]
    public void Every_kind_of_value_is_read(string rule, string keys, string values)
    {
        Files.Write("open.csv", "port,open\nNB,1\nLA,0\n");
        Assert.Equal(values, ValuesOf(Clean(With($"rules:\n  {rule}: {{ {keys} }}")), rule));
    }

    [Theory]
    [InlineData("tiers: { b: {}, a: {} }", "b a")]
    [InlineData("tiers: [b, a]", "b a")]
    [InlineData("strict: false", "")]
    public void Members_keep_their_order(string keys, string members) =>
        Assert.Equal(members, string.Join(" ", Assert.Single(Clean(With($"rules: {{ kinds: {{ {keys} }} }}")).Rules[0].Sets).Members));

    [Theory]
    [InlineData("kinds: { strict: maybe }", "OCRS0113 8:20", "true or false")]
    [InlineData("kinds: { mode: by_air }", "OCRS0113 8:18", "by_rail, by_sea")]
    [InlineData("kinds: { hub: [NB] }", "OCRS0113 8:17", "a port")]
    [InlineData("kinds: { depots: [NB, XX] }", "OCRS0120 8:25", "'XX'")]
    [InlineData("kinds: { depots: [NB, nb] }", "OCRS0112 8:25", "NB twice")]
    [InlineData("kinds: { feeder: NB-LA }", "OCRS0113 8:20", "A>B")]
    [InlineData("kinds: { tiers: [a, a] }", "OCRS0112 8:23", "'a' twice")]
    [InlineData("kinds: { tiers: { a: { rat: 1 } } }", "OCRS0141 8:26", "'rate'")]
    [InlineData("delays: { shares: [0.6, 0.5] }", "OCRS0115 8:21", "adds up to 1.1")]
    [InlineData("delays: { shares: [0,6, 0,4] }", "OCRS0117 8:21", "Decimal commas")]
    [InlineData("charters: { ships: { x: { lanes: [NB>SH], slots: 1 } } }", "OCRS0122 8:37", "NB>SH")]
    [InlineData("charters: { ships: { x: { lanes: [NB>LA, { from: NB, to: LA }], slots: 1 } } }", "OCRS0112 8:44", "NB>LA twice")]
    [InlineData("charters: { ships: { x: { lanes: [NB>LA] } } }", "OCRS0141 8:27", "lacks 'slots'")]
    [InlineData("buying: { limit: 5 }", "OCRS0141 8:20", "needs 'price' beside it. Add it: What one costs.")]
    [InlineData("buying: { limit: 5, prise: 1 }", "OCRS0141 8:23", "Did you mean 'price'?")]
    [InlineData("buying: { limit: { NB: 5, LA: 5 }, price: { NB: 1 } }", "OCRS0141 8:29", "for LA, but 'price' is not")]
    [InlineData("buying: { limit: .inf, price: 1 }", "OCRS0114 8:20", "infinite")]
    public void A_wrong_value_is_located(string rule, string fault, string cause) =>
        Refused(With("sailing_time: { NB: { LA: 1 }, LA: { NB: 1 } }", "rules:\n  " + rule), fault, cause);

    [Fact]
    public void An_empty_list_that_is_required_is_a_warning() =>
        Warned(With("rules: { delays: { shares: [] } }"), "OCRS0153 7:28", "empty");
}
