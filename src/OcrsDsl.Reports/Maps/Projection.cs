using OcrsDsl.Planning;

namespace OcrsDsl.Reports;

/// <summary>Lays the part of the world that holds some ports over a picture, with meridians and parallels straight.</summary>
internal sealed class Projection
{
    private const double Turn = 360;

    // In degrees. The coastline is too coarse for a closer view.
    private const double LeastSpan = 12;

    // In pixels.
    private const double Margin = 60;
    private const double LeastHeight = 380;
    private const double MostHeight = 600;

    // Nearer the poles, meridians are drawn no closer than this share of their distance at the equator.
    private const double LeastSqueeze = 0.4;

    private readonly double west;
    private readonly Coordinates middle;
    private readonly double pixelsPerLatitude;
    private readonly double pixelsPerLongitude;

    /// <param name="ports">The ports to take in.</param>
    /// <param name="routes">The lines that will be drawn, each with a weight. The world is cut where they are shortest.</param>
    public Projection(IReadOnlyList<Coordinates> ports, IReadOnlyList<(Coordinates From, Coordinates To, double Weight)> routes)
    {
        double SpanFrom(double edge) => ports.Max(port => EastOf(edge, port));
        double LengthFrom(double edge) => routes.Sum(route => route.Weight * Math.Abs(EastOf(edge, route.From) - EastOf(edge, route.To)));
        west = ports.Select(port => port.Longitude).OrderBy(edge => Math.Round(LengthFrom(edge))).ThenBy(SpanFrom).First();

        var north = ports.Max(port => port.Latitude);
        var south = ports.Min(port => port.Latitude);
        middle = new((north + south) / 2, west + (SpanFrom(west) / 2));

        var squeeze = Math.Max(LeastSqueeze, Math.Cos(double.DegreesToRadians(middle.Latitude)));
        var toFitWidth = (ChartSize.PageWidth - (2 * Margin)) / (squeeze * Math.Max(LeastSpan, SpanFrom(west)));
        var toFitHeight = (MostHeight - (2 * Margin)) / Math.Max(LeastSpan, north - south);
        pixelsPerLatitude = Math.Min(toFitWidth, toFitHeight);
        pixelsPerLongitude = squeeze * pixelsPerLatitude;
        Size = new(ChartSize.PageWidth, (int)Math.Max(LeastHeight, ((north - south) * pixelsPerLatitude) + (2 * Margin)));
    }

    public ChartSize Size { get; }

    public Point PointOf(Coordinates port) => At(port.Latitude, west + EastOf(west, port));

    /// <summary>The land in view, as the data of an SVG path.</summary>
    public string Land()
    {
        double[] turns = [-Turn, 0, Turn, 2 * Turn];
        var outlines =
            from ring in Coastline.Rings()
            from turn in turns
            select ring.ConvertAll(point => At(point.Latitude, point.Longitude + turn)) into outline
            where IsInView(outline)
            select "M" + string.Join(" ", outline.Select(point => new Point(Math.Round(point.X), Math.Round(point.Y)))) + "Z";
        return string.Concat(outlines);
    }

    private static double EastOf(double edge, Coordinates port) => (((port.Longitude - edge) % Turn) + Turn) % Turn;

    private Point At(double latitude, double longitude)
    {
        var x = (Size.Width / 2.0) + ((longitude - middle.Longitude) * pixelsPerLongitude);
        var y = (Size.Height / 2.0) - ((latitude - middle.Latitude) * pixelsPerLatitude);
        return new(x, y);
    }

    private bool IsInView(List<Point> outline)
    {
        var spansWidth = outline.Max(point => point.X) > 0 && outline.Min(point => point.X) < Size.Width;
        return spansWidth && outline.Max(point => point.Y) > 0 && outline.Min(point => point.Y) < Size.Height;
    }
}
