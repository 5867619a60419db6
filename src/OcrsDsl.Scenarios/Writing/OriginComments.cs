using static System.FormattableString;

namespace OcrsDsl.Scenarios;

/// <summary>The comments that say where written values came from. With no origins, every comment is null.</summary>
internal sealed class OriginComments(Origins? origins)
{
    /// <summary>The comment for the value under a chain of keys and list positions.</summary>
    public string? For(params object[] steps)
    {
        if (origins is null)
        {
            return null;
        }

        return origins.Of(steps) is { } place ? At(place) : "default";
    }

    /// <summary>The comment for a port's stock, which the fleet gives where the port states none.</summary>
    public string? ForStock(string port)
    {
        var isFromFleet = origins is not null && origins.Of("ports", port, "stock") is null && origins.Of("fleet") is not null;
        return isFromFleet ? "from " + For("fleet", "periods_of_demand") : For("ports", port, "stock");
    }

    /// <summary>The table that was read under a dotted path, if any.</summary>
    public Table? TableAt(string path) => origins is not null && origins.Tables.TryGetValue(path, out var table) ? table : null;

    public static string At(Place place)
    {
        var file = place.Path.Replace('\n', ' ');
        return Invariant($"{file}:{place.Line}");
    }
}
