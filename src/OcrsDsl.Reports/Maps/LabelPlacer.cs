namespace OcrsDsl.Reports;

/// <summary>Puts names beside dots where they cover no dot and no other name. A name with no room is left out.</summary>
internal sealed class LabelPlacer(ChartSize size, IEnumerable<Point> dots)
{
    // In pixels. The size is that of the style sheet.
    private const double FontSize = 12;
    private const double Height = 16;
    private const double Baseline = 12;
    private const double DotRoom = 5;
    private const double Gap = 6;

    // Bold letters are wider.
    private const double Boldness = 1.08;

    private static readonly Point[] Sides = [new(1, 0), new(-1, 0), new(0, -1), new(0, 1), new(1, -1), new(-1, -1), new(1, 1), new(-1, 1)];

    private readonly List<Box> taken = [.. dots.Select(dot => new Box(dot, DotRoom, DotRoom))];

    /// <param name="text">The name.</param>
    /// <param name="dot">What it names.</param>
    /// <param name="towards">The side to try first.</param>
    public MapLabel? Place(string text, Point dot, Point towards)
    {
        var halfWidth = Boldness * TextSizes.Width(text, FontSize) / 2;
        Box On(Point side) => new(dot + new Point(side.X * (halfWidth + Gap), side.Y * ((Height / 2) + Gap)), halfWidth, Height / 2);

        var nearestFirst = Sides.OrderBy(side => (side.Direction - towards.Direction).Length);
        var free = nearestFirst.Select(On).FirstOrDefault(box => IsInside(box) && !taken.Exists(box.Overlaps));
        if (free is null)
        {
            return null;
        }

        taken.Add(free);
        return new(text, Point.Pixels(free.Middle.X), Point.Pixels(free.Middle.Y - free.HalfHeight + Baseline));
    }

    private bool IsInside(Box box)
    {
        var fromMiddle = box.Middle - new Point(size.Width / 2.0, size.Height / 2.0);
        return Math.Abs(fromMiddle.X) + box.HalfWidth < size.Width / 2.0 && Math.Abs(fromMiddle.Y) + box.HalfHeight < size.Height / 2.0;
    }

    private sealed record Box(Point Middle, double HalfWidth, double HalfHeight)
    {
        public bool Overlaps(Box other) =>
            Math.Abs(Middle.X - other.Middle.X) < HalfWidth + other.HalfWidth
            && Math.Abs(Middle.Y - other.Middle.Y) < HalfHeight + other.HalfHeight;
    }
}

/// <summary>A name, with the middle of its baseline.</summary>
internal sealed record MapLabel(string Text, string X, string Y);
