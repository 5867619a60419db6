using System.Text.Json;
using OcrsDsl.Scenarios;

namespace OcrsDsl.Tests;

/// <summary>Replays a plan's JSON against its scenario, container by container. It uses no model, so it can catch a wrong one.</summary>
public sealed class Replay
{
    private const double Slack = 1e-4;

    private readonly Scenario scenario;
    private readonly JsonElement plan;
    private readonly Dictionary<(string, string), LaneData> lanes;
    private readonly Dictionary<(string, string), double> prices;
    private readonly List<Trip> trips;

    private Replay(Scenario scenario, string json)
    {
        this.scenario = scenario;
        plan = JsonDocument.Parse(json).RootElement;
        lanes = scenario.Lanes.ToDictionary(lane => (lane.Origin, lane.Destination));
        prices = Rows("prices").ToDictionary(Ends, row => row.GetProperty("price").GetDouble());
        int Inland(string code) => scenario.Ports.Single(port => port.Code == code).InlandTime;
        IEnumerable<Trip> Trips(string name, bool rented) =>
            from row in Rows(name)
            let lane = lanes[Ends(row)]
            let leaves = row.GetProperty("period").GetInt32()
            select new Trip(
                lane,
                rented,
                leaves,
                leaves + lane.SailingTime + (rented ? Inland(lane.Origin) + Inland(lane.Destination) : 0),
                row.GetProperty("containers").GetDouble()
            );
        trips = [.. Trips("rentals", true), .. Trips("repositioning", false)];
    }

    /// <summary>Fails unless the plan keeps every rule and states its true profit.</summary>
    public static void Check(Scenario scenario, string json)
    {
        var replay = new Replay(scenario, json);
        var profit =
            replay.Trade()
            - scenario.Ports.Sum(replay.Storage)
            - scenario.Groups.Sum(group => group.Penalty * Math.Max(0, group.Ports.Sum(replay.Gain)));
        Assert.Equal(profit, replay.plan.GetProperty("profit").GetDouble(), 1e-6 * Math.Max(1, Math.Abs(profit)));
    }

    public static void Check(Plan plan) => Check(plan.Network.Scenario, plan.ToJson());

    private static (string, string) Ends(JsonElement row) => (row.GetProperty("from").GetString(), row.GetProperty("to").GetString());

    private JsonElement.ArrayEnumerator Rows(string name) => plan.GetProperty(name).EnumerateArray();

    private double? Rule(string rule, string parameter, int period, params string[] key) =>
        scenario
            .Rules.Where(each => each.Name == rule)
            .SelectMany(each => each.Values)
            .Where(value => value.Parameter == parameter && (value.Key.Count == 0 || value.Key.SequenceEqual(key)))
            .Select(value => (double?)value.Numbers[value.Numbers.Count == 1 ? 0 : period - 1])
            .FirstOrDefault();

    private double Trade()
    {
        var rented = trips
            .Where(trip => trip.IsRented)
            .ToDictionary(trip => (trip.Lane.Origin, trip.Lane.Destination, trip.Leaves), trip => trip.Containers);
        foreach (var ((origin, destination), price) in prices)
        {
            var lane = lanes[(origin, destination)];
            var cap = lanes[(destination, origin)].Cost;
            Assert.InRange(price, lane.Price ?? 0, lane.Price ?? cap);
            for (var t = 1; t <= scenario.Periods; t++)
            {
                var wanted =
                    (scenario.HasSeries ? lane.Series?[t - 1] ?? 0 : lane.Mean)
                    * Math.Max(0, 1 - (scenario.PriceSensitivity * price / cap));
                Assert.InRange(
                    rented.GetValueOrDefault((origin, destination, t)),
                    ((Rule("min_service", "share", t, origin, destination) ?? 0) * wanted) - Slack,
                    wanted + Slack
                );
            }
        }

        Assert.All(trips.Where(trip => !trip.IsRented), trip =>
            Assert.InRange(
                trip.Containers,
                0,
                (Rule("vessel_capacity", "slots", trip.Leaves, trip.Lane.Origin, trip.Lane.Destination) ?? 1e18) + Slack
            )
        );
        return trips.Sum(trip =>
            trip.Containers
            * (trip.IsRented ? prices[(trip.Lane.Origin, trip.Lane.Destination)] : -scenario.RepositioningWeight * trip.Lane.Cost)
        );
    }

    private double Gain(string port) =>
        trips.Sum(trip => trip.Containers * ((trip.Lane.Destination == port ? 1 : 0) - (trip.Lane.Origin == port ? 1 : 0)));

    private double Storage(PortData port)
    {
        var leaving = trips.FindAll(trip => trip.Lane.Origin == port.Code);
        var coming = trips.FindAll(trip => trip.Lane.Destination == port.Code);
        var earlier = scenario.InTransit.Where(arrival => arrival.Port == port.Code).ToList();
        var stated = Rows("stock")
            .Where(row => row.GetProperty("port").GetString() == port.Code)
            .ToDictionary(row => row.GetProperty("period").GetInt32(), row => row.GetProperty("containers").GetDouble());
        var cost = 0.0;
        foreach (var t in Enumerable.Range(1, scenario.Periods))
        {
            double Total(List<Trip> some, Func<Trip, bool> counts) => some.Where(counts).Sum(trip => trip.Containers);
            var stock =
                port.Stock
                + earlier.Where(arrival => arrival.Period <= t).Sum(arrival => arrival.Containers)
                + Total(coming, trip => trip.Arrives <= t)
                - Total(leaving, trip => trip.Leaves <= t);
            Assert.InRange(stock, -Slack, (Rule("storage", "capacity", t, port.Code) ?? 1e18) + Slack);
            Assert.Equal(stock, stated.GetValueOrDefault(t), Slack);
            cost += stock * (Rule("storage", "cost", t, port.Code) ?? 0);

            bool Gone(Trip trip) => trip.Leaves < t || (trip.Leaves == t && trip.IsRented);
            CheckPolicy(
                port,
                t,
                port.Stock + earlier.Sum(arrival => arrival.Containers) + Total(coming, Gone) - Total(leaving, Gone),
                Total(coming, trip => trip.Leaves == t && !trip.IsRented)
            );
        }

        return cost;
    }

    private void CheckPolicy(PortData port, int t, double position, double ordered)
    {
        if (plan.GetProperty("model").GetString() is not (("periodic" or "continuous") and var model))
        {
            return;
        }

        var levels = Rows("levels").Single(row => row.GetProperty("port").GetString() == port.Code);
        var high = levels.GetProperty("order_up_to").GetDouble();
        var low = model == "periodic" ? 0 : levels.GetProperty("reorder_point").GetDouble();
        Assert.Equal(port.OrderUpTo ?? high, high);
        Assert.InRange(low, model == "periodic" ? 0 : port.ReorderPoint ?? 0, (port.ReorderPoint ?? high) + Slack);
        var orders = model == "periodic" ? t % scenario.ReviewPeriod == 0 : position < low - 0.0005;
        Assert.Equal(orders ? high - position : 0, ordered, Slack);
    }

    private sealed record Trip(LaneData Lane, bool IsRented, int Leaves, int Arrives, double Containers);
}
