using OcrsDsl.Planning;

namespace OcrsDsl.Reports;

/// <summary>The containers of all types that go one way, on hire or empty, over the horizon.</summary>
internal sealed record Route(LaneName Lane, bool IsEmpty, double Containers)
{
    public static readonly Trace OnHire = new("on hire", Palette.Blue, []);
    public static readonly Trace Empty = new("empty", Palette.Orange, []);

    // Fewer containers than this are rounding noise.
    private const double NoContainers = 1e-6;

    public Trace Kind => IsEmpty ? Empty : OnHire;

    public PortName[] Ends => [Lane.Origin, Lane.Destination];

    /// <summary>The largest of each kind in turn, so that any first few hold both kinds.</summary>
    public static List<Route> LargestFirst(PlanResult plan)
    {
        var lanes = plan.Lanes.GroupBy(lane => lane.Name).ToList();
        IEnumerable<(int Rank, Route Route)> Ranked(bool isEmpty, Func<LaneResult, double> containers) =>
            lanes
                .Select(lane => new Route(lane.Key, isEmpty, lane.Sum(containers)))
                .Where(route => route.Containers > NoContainers)
                .OrderByDescending(route => route.Containers)
                .Index();

        var both = Ranked(isEmpty: false, lane => lane.OnHire).Concat(Ranked(isEmpty: true, lane => lane.Repositioned));
        return [.. both.OrderBy(each => each.Rank).Select(each => each.Route)];
    }
}
