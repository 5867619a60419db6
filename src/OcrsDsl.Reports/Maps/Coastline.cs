using System.Text.Json;
using System.Text.Json.Serialization.Metadata;
using OcrsDsl.Planning;

namespace OcrsDsl.Reports;

/// <summary>The world's land, read from a TopoJSON file. The NOTICE beside it says where that is from.</summary>
internal static class Coastline
{
    private const string FileName = "land-110m.json";
    private const double HalfTurn = 180;

    // Antarctica closes over the pole, which a flat map cannot show.
    private const double FarthestSouth = -60;

    // A program of one file has reflection switched off unless it is asked for.
    private static readonly JsonSerializerOptions Options = new(JsonSerializerDefaults.Web)
    {
        TypeInfoResolver = new DefaultJsonTypeInfoResolver(),
    };

    /// <summary>Each shore as a ring, whose longitudes run on past 180 where it crosses that line.</summary>
    public static IEnumerable<List<Coordinates>> Rings()
    {
        using var file = typeof(Coastline).Assembly.GetManifestResourceStream(FileName)!;
        var topology = JsonSerializer.Deserialize<Topology>(file, Options)!;
        var arcs = Array.ConvertAll(topology.Arcs, steps => Decoded(steps, topology.Transform));

        // A negative number names an arc that is walked backwards.
        IEnumerable<Coordinates> Arc(int number) => number >= 0 ? arcs[number] : Enumerable.Reverse(arcs[~number]);
        var rings = topology.Objects["land"].Geometries.SelectMany(land => land.Arcs).SelectMany(polygon => polygon);
        return rings.Select(ring => Unbroken(ring.SelectMany(Arc))).Where(ring => ring.Max(point => point.Latitude) > FarthestSouth);
    }

    private static List<Coordinates> Decoded(int[][] steps, Transform transform)
    {
        var points = new List<Coordinates>();
        var longitude = transform.Translate[0];
        var latitude = transform.Translate[1];
        foreach (var step in steps)
        {
            longitude += step[0] * transform.Scale[0];
            latitude += step[1] * transform.Scale[1];
            points.Add(new(latitude, longitude));
        }

        return points;
    }

    private static List<Coordinates> Unbroken(IEnumerable<Coordinates> ring)
    {
        var points = new List<Coordinates>();
        foreach (var point in ring)
        {
            var last = points.Count > 0 ? points[^1].Longitude : point.Longitude;
            points.Add(point with { Longitude = last + Math.IEEERemainder(point.Longitude - last, 2 * HalfTurn) });
        }

        return points;
    }

    private sealed record Topology(Dictionary<string, Collection> Objects, int[][][] Arcs, Transform Transform);

    private sealed record Collection(Polygons[] Geometries);

    private sealed record Polygons(int[][][] Arcs);

    private sealed record Transform(double[] Scale, double[] Translate);
}
