using OcrsDsl.Planning;
using OcrsDsl.Scenarios;

namespace OcrsDsl.Tests;

public class DrawTests
{
    // From a separate implementation in Python. Saved studies depend on these never changing.
    [Theory]
    [InlineData(1, 0, "NB", 1, -1.2706148691730543)]
    [InlineData(1, 1, "NB", 1, 0.2239706079666728)]
    [InlineData(7, 58, "釜山", 30, -1.5959546960518802)]
    public void Draws_are_fixed_for_good(int seed, int stream, string origin, int period, double expected) =>
        Assert.Equal(expected, Draws.Normal(seed, stream, origin, "LA", period), 1e-14);

    [Fact]
    public void Draws_are_standard_normal()
    {
        var sample = Enumerable.Range(1, 40_000).Select(period => Draws.Normal(3, 0, "A", "B", period)).ToList();
        Assert.Equal(0, sample.Average(), 0.02);
        Assert.Equal(1, Statistics.SampleStddev(sample), 0.02);
        Assert.Equal(0.05, sample.Count(value => Math.Abs(value) > 1.96) / 40_000.0, 0.005);
        Assert.Equal(0, sample.Zip(sample.Skip(1), (first, second) => first * second).Average(), 0.02);
    }

    [Fact]
    public void Demand_is_scaled_by_volatility_and_cut_at_zero()
    {
        var network = Scratch.Network(
            Samples.OneLane.Replace("periods: 3", "periods: 50").Replace("{ mean:", "{ volatility: 2, stddev: { A: { B: 60 } }, mean:")
        );
        var series = Draws.Test(network, 5, 0).Lane("A", "B").Data.Series;
        Assert.Equal(Enumerable.Range(1, 50).Select(t => Math.Max(0, 100 + (120 * Draws.Normal(5, 0, "A", "B", t)))), series);
        Assert.Contains(0, series);
        Assert.NotEqual(series, Draws.Training(network, 5, 0).Lane("A", "B").Data.Series);
    }

    // Student's t is 4.3027 with 2 degrees of freedom, and 2.0452 with 29.
    [Fact]
    public void Confidence_intervals_use_Students_t()
    {
        Assert.Equal(4.3027 * 2 / Math.Sqrt(3), Estimate.Of([1, 3, 5]).Value.Margin.Value, 1e-9);
        Assert.Equal(
            2.0452 * Math.Sqrt(1 / 29.0),
            Estimate.Of([.. Enumerable.Range(0, 30).Select(i => 2.0 * (i % 2))]).Value.Margin.Value,
            1e-4
        );
        Assert.Null(Estimate.Of([4]).Value.Margin);
    }
}
