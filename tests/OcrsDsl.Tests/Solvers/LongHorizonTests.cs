using OcrsDsl.Models;
using OcrsDsl.Scenarios;

namespace OcrsDsl.Tests;

public class LongHorizonTests
{
    private const int Ports = 12;

    // The gradient steps come to rest about 0.15% from a proof here, and the rest takes the far slower tree.
    private const double Gap = 0.005;

    // Containers are scarce and each is rented dozens of times, so its worth is far above any one price.
    [Theory]
    [InlineData(156)]
    [InlineData(260)]
    public void Prices_for_years_of_a_scarce_fleet_are_proved_with_little_effort(int periods)
    {
        var codes = Enumerable.Range(0, Ports).Select(port => $"P{port}").ToList();
        var lanes =
            from origin in Enumerable.Range(0, Ports)
            from destination in Enumerable.Range(0, Ports)
            where origin != destination
            let apart = Math.Abs(origin - destination)
            select new LaneData(codes[origin], codes[destination])
            {
                Cost = 10 + apart,
                SailingTime = 1 + (apart / 3),
                Mean = 5 + origin,
            };
        var scenario = new Scenario
        {
            Periods = periods,
            RepositioningWeight = 0.25,
            Ports = [.. codes.Select(code => new PortData(code) { InlandTime = 1, Stock = 150 })],
            Groups = [.. codes.Select(code => new GroupData(code, [code], 5))],
            Lanes = [.. lanes],
        };

        var plan = Optimal.Build(new Network(scenario, [])).Solve(new() { Gap = Gap, Effort = 0.2 });

        Assert.InRange(plan.Gap, 0, Gap);
    }
}
