using OcrsDsl.Planning;
using OcrsDsl.Scenarios;

namespace OcrsDsl.Reports;

/// <summary>What map.liquid shows: the largest flows on a map or, for want of coordinates, between ports that stand in a ring.</summary>
internal sealed record FlowMap
{
    // More would hide one another.
    private const int MostRoutes = 40;
    private const int MostPortsInRing = 24;

    // In pixels. The margin beside the ring is for names.
    private const int RingHeight = 480;
    private const int SmallRingHeight = 340;
    private const double BesideRing = 250;
    private const double AboveRing = 50;
    private const int MostPortsInSmallRing = 6;

    public required string Caption { get; init; }

    public required string Note { get; init; }

    public required ChartSize Size { get; init; }

    /// <summary>The data of an SVG path, or nothing where the ports stand in a ring.</summary>
    public required string Land { get; init; }

    public required IReadOnlyList<Arrow> Arrows { get; init; }

    public required IReadOnlyList<MapDot> Dots { get; init; }

    public required IReadOnlyList<MapLabel> Labels { get; init; }

    public IReadOnlyList<KeyEntry> Key { get; } = KeyEntry.Of([Route.OnHire, Route.Empty]);

    public static FlowMap Of(PlanResult plan)
    {
        var routes = Route.LargestFirst(plan);
        var located = plan
            .Places.Where(place => place.Coordinates is not null)
            .ToDictionary(place => place.Name, place => place.Coordinates!);

        // A map that lacks most of its ports would mislead.
        var sheet = 2 * located.Count > plan.Places.Count ? OnMap(plan, routes, located) : InRing(plan, routes);
        var shown = new Selection(sheet.Routes.Count, routes.Count, "flow");
        var most = sheet.Routes.Max(route => (double?)route.Containers) ?? 0;
        var thinnestOnTop = sheet.Routes.OrderByDescending(route => route.Containers);
        return new()
        {
            Caption = "Containers over the horizon: " + shown.Phrase("that are the largest of their kind"),
            Note = Show.Spaced(most > 0 ? $"The widest line is {Show.Containers(most)} containers." : null, sheet.Note),
            Size = sheet.Size,
            Land = sheet.Land,
            Arrows = [.. thinnestOnTop.Select(route => Arrow.Of(route, sheet.Points[route.Ends[0]], sheet.Points[route.Ends[1]], most))],
            Dots = [.. sheet.Points.Select(port => DotAt(port.Key, port.Value, sheet))],
            Labels = LabelsOn(sheet),
        };
    }

    private static Drawing OnMap(PlanResult plan, List<Route> routes, Dictionary<PortName, Coordinates> located)
    {
        var shown = routes.Where(route => route.Ends.All(located.ContainsKey)).Take(MostRoutes).ToList();
        var lines = shown.ConvertAll(route => (located[route.Lane.Origin], located[route.Lane.Destination], route.Containers));
        var projection = new Projection([.. located.Values], lines);
        var lacking = plan.Places.Where(place => place.Coordinates is null).Select(place => place.Name.Code).ToList();
        return new(projection.Size, located.ToDictionary(port => port.Key, port => projection.PointOf(port.Value)), shown)
        {
            Land = projection.Land(),
            Note = lacking.Count > 0 ? $"Left out for want of coordinates: {Wording.List(lacking)}." : null,
        };
    }

    private static Drawing InRing(PlanResult plan, List<Route> routes)
    {
        var all = plan.Places.GroupBy(place => place.Group).SelectMany(group => group).Select(place => place.Name).ToList();
        var shown = routes.Take(MostRoutes).ToList();
        while (shown.SelectMany(route => route.Ends).Distinct().Count() > MostPortsInRing)
        {
            shown.RemoveAt(shown.Count - 1);
        }

        var ports = all.Count <= MostPortsInRing ? all : [.. all.Intersect(shown.SelectMany(route => route.Ends))];
        var size = new ChartSize(ChartSize.PageWidth, ports.Count <= MostPortsInSmallRing ? SmallRingHeight : RingHeight);

        Point PointOf(int place)
        {
            var angle = Math.Tau * place / ports.Count;
            var fromMiddle = new Point(
                ((size.Width / 2.0) - BesideRing) * Math.Cos(angle),
                ((size.Height / 2.0) - AboveRing) * Math.Sin(angle)
            );
            return MiddleOf(size) - fromMiddle;
        }

        return new(size, ports.Index().ToDictionary(port => port.Item, port => PointOf(port.Index)), shown)
        {
            Note = "Give the ports a latitude and a longitude to see this on a map.",
        };
    }

    private static Point MiddleOf(ChartSize size) => new(size.Width / 2.0, size.Height / 2.0);

    private static MapDot DotAt(PortName port, Point point, Drawing sheet) =>
        new(Show.Port(port), Point.Pixels(point.X), Point.Pixels(point.Y), IsMinor: !sheet.Named.Contains(port));

    private static List<MapLabel> LabelsOn(Drawing sheet)
    {
        var placer = new LabelPlacer(sheet.Size, sheet.Named.Select(port => sheet.Points[port]));
        MapLabel? LabelOf(PortName port)
        {
            var point = sheet.Points[port];
            return placer.Place(ChartAxes.Plain(port.Code), point, towards: point - MiddleOf(sheet.Size));
        }

        return [.. sheet.Named.Select(LabelOf).OfType<MapLabel>()];
    }

    private sealed record Drawing(ChartSize Size, Dictionary<PortName, Point> Points, List<Route> Routes)
    {
        public string Land { get; init; } = "";

        public string? Note { get; init; }

        /// <summary>The ports to name, the busiest first. Of many, only those that a route touches.</summary>
        public List<PortName> Named { get; } =
        [.. Routes.SelectMany(route => route.Ends).Concat(Points.Count <= MostPortsInRing ? Points.Keys : []).Distinct()];
    }
}

/// <summary>A port in a picture. A minor one has no route and no name there.</summary>
internal sealed record MapDot(string Title, string X, string Y, bool IsMinor);
