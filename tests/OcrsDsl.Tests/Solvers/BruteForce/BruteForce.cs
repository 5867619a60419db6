namespace OcrsDsl.Tests;

/// <summary>
/// The best profit of a tiny network at given prices, written from the manual and not from the declarations. Each is null if there
/// is no plan. The (s,S) policy tries every way for ports to order or not, so it needs no binaries and no large constant.
/// </summary>
public sealed class BruteForce
{
    // A port orders from this far below s. The last millionth before that belongs to neither side.
    private const decimal Below = 0.001m;
    private const decimal Sliver = 0.000001m;

    private readonly TinyNetwork network;
    private readonly Dictionary<(TinyLane Lane, int Period), Amount> rented = [];
    private readonly Dictionary<(TinyLane Lane, int Period), Amount> moved = [];
    private readonly List<Amount> atMostZero = [];
    private Amount profit = 0;
    private int variables;

    private BruteForce(TinyNetwork network, decimal[] prices)
    {
        this.network = network;
        foreach (var (lane, price) in network.WantedLanes.Zip(prices))
        {
            AddRentals(lane, price);
        }

        foreach (var lane in network.Lanes)
        {
            AddEmpties(lane);
        }

        foreach (var port in network.Ports)
        {
            AddStockAndPenalty(port);
        }
    }

    private IEnumerable<int> Periods => Enumerable.Range(1, network.Periods);

    public static decimal? Optimal(TinyNetwork network, decimal[] prices) => new BruteForce(network, prices).Best([]);

    public static decimal? Periodic(TinyNetwork network) => new BruteForce(network, network.Prices).BestPeriodic();

    public static decimal? Continuous(TinyNetwork network, bool entersMargin) =>
        new BruteForce(network, network.Prices).BestContinuous(entersMargin ? Below - Sliver : 0);

    private static Amount Total(Dictionary<(TinyLane Lane, int Period), Amount> flows, Func<TinyLane, int, bool> counts) =>
        flows.Where(flow => counts(flow.Key.Lane, flow.Key.Period)).Aggregate((Amount)0, (total, flow) => total + flow.Value);

    private static Amount[] Zero(Amount amount) => [amount, -1 * amount];

    private Amount NewVariable() => DecimalProgram.Variable(variables++);

    private Amount Level(decimal? given) => given is { } level ? level : NewVariable();

    private decimal? Best(IEnumerable<Amount> more) => DecimalProgram.Maximum(profit, [.. atMostZero, .. more]);

    private void AddRentals(TinyLane lane, decimal price)
    {
        var willing = Math.Max(0, 1 - (network.Sensitivity * price / network.CapOf(lane)));
        foreach (var t in Periods)
        {
            var rentals = NewVariable();
            var demand = lane.Demand[t - 1] * willing;
            rented[(lane, t)] = rentals;
            atMostZero.Add(rentals - demand);
            atMostZero.Add((network.ServiceShare * demand) - rentals);
            profit += price * rentals;
        }
    }

    private void AddEmpties(TinyLane lane)
    {
        foreach (var t in Periods)
        {
            var empties = NewVariable();
            moved[(lane, t)] = empties;
            profit -= network.Weight * lane.Cost * empties;
        }
    }

    private Amount AllFlows(Func<TinyLane, int, bool> counts) => Total(rented, counts) + Total(moved, counts);

    private void AddStockAndPenalty(TinyPort port)
    {
        foreach (var t in Periods)
        {
            var arrived = AllFlows((lane, left) => lane.To == port && left + lane.SailingTime <= t);
            var gone = AllFlows((lane, left) => lane.From == port && left <= t);
            atMostZero.Add(gone - arrived - port.Stock);
        }

        var surplus = NewVariable();
        atMostZero.Add(AllFlows((lane, _) => lane.To == port) - AllFlows((lane, _) => lane.From == port) - surplus);
        profit -= port.Penalty * surplus;
    }

    private Amount Ordered(TinyPort port, int t) => Total(moved, (lane, left) => lane.To == port && left == t);

    private Amount Position(TinyPort port, int t)
    {
        Amount Gained(Dictionary<(TinyLane, int), Amount> flows, int last) =>
            Total(flows, (lane, left) => lane.To == port && left <= last) - Total(flows, (lane, left) => lane.From == port && left <= last);

        return port.Stock + Gained(rented, t) + Gained(moved, t - 1);
    }

    private decimal? BestPeriodic()
    {
        foreach (var port in network.Ports)
        {
            var high = Level(port.OrderUpTo);
            foreach (var t in Periods)
            {
                var isReview = t % network.ReviewPeriod == 0;
                atMostZero.AddRange(Zero(isReview ? Position(port, t) + Ordered(port, t) - high : Ordered(port, t)));
            }
        }

        return Best([]);
    }

    private decimal? BestContinuous(decimal mostShortWithoutOrder)
    {
        var choices = new List<(int Period, Amount[] Orders, Amount[] Waits)>();
        foreach (var port in network.Ports)
        {
            var low = Level(port.ReorderPoint);
            var high = Level(port.OrderUpTo);
            atMostZero.Add(low - high);
            foreach (var t in Periods)
            {
                var shortOfPoint = low - Position(port, t);
                Amount[] orders = [Below - shortOfPoint, .. Zero(Position(port, t) + Ordered(port, t) - high)];
                Amount[] waits = [shortOfPoint - mostShortWithoutOrder, Ordered(port, t)];
                choices.Add((t, orders, waits));
            }
        }

        choices = [.. choices.OrderBy(choice => choice.Period)];
        decimal? best = null;
        Try(chosen: [], next: 0);
        return best;

        // More choices only add limits, so a start that is no better than the best needs no more trying.
        void Try(Amount[] chosen, int next)
        {
            if (Best(chosen) is not { } most || most <= best)
            {
                return;
            }

            if (next == choices.Count)
            {
                best = most;
                return;
            }

            Try([.. chosen, .. choices[next].Waits], next + 1);
            Try([.. chosen, .. choices[next].Orders], next + 1);
        }
    }
}
