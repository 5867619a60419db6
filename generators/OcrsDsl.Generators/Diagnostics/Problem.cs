using Microsoft.CodeAnalysis;
using OcrsDsl.Scenarios;

namespace OcrsDsl.Generators;

/// <summary>A diagnostic in a form that can be cached.</summary>
internal sealed record Problem(string Id, string Title, bool IsError, Spot Spot, string Message)
{
    public static Problem Of(Fault fault) => new(fault.Id, "A fault in a scenario", fault.IsError, Spot.Of(fault.Place), fault.Message);

    public Diagnostic ToDiagnostic()
    {
        var severity = IsError ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning;
        return Diagnostic.Create(
            Id,
            category: "OcrsDsl",
            Message,
            severity,
            defaultSeverity: severity,
            isEnabledByDefault: true,
            warningLevel: IsError ? 0 : 1,
            Title,
            location: Location.Create(Spot.Path, Spot.Span, Spot.Lines)
        );
    }
}
