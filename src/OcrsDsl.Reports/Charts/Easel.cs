using OxyPlot;
using static System.FormattableString;

namespace OcrsDsl.Reports;

/// <summary>Draws the charts of one page as SVG, and gives each its own ids.</summary>
internal sealed class Easel
{
    private int drawn;

    public Chart Draw(string caption, PlotModel plot, ChartSize size, IEnumerable<Trace>? key = null)
    {
        drawn++;
        var svg = SvgExporter.ExportToString(plot, size.Width, size.Height, isDocument: false, new TextSizes());
        var shapes = WithOwnIds(InsideRoot(svg), prefix: Invariant($"chart{drawn}"));
        return new(caption, size, shapes, KeyEntry.Of(key ?? []));
    }

    // The template writes the root itself, with a view box so that the chart shrinks with the window.
    private static string InsideRoot(string svg)
    {
        var root = svg.IndexOf("<svg", StringComparison.Ordinal);
        var start = svg.IndexOf('>', root) + 1;
        var end = svg.LastIndexOf("</svg>", StringComparison.Ordinal);
        return svg[start..end].ReplaceLineEndings("\n");
    }

    private static string WithOwnIds(string shapes, string prefix)
    {
        const string Definition = "<clipPath id=\"";
        const string Use = "<g clip-path=\"url(#";
        return shapes
            .Replace(Definition, Definition + prefix, StringComparison.Ordinal)
            .Replace(Use, Use + prefix, StringComparison.Ordinal);
    }
}

/// <summary>A drawn chart.</summary>
/// <param name="Caption">What it shows.</param>
/// <param name="Size">Its size.</param>
/// <param name="Shapes">The content of its svg element, as markup in which all text is already encoded.</param>
/// <param name="Key">What its colours stand for, or nothing if it needs no key of its own.</param>
internal sealed record Chart(string Caption, ChartSize Size, string Shapes, IReadOnlyList<KeyEntry> Key);

/// <summary>A trace's name beside its colour, which is written as CSS writes it.</summary>
internal sealed record KeyEntry(string Name, string Colour)
{
    public static IReadOnlyList<KeyEntry> Of(IEnumerable<Trace> traces) =>
        [.. traces.Select(trace => new KeyEntry(trace.Name, Css(trace.Colour)))];

    public static string Css(OxyColor colour) => Invariant($"#{colour.R:x2}{colour.G:x2}{colour.B:x2}");
}
