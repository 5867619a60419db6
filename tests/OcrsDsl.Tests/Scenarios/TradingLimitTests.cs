using System.Text.Json.Nodes;

namespace OcrsDsl.Tests;

/// <summary>Limits on buying and selling, by period and in all.</summary>
public sealed class TradingLimitTests : ReaderTest
{
    // No rental earns anything, so profit is that of trading.
    private const string Yard = """
        periods: 3
        ports: { A: { stock: 100 }, B: {} }
        sailing_time: 1
        cost: 1000
        demand: { mean: { B: { A: 1 } } }
        prices: 0

        """;

    private const string Typed = """
        periods: 3
        ports: [A, B]
        sailing_time: 1
        cost: 5
        rules: { trading: { COMMON } }
        types:
          20DC: { stock: 3, demand: { mean: 1 }, rules: { trading: { sell_price: 8, sell_limit: 1 } } }
          40HC: { stock: 2, demand: { mean: 1 }, rules: { trading: { OWN } } }
        """;

    [Theory]
    [InlineData("sell_price: { A: [5, 7, 6] }, sell_limit: { A: 24 }", 24 * (5 + 7 + 6))]
    [InlineData("sell_price: { A: [5, 7, 6] }, sell_limit: { A: 24 }, sell_total: { A: 30 }", (24 * 7) + (6 * 6))]
    [InlineData("buy_price: { A: [5, 7, 6] }, buy_limit: { A: 4 }, buy_total: { A: 5 }, end_value: 10", (4 * 5) + (1 * 4))]
    public void A_total_binds_the_whole_horizon(string trading, double profit)
    {
        var plan = JsonNode.Parse(ToolRun.Printed("solve", Save(Trading(trading)), "--json"));
        Assert.Equal(profit, (double)plan["profit"], 1e-6);
    }

    [Fact]
    public void A_total_needs_a_limit_by_period() => Refused(Trading("sell_total: { A: 30 }"), "OCRS0141 7:33", "needs 'sell_limit'");

    [Theory]
    [InlineData("sell_limit: { A: 20, B: 4 }", "24 in each period, 72 in all")]
    [InlineData("sell_limit: 5", "10 in each period, 30 in all")]
    [InlineData("sell_limit: { A: [9, 0, 2], B: 1 }", "up to 10 in a period, 14 in all")]
    [InlineData("sell_limit: { A: 24 }, sell_total: { A: 24 }", "24 in each period, within 'sell_total'")]
    public void Check_adds_up_a_limit_by_period(string limit, string words) =>
        Assert.Contains($"trading.sell_limit: {words}\n", ToolRun.Printed("check", Save(Trading("sell_price: 5, " + limit))));

    [Fact]
    public void A_price_with_no_limit_gets_a_warning_unless_another_type_uses_it()
    {
        static string Types(string common, string own) => Typed.Replace("COMMON", common).Replace("OWN", own);
        Warned(Types("end_value: 1", "sell_price: 9"), "OCRS0153 8:74", "without 'sell_limit'", "40HC");
        Warned(Types("buy_price: 9", "end_value: 1"), "OCRS0153 5:32", "without 'buy_limit'");
        Clean(Types("sell_price: 9", "end_value: 1"));
    }

    private static string Trading(string parameters) => Yard + $"rules: {{ trading: {{ {parameters} }} }}";
}
