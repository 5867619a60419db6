using CsCheck;
using OcrsDsl.Scenarios;

namespace OcrsDsl.Tests;

/// <summary>Random networks, the same for a seed on every run.</summary>
public sealed class RandomNetworks(int seed)
{
    private readonly PCG random = new(1, (ulong)seed);

    public static TheoryData<int> Seeds(int count) => [.. Enumerable.Range(1, count)];

    public int Between(int least, int most) => Gen.Int[least, most].Generate(random, null, out _);

    public Network Next() => Next(Between(2, 4), Between(1, 7));

    public Network Next(int ports, int periods)
    {
        var codes = Enumerable.Range(1, ports).Select(port => $"P{port}").ToList();
        var lanes = codes.SelectMany(origin =>
            codes
                .Where(destination => destination != origin)
                .Select(destination => new LaneData(origin, destination)
                {
                    Cost = Between(10, 90) / 10.0,
                    SailingTime = Between(1, 3),
                    Series =
                        Between(0, 4) == 0
                            ? null
                            :
                            [
                                .. Enumerable
                                    .Range(0, periods)
                                    .Select(_ => Between(0, 5) == 0 ? 0.0 : Between(1, origin == "P1" ? 150 : 50)),
                            ],
                })
        );
        var split = Between(1, ports - 1);
        return new(
            new()
            {
                Periods = periods,
                HasSeries = true,
                PriceSensitivity = Between(0, 4) / 4.0,
                RepositioningWeight = Between(0, 5) / 5.0,
                ReviewPeriod = Between(1, 3),
                Ports = [.. codes.Select(code => new PortData(code) { InlandTime = Between(0, 2), Stock = Between(0, 50 * ports) })],
                Groups = [new("one", codes[..split], Between(0, 6)), new("other", codes[split..], Between(0, 6))],
                Lanes = [.. lanes],
                InTransit =
                [
                    .. codes.Where(_ => Between(0, 1) == 0).Select(code => new Arrival(code, Between(1, periods + 2), Between(1, 40))),
                ],
            },
            ThisProject.Rules
        );
    }
}
