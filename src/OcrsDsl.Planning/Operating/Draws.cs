using System.Text;

namespace OcrsDsl.Planning;

/// <summary>
/// Draws demand: normal, cut at zero. Each number is a hash of the seed, the draw, the lane's ports and the
/// period, so it is the same in every cell, order and thread. Only exactly rounded arithmetic is used, so it is
/// also the same on every platform. Saved studies depend on these numbers: never change them.
/// </summary>
internal static class Draws
{
    public static Network Training(Network network, int seed, int draw) => Of(network, seed, (2 * draw) + 1);

    public static Network Test(Network network, int seed, int draw) => Of(network, seed, 2 * draw);

    public static double Normal(int seed, int stream, string origin, string destination, int period)
    {
        var state = Mix(Mix((ulong)seed) ^ (ulong)stream);
        foreach (var part in Encoding.UTF8.GetBytes($"{origin}\n{destination}"))
        {
            state = Mix(state ^ part);
        }

        state = Mix(state ^ (ulong)period);

        // Marsaglia's polar method.
        double Uniform() => (((state = Mix(state)) >> 11) / (double)(1L << 52)) - 1;
        while (true)
        {
            var (x, y) = (Uniform(), Uniform());
            if ((x * x) + (y * y) is > 0 and < 1 and var square)
            {
                return x * Math.Sqrt(-2 * Log(square) / square);
            }
        }
    }

    private static Network Of(Network network, int seed, int stream) =>
        network.WithSeries(lane =>
            [
                .. network.Periods.Select(t =>
                    Math.Max(
                        0,
                        lane.Data.Mean
                            + (
                                network.Scenario.Volatility
                                * lane.Data.Stddev
                                * Normal(seed, stream, lane.Origin.Code, lane.Destination.Code, t.Number)
                            )
                    )
                ),
            ]
        );

    // One step of SplitMix64.
    private static ulong Mix(ulong state)
    {
        state += 0x9E3779B97F4A7C15;
        state = (state ^ (state >> 30)) * 0xBF58476D1CE4E5B9;
        state = (state ^ (state >> 27)) * 0x94D049BB133111EB;
        return state ^ (state >> 31);
    }

    // Math.Log differs in its last bit between platforms.
    private static double Log(double value)
    {
        var exponent = Math.ILogB(value);
        var mantissa = Math.ScaleB(value, -exponent);
        var ratio = (mantissa - 1) / (mantissa + 1);
        var series = 0.0;
        for (var odd = 37; odd > 0; odd -= 2)
        {
            series = (series * ratio * ratio) + (1.0 / odd);
        }

        return (2 * ratio * series) + (exponent * 0.6931471805599453);
    }
}
