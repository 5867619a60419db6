using OcrsDsl.Models;
using OcrsDsl.Planning;

namespace OcrsDsl.Tests;

public class PropertyTests
{
    private static readonly SolveOptions Quick = new() { Effort = 0.05 };

    public static TheoryData<int> Seeds => RandomNetworks.Seeds(40);

    private static double Rounding(Plan plan) => 1e-6 * Math.Max(1, Math.Abs(plan.Bound));

    [Theory]
    [MemberData(nameof(Seeds))]
    public void No_fixed_prices_beat_the_bound(int seed)
    {
        var random = new RandomNetworks(seed);
        var network = random.Next();
        var plan = Optimal.Build(network).Solve(Quick);
        for (var i = 0; i < 8; i++)
        {
            double Price(Lane lane) =>
                i % 2 == 0
                    ? lane.PriceCap * random.Between(0, 20) / 20
                    : Math.Clamp(plan.PriceOn(lane) + (random.Between(-10, 10) / 100.0), 0, lane.PriceCap);
            Assert.InRange(Optimal.Build(network.WithPrices(Price)).Solve().Profit, double.MinValue, plan.Bound + Rounding(plan));
        }
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Policies_never_beat_optimal_and_every_plan_conserves_containers(int seed)
    {
        var network = new RandomNetworks(seed).Next();
        var optimal = Optimal.Build(network).Solve(Quick);
        var priced = network.WithPrices(optimal.PriceOn);
        foreach (var plan in new[] { optimal, Periodic.Build(priced).Solve(Quick), Continuous.Build(priced).Solve(Quick) })
        {
            Replay.Check(plan);
            Assert.InRange(plan.Profit, double.MinValue, optimal.Profit + Rounding(optimal));
            Assert.Equal(network.Fleet, network.Ports.Sum(port => plan.ClosingPosition(port)), 1e-5);
        }
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Renaming_and_reordering_ports_leaves_profit_within_the_gap(int seed)
    {
        var network = new RandomNetworks(seed).Next();
        var scenario = network.Scenario;
        static string Renamed(string code) => $"é {9 - (code[1] - '0')}";
        var other = Optimal
            .Build(
                network.With(
                    scenario with
                    {
                        Ports = [.. scenario.Ports.Reverse().Select(port => port with { Code = Renamed(port.Code) })],
                        Lanes =
                        [
                            .. scenario
                                .Lanes.Reverse()
                                .Select(lane => lane with { Origin = Renamed(lane.Origin), Destination = Renamed(lane.Destination) }),
                        ],
                        Groups = [.. scenario.Groups.Reverse().Select(group => group with { Ports = [.. group.Ports.Select(Renamed)] })],
                        InTransit = [.. scenario.InTransit.Select(arrival => arrival with { Port = Renamed(arrival.Port) })],
                    }
                )
            )
            .Solve();
        var plan = Optimal.Build(network).Solve();
        Assert.True(plan.IsOptimal && other.IsOptimal);
        Assert.InRange(other.Profit, double.MinValue, plan.Bound + Rounding(plan));
        Assert.InRange(plan.Profit, double.MinValue, other.Bound + Rounding(plan));
    }
}
