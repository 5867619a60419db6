using Microsoft.CodeAnalysis.Text;

namespace OcrsDsl.Generators;

/// <summary>A location that holds no syntax tree, and so can be cached.</summary>
internal sealed record Spot(string Path, TextSpan Span, LinePositionSpan Lines)
{
    public static Spot Of(Location location) => new(location.GetLineSpan().Path ?? "", location.SourceSpan, location.GetLineSpan().Span);

    public static Spot Of(ISymbol symbol) => Of(symbol.Locations.FirstOrDefault() ?? Location.None);

    public static Spot Of(Place place)
    {
        var position = new LinePosition(Math.Max(0, place.Line - 1), Math.Max(0, place.Column - 1));
        return new(place.Path, default, new(position, position));
    }
}

/// <summary>A diagnostic in a form that can be cached.</summary>
internal sealed record Problem(string Id, string Title, bool IsError, Spot Spot, string Message)
{
    public static Problem Of(Fault fault) => new(fault.Id, "A fault in a scenario", fault.IsError, Spot.Of(fault.Place), fault.Message);

    public Diagnostic ToDiagnostic()
    {
        var severity = IsError ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning;
        return Diagnostic.Create(
            Id,
            "OcrsDsl",
            Message,
            severity,
            severity,
            true,
            IsError ? 0 : 1,
            Title,
            location: Location.Create(Spot.Path, Spot.Span, Spot.Lines)
        );
    }
}

/// <summary>What one input gives: a file, unless its problems leave nothing to write.</summary>
internal sealed record Output(string FileName, string? Source, EquatableList<Problem> Problems);
