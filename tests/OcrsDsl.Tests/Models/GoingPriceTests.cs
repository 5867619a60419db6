using OcrsDsl.Models;

namespace OcrsDsl.Tests;

public class GoingPriceTests
{
    private static readonly string[] Codes = ["A", "B", "C"];

    private static string Business(int seed, double costFactor)
    {
        var random = new Random(seed);
        string ByLane(Func<double> value) =>
            "{"
            + string.Join(
                ", ",
                Codes.Select(from =>
                    $"{from}: {{{string.Join(", ", Codes.Except([from]).Select(to => FormattableString.Invariant($"{to}: {value()}")))}}}"
                )
            )
            + "}";

        return $$"""
            periods: 5
            seasons: { first: 1, second: 3 }
            ports: { A: { stock: {{random.Next(60)}} }, B: { stock: {{random.Next(60)}} }, C: { stock: {{random.Next(60)}} } }
            groups: { east: { ports: [A], penalty: {{random.Next(80)}} }, west: { ports: [B, C], penalty: {{random.Next(80)}} } }
            sailing_time: {{ByLane(() => random.Next(1, 3))}}
            cost: {{ByLane(() => costFactor * random.Next(1, 60))}}
            demand: { mean: {{ByLane(() => random.Next(1, 25))}} }
            market: { price: {{ByLane(() => random.Next(-30, 120))}}, headroom: {{ByLane(() => random.Next(10, 90))}} }
            """;
    }

    [Fact]
    public void Dearer_shipping_never_raises_profit() => Assert.All(Enumerable.Range(1, 25), seed =>
        {
            var usual = Optimal.Build(Scratch.Network(Business(seed, costFactor: 1))).Solve();
            var dearer = Optimal.Build(Scratch.Network(Business(seed, costFactor: 1 + (seed / 10.0)))).Solve();
            Assert.InRange(dearer.Profit, double.MinValue, usual.Bound + (1e-6 * Math.Abs(usual.Bound)));
        });
}
