namespace OcrsDsl.Tests;

/// <summary>Scenarios small enough to work by hand and to review as algebra.</summary>
public static class Samples
{
    /// <summary>Two ports and two periods, with no number used twice, so that a swapped index shows.</summary>
    public const string Tiny = """
        periods: 2
        price_sensitivity: 0.5
        repositioning_weight: 0.25
        ports:
          A: { stock: 30 }
          B: { stock: 7, inland_time: 1 }
        groups:
          west: { ports: [A], penalty: 3 }
          east: { ports: [B], penalty: 5 }
        cost: { A: { B: 6 }, B: { A: 8 } }
        sailing_time: 1
        demand:
          series: { A: { B: [16, 48] } }
        in_transit:
          - { to: A, arrives: 2, containers: 2 }
          - { to: B, arrives: 3, containers: 11 }

        """;

    public const string TinyPriced = Tiny + "prices: { A: { B: 4 } }\n";

    /// <summary>At a price of x, A rents 100 (1 - x/10) a period to B. Nothing else costs or earns.</summary>
    public const string OneLane = """
        periods: 3
        repositioning_weight: 0
        ports: { A: { stock: 1000 }, B: { stock: 0 } }
        groups: { all: { ports: [A, B], penalty: 0 } }
        cost: 10
        sailing_time: 5
        demand: { mean: { A: { B: 100 } } }

        """;

    /// <summary>Three ports with uncertain demand that leans one way, so that empties must come back.</summary>
    public const string Uncertain = """
        periods: 8
        repositioning_weight: 0.3
        ports:
          A: { stock: 160, inland_time: 1 }
          B: { stock: 60 }
          C: { stock: 40 }
        groups:
          west: { ports: [A], penalty: 4 }
          east: { ports: [B, C], penalty: 8 }
        cost: { A: { B: 9, C: 11 }, B: { A: 10, C: 3 }, C: { A: 12, B: 4 } }
        sailing_time: { A: { B: 1, C: 2 }, B: { A: 1, C: 1 }, C: { A: 2, B: 1 } }
        demand:
          mean: { A: { B: 60, C: 40 }, B: { A: 15 }, C: { A: 10, B: 5 } }
          stddev: { A: { B: 12, C: 10 }, B: { A: 3 }, C: { A: 2, B: 1 } }

        """;

    public static string Case(string name, string more = "") => File.ReadAllText(Repository.Case(name)) + more;
}
