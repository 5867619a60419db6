using System.Text.RegularExpressions;

namespace OcrsDsl.Scenarios;

/// <summary>Reads a latitude or longitude as lists of ports give it: 51.95, 4,14, 33.7 S or 51°57'N.</summary>
internal static class Degrees
{
    private const double MinutesInDegree = 60;

    private static readonly Regex Written = new(
        @"^(?<minus>-)?\+?(?<part>[0-9]+(?:\.[0-9]+)?)(?:[°º'′ ]+(?<part>[0-9]+(?:\.[0-9]+)?)){0,2}[°º'′""″ ]*(?<side>[NSEW])?$"
    );

    /// <summary>Degrees north or east, or null if the text is no angle.</summary>
    public static double? Of(Cell cell)
    {
        if (cell.Number is not null)
        {
            return cell.Number;
        }

        var match = Written.Match(cell.Text.Replace(',', '.').Replace('\u2212', '-').ToUpperInvariant());
        if (!match.Success)
        {
            return null;
        }

        var parts = match.Groups["part"].Captures.Cast<Capture>().Select(part => Numbers.Parse(part.Value) ?? double.NaN);
        var size = parts.Select((part, position) => part / Math.Pow(MinutesInDegree, position)).Sum();
        var isSouthOrWest = match.Groups["minus"].Success || match.Groups["side"].Value is "S" or "W";
        return isSouthOrWest ? -size : size;
    }
}
