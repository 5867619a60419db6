using OcrsDsl.Scenarios;

namespace OcrsDsl.Benchmarks;

/// <summary>A network of any size: ports round a ring, each its own group, with demand that leans one way.</summary>
internal static class Ring
{
    public static Network Of(int ports, int periods)
    {
        var codes = Enumerable.Range(0, ports).Select(port => $"P{port}").ToList();
        var lanes =
            from origin in Enumerable.Range(0, ports)
            from destination in Enumerable.Range(0, ports)
            where origin != destination
            select LaneBetween(origin, destination, codes);
        var scenario = new Scenario
        {
            Periods = periods,
            RepositioningWeight = 0.25,
            Ports = [.. codes.Select(code => new PortData(code) { InlandTime = 1, Stock = 400 })],
            Groups = [.. codes.Select(code => new GroupData(code, [code], 5))],
            Lanes = [.. lanes],
        };
        return new(scenario, []);
    }

    private static LaneData LaneBetween(int origin, int destination, List<string> codes)
    {
        var oneWayRound = Math.Abs(origin - destination);
        var apart = Math.Min(oneWayRound, codes.Count - oneWayRound);
        return new(codes[origin], codes[destination])
        {
            Cost = 10 + apart,
            SailingTime = 1 + (apart / 3),
            Mean = 5 + origin,
            Price = 7,
        };
    }
}
