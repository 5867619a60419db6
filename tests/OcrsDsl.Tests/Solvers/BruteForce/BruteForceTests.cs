using OcrsDsl.Models;

namespace OcrsDsl.Tests;

/// <summary>Whatever the sizes of the numbers, a verdict, a profit and a bound agree with brute force in decimals.</summary>
public class BruteForceTests
{
    private const int SeedCount = 50;
    private const double Gap = 1e-6;

    // The price search cannot see a sale that is a smaller share of demand than this, and then reports the gap that is left.
    private const decimal WidestRatioProved = 1e8m;

    // Each price is tried at this many even steps of its range.
    private const int PriceSteps = 4;

    public static TheoryData<int> Seeds => RandomNetworks.Seeds(SeedCount);

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Given_prices(int seed)
    {
        var tiny = new TinyNetwork(seed);
        Agrees(tiny, Optimal.Build, BruteForce.Optimal(tiny, tiny.Prices));
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Periodic_review(int seed)
    {
        var tiny = new TinyNetwork(seed);
        Agrees(tiny, Periodic.Build, BruteForce.Periodic(tiny));
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Continuous_review(int seed)
    {
        var tiny = new TinyNetwork(seed);
        Agrees(tiny, Continuous.Build, BruteForce.Continuous(tiny, entersMargin: true), BruteForce.Continuous(tiny, entersMargin: false));
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Free_prices(int seed)
    {
        var tiny = new TinyNetwork(seed);
        var grids = tiny.WantedLanes.Select(lane =>
            Enumerable.Range(0, PriceSteps + 1).Select(step => tiny.CapOf(lane) * step / PriceSteps)
        );
        var best = grids.First().SelectMany(_ => grids.Last(), (there, back) => BruteForce.Optimal(tiny, [there, back])).Max();
        var model = Optimal.Build(Scratch.Network(tiny.ToYaml(withPrices: false)));
        if (best is null)
        {
            // Prices between the steps could have a plan, but only the highest leave the least demand to serve.
            Assert.True(Assert.Throws<NoPlanException>(() => model.Solve()).IsInfeasible);
            return;
        }

        var plan = model.Solve();
        var blur = BlurOf(tiny, (double)best);
        Assert.InRange(plan.Bound, (double)best - blur, double.PositiveInfinity);
        Assert.True(plan.IsOptimal || tiny.WidestRatioOfQuantities > WidestRatioProved, $"The gap is {plan.Gap}.");
    }

    private static double BlurOf(TinyNetwork tiny, double profit) => tiny.Blur + (Gap * Math.Max(1, Math.Abs(profit)));

    private static void Agrees(TinyNetwork tiny, Func<Network, Model> build, decimal? best, decimal? bestClearOfMargins = null)
    {
        var model = build(Scratch.Network(tiny.ToYaml(withPrices: true)));
        if (best is null)
        {
            Assert.True(Assert.Throws<NoPlanException>(() => model.Solve()).IsInfeasible);
            return;
        }

        var plan = model.Solve(new() { Gap = Gap });
        var blur = BlurOf(tiny, (double)best);
        var least = (double)(bestClearOfMargins ?? best);
        Assert.InRange(plan.Bound, least - blur, double.PositiveInfinity);
        Assert.InRange(plan.Profit, least - (2 * blur), (double)best + (2 * blur));
    }
}
