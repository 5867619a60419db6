using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;
using OcrsDsl.Scenarios;

namespace OcrsDsl.Generators;

/// <summary>A location that holds no syntax tree, and so can be cached.</summary>
internal sealed record Spot(string Path, TextSpan Span, LinePositionSpan Lines)
{
    public static Spot Of(Location location)
    {
        var lines = location.GetLineSpan();
        return new(lines.Path ?? "", location.SourceSpan, lines.Span);
    }

    public static Spot Of(ISymbol symbol) => Of(symbol.Locations.FirstOrDefault() ?? Location.None);

    // The compiler counts from 0.
    public static Spot Of(Place place)
    {
        var position = new LinePosition(Math.Max(0, place.Line - 1), Math.Max(0, place.Column - 1));
        return new(place.Path, default, new(position, position));
    }
}
