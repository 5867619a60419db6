using System.Net;
using System.Text;
using OxyPlot;

namespace OcrsDsl.Reports;

/// <summary>A self-contained HTML page. Every method takes plain text and escapes it, so no caller writes markup.</summary>
internal sealed class Page
{
    public const int Width = 1080;

    private readonly StringBuilder html = new();
    private int charts;

    public Page(string title, string subtitle)
    {
        using var style = new StreamReader(typeof(Page).Assembly.GetManifestResourceStream("report.css")!);
        html.Append(
            "<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n"
        );
        Element("title", title).html.Append("<style>\n").Append(style.ReadToEnd()).Append("</style>\n</head>\n<body>\n");
        Element("h1", title).Note(subtitle);
    }

    public Page Section(string heading) => Element("h2", heading);

    public Page Heading(string heading) => Element("h3", heading);

    public Page Text(string text) => Element("p", text);

    public Page Note(string text) => Element("p class=\"note\"", text);

    public Page Cautions(IEnumerable<string> cautions) =>
        cautions.Aggregate(this, (page, text) => page.Element("p class=\"caution\"", text));

    public Page Tiles(params (string Name, string Value)[] tiles) => Within("div class=\"tiles\"", () =>
        {
            foreach (var (name, value) in tiles)
            {
                Within("div", () => Element("span", name).Element("b", value));
            }
        });

    public Page Key(IEnumerable<(string Name, OxyColor Colour)> entries) => Within("div class=\"key\"", () =>
        {
            foreach (var (name, colour) in entries)
            {
                html.Append(
                    Invariant(
                        $"<span><i style=\"background:#{colour.R:x2}{colour.G:x2}{colour.B:x2}\"></i>{WebUtility.HtmlEncode(name)}</span>\n"
                    )
                );
            }
        });

    public Page Table(string[] columns, IEnumerable<string[]> rows) => Within("div class=\"scroll\"", () => Within("table", () =>
            {
                foreach (var (i, row) in rows.Prepend(columns).Index())
                {
                    html.Append("<tr>")
                        .AppendJoin(
                            "",
                            row.Select(cell =>
                                i == 0 ? $"<th>{WebUtility.HtmlEncode(cell)}</th>" : $"<td>{WebUtility.HtmlEncode(cell)}</td>"
                            )
                        )
                        .Append("</tr>\n");
                }
            }));

    public Page Chart(string caption, PlotModel plot, int width, int height) => Within(Invariant($"figure style=\"width:{width}px\""), () =>
        {
            // The charts share one page, so each needs its own ids, and a view box to shrink with the window.
            var svg = SvgExporter.ExportToString(plot, width, height, isDocument: false, new TextSizes());
            svg = svg[svg.IndexOf("<svg", StringComparison.Ordinal)..]
                .ReplaceLineEndings("\n")
                .Replace("<clipPath id=\"", Invariant($"<clipPath id=\"chart{++charts}"), StringComparison.Ordinal)
                .Replace("<g clip-path=\"url(#", Invariant($"<g clip-path=\"url(#chart{charts}"), StringComparison.Ordinal)
                .Replace(" xmlns=\"http://www.w3.org/2000/svg\"", "", StringComparison.Ordinal)
                .Replace(" xmlns:xlink=\"http://www.w3.org/1999/xlink\"", "", StringComparison.Ordinal);
            Element("figcaption", caption)
                .html.Append(
                    Invariant($"<svg role=\"img\" aria-label=\"{WebUtility.HtmlEncode(caption)}\" viewBox=\"0 0 {width} {height}\"")
                )
                .Append(svg.AsSpan("<svg".Length))
                .Append('\n');
        });

    /// <summary>Lays what is added side by side, for as far as it fits.</summary>
    public Page Row(Action content) => Within("div class=\"row\"", content);

    public Page Column(Action content) => Within("div", content);

    public Page Folded(string summary, Action content, bool isOpen = false) => Within(isOpen ? "details open" : "details", () =>
        {
            Element("summary", summary);
            content();
        });

    public override string ToString() => html + "</body>\n</html>\n";

    private Page Element(string tag, string text) => Within(tag, () => html.Append(WebUtility.HtmlEncode(text)));

    private Page Within(string tag, Action content)
    {
        html.Append('<').Append(tag).Append('>');
        content();
        html.Append("</").Append(tag.Split(' ')[0]).Append(">\n");
        return this;
    }
}
