using System.Text;
using static System.FormattableString;

namespace OcrsDsl.Tests;

/// <summary>Two or three ports over a few periods, whose quantities and money are of up to three sizes from 0.001 to a billion.</summary>
public sealed class TinyNetwork
{
    // A seeded Random gives the same numbers in every release of .NET.
    private readonly Random random;
    private readonly decimal[] quantitySizes;
    private readonly decimal[] moneySizes;

    public TinyNetwork(int seed)
    {
        random = new(seed);
        quantitySizes = Sizes();
        moneySizes = Sizes();
        var portCount = random.Next(2, 4);
        Periods = random.Next(2, 7 - portCount);
        ReviewPeriod = random.Next(1, 3);
        Sensitivity = random.Next(3) / 2m;
        Weight = random.Next(1, 5) / 4m;
        ServiceShare = OneIn(4) ? random.Next(1, 3) / 2m : 0;
        Ports = [.. "ABC"[..portCount].Select(NewPort)];
        Lanes = [.. from origin in Ports from destination in Ports where origin != destination select NewLane(origin, destination)];
    }

    public int Periods { get; }

    public int ReviewPeriod { get; }

    public decimal Sensitivity { get; }

    public decimal Weight { get; }

    public decimal ServiceShare { get; }

    public IReadOnlyList<TinyPort> Ports { get; }

    public IReadOnlyList<TinyLane> Lanes { get; }

    public IReadOnlyList<TinyLane> WantedLanes => [.. Lanes.Where(lane => lane.Demand is not null)];

    /// <summary>The price of each wanted lane.</summary>
    public decimal[] Prices => [.. WantedLanes.Select(lane => lane.ShareOfCap * CapOf(lane))];

    /// <summary>The money that the last digit of the largest quantity is worth, which no solver in doubles can see.</summary>
    public double Blur
    {
        get
        {
            var quantity = Ports.Sum(port => port.Stock);
            var money = Lanes.Select(lane => lane.Cost).Concat(Ports.Select(port => port.Penalty)).Max();
            return 1e-15 * (double)quantity * (double)money;
        }
    }

    public decimal WidestRatioOfQuantities => 10 * quantitySizes.Max() / quantitySizes.Min();

    public decimal CapOf(TinyLane lane) => Lanes.Single(back => back.From == lane.To && back.To == lane.From).Cost;

    public string ToYaml(bool withPrices)
    {
        var text = new StringBuilder();
        void Line(FormattableString line) => text.Append(Invariant(line)).Append('\n');

        Line($"periods: {Periods}\nprice_sensitivity: {Sensitivity}\nrepositioning_weight: {Weight}");
        Line($"ports: {ByPort(Ports, port => $"{{ stock: {port.Stock} }}")}");
        Line($"groups: {ByPort(Ports, port => $"{{ ports: [{port.Code}], penalty: {port.Penalty} }}")}");
        Line($"cost: {ByLane(Lanes, lane => $"{lane.Cost}")}");
        Line($"sailing_time: {ByLane(Lanes, lane => $"{lane.SailingTime}")}");
        Line(
            $"demand:\n  series: {ByLane(WantedLanes, lane => $"[{string.Join(", ", lane.Demand.Select(each => Invariant($"{each}")))}]")}"
        );
        Line($"policy:\n  review_period: {ReviewPeriod}");
        Line($"  reorder_point: {ByPort(Ports.Where(port => port.ReorderPoint is not null), port => $"{port.ReorderPoint}")}");
        Line($"  order_up_to: {ByPort(Ports.Where(port => port.OrderUpTo is not null), port => $"{port.OrderUpTo}")}");
        if (withPrices)
        {
            Line($"prices: {ByLane(WantedLanes, lane => $"{lane.ShareOfCap * CapOf(lane)}")}");
        }

        if (ServiceShare > 0)
        {
            Line($"rules: {{ min_service: {{ share: {ServiceShare} }} }}");
        }

        return text.ToString();
    }

    private static string Mapping(IEnumerable<string> pairs) => $"{{ {string.Join(", ", pairs)} }}";

    private static string ByPort(IEnumerable<TinyPort> ports, Func<TinyPort, FormattableString> value) =>
        Mapping(ports.Select(port => $"{port.Code}: {Invariant(value(port))}"));

    private static string ByLane(IEnumerable<TinyLane> lanes, Func<TinyLane, FormattableString> value)
    {
        string Row(IEnumerable<TinyLane> row) => Mapping(row.Select(lane => $"{lane.To.Code}: {Invariant(value(lane))}"));
        return Mapping(lanes.GroupBy(lane => lane.From).Select(row => $"{row.Key.Code}: {Row(row)}"));
    }

    private bool OneIn(int times) => random.Next(times) == 0;

    // Most numbers share one size, or they would seldom bear on each other.
    private decimal[] Sizes()
    {
        decimal Size() => (decimal)Math.Pow(10, random.Next(-3, 9));
        var usual = Size();
        return [usual, usual, usual, usual, Size(), Size()];
    }

    private decimal Draw(decimal[] sizes) => random.Next(1, 11) * sizes[random.Next(sizes.Length)];

    private TinyPort NewPort(char code)
    {
        var stock = OneIn(8) ? 0 : Draw(quantitySizes);
        var penalty = OneIn(3) ? 0 : Draw(moneySizes);
        decimal[] levels = [.. new[] { Draw(quantitySizes), Draw(quantitySizes) }.Order()];
        return new(code, stock, penalty, OneIn(3) ? levels[0] : null, OneIn(4) ? levels[1] : null);
    }

    private TinyLane NewLane(TinyPort origin, TinyPort destination)
    {
        var isWanted = (origin.Code, destination.Code) is ('A', 'B') or ('B', 'A');
        decimal[] demand = [.. Enumerable.Range(0, Periods).Select(t => t > 0 && OneIn(4) ? 0 : Draw(quantitySizes))];
        return new(origin, destination, Draw(moneySizes), random.Next(1, 3), isWanted ? demand : null, random.Next(1, 10) / 10m);
    }
}

public sealed record TinyPort(char Code, decimal Stock, decimal Penalty, decimal? ReorderPoint, decimal? OrderUpTo);

public sealed record TinyLane(TinyPort From, TinyPort To, decimal Cost, int SailingTime, decimal[] Demand, decimal ShareOfCap);
