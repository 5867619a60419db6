namespace OcrsDsl.Reports;

/// <summary>A route drawn as a bow to the left, so that the way back stands apart from it, with a head in its middle.</summary>
/// <param name="Title">What a pointer over it shows.</param>
/// <param name="Colour">As CSS writes it.</param>
/// <param name="Width">Of its line.</param>
/// <param name="Path">The data of an SVG path.</param>
/// <param name="Head">The points of an SVG polygon.</param>
internal sealed record Arrow(string Title, string Colour, string Width, string Path, string Head)
{
    // In pixels.
    private const double Thinnest = 1;
    private const double Thickest = 9;
    private const double HeadBeyondLine = 3;
    private const double MostBow = 75;

    // How far the curve's handle stands from the straight line, as a share of that line.
    private const double Bow = 0.17;

    // Empties bow further, so that they hide no rentals on the same lane.
    private const double BowOfEmpties = 2;

    public static Arrow Of(Route route, Point start, Point end, double mostContainers)
    {
        var along = end - start;
        var bow = Math.Min(MostBow, Bow * along.Length) * (route.IsEmpty ? BowOfEmpties : 1);
        var halfway = 0.5 * (start + end);
        var handle = halfway + (bow * along.Direction.Left);
        var top = 0.5 * (halfway + handle);

        var width = Math.Max(Thinnest, Thickest * route.Containers / mostContainers);
        var reach = ((width / 2) + HeadBeyondLine) * along.Direction;
        var head = $"{top + reach} {top - reach + reach.Left} {top - reach - reach.Left}";
        var title = $"{Show.Lane(route.Lane)}: {Show.Containers(route.Containers)} {route.Kind.Name}";
        return new(title, KeyEntry.Css(route.Kind.Colour), Point.Pixels(width), $"M{start} Q{handle} {end}", head);
    }
}
