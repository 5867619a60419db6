using OcrsDsl.Solvers;

namespace OcrsDsl.Planning;

/// <summary>
/// Draws demand: normal, cut at zero. Each number is a hash of the seed, the stream, the lane's ports, any type and the
/// period, so it is the same in every cell, order and thread. Saved studies depend on these numbers: never change them.
/// </summary>
internal static class Draws
{
    // Training takes the odd streams and testing the even ones, so that they never share a draw.
    public static Network Training(Network network, int seed, int draw) => Of(network, seed, stream: (2 * draw) + 1);

    public static Network Test(Network network, int seed, int draw) => Of(network, seed, stream: 2 * draw);

    public static double Normal(int seed, int stream, string origin, string destination, int period, string? type = null)
    {
        var numbers = new PortableRandom(seed);
        numbers.MixIn((ulong)stream);
        numbers.MixIn(type is null ? $"{origin}\n{destination}" : $"{origin}\n{destination}\n{type}");
        numbers.MixIn((ulong)period);
        return numbers.NextNormal();
    }

    /// <summary>Options under which the solve of each draw starts where one at mean demand ended. So no draw depends on another.</summary>
    public static SolveOptions OptionsFor(Formulation formulation, Network network, SolveOptions options) =>
        options with
        {
            Start = network.Scenario.HasPrices ? Basis.Of(formulation.Build(network.WithoutSeries()), options) : null,
        };

    private static Network Of(Network network, int seed, int stream)
    {
        double Demand(Network layer, Lane lane, Period t)
        {
            var spread = layer.Scenario.Volatility * lane.Data.StddevIn(t.Number);
            var normal = Normal(seed, stream, lane.Origin.Code, lane.Destination.Code, t.Number, layer.Type?.Name);
            return Math.Max(0, lane.Data.MeanIn(t.Number) + (spread * normal));
        }

        return network.WithSeries(Demand);
    }
}
