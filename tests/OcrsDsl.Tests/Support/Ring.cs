using OcrsDsl.Scenarios;

namespace OcrsDsl.Tests;

/// <summary>A network of any size: ports round a ring, each its own group, with demand that leans one way.</summary>
internal static class Ring
{
    /// <summary>Every port has the same stock, and every lane the same price. A null price is left to be chosen.</summary>
    public static Network Of(int ports, int periods, double stock = 400, double? price = 7)
    {
        var codes = Enumerable.Range(0, ports).Select(port => $"P{port}").ToList();
        var lanes =
            from origin in Enumerable.Range(0, ports)
            from destination in Enumerable.Range(0, ports)
            where origin != destination
            select LaneBetween(origin, destination, codes, price);
        var scenario = new Scenario
        {
            Periods = periods,
            RepositioningWeight = 0.25,
            Ports = [.. codes.Select(code => new PortData(code) { InlandTime = 1, Stock = stock })],
            Groups = [.. codes.Select(code => new GroupData(code, [code], 5))],
            Lanes = [.. lanes],
        };
        return new(scenario, []);
    }

    private static LaneData LaneBetween(int origin, int destination, List<string> codes, double? price)
    {
        var oneWayRound = Math.Abs(origin - destination);
        var apart = Math.Min(oneWayRound, codes.Count - oneWayRound);
        return new(codes[origin], codes[destination])
        {
            Cost = 10 + apart,
            SailingTime = 1 + (apart / 3),
            Mean = 5 + origin,
            Price = price,
        };
    }
}
