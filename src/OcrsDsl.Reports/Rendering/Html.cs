using Fluid;

namespace OcrsDsl.Reports;

/// <summary>
/// Fills the Liquid templates of the Templates folder from views. All text is encoded, unless a template says <c>raw</c>.
/// Nothing else touches Fluid, so a command that writes no page never loads it.
/// </summary>
internal static class Html
{
    private static readonly FluidParser Parser = new();
    private static readonly PageEncoder Encoder = new();

    private static readonly TemplateOptions Options = new()
    {
        FileProvider = new TemplateFiles(),

        // The templates are ours, so they may read any property of a view.
        MemberAccessStrategy = new UnsafeMemberAccessStrategy(),

        // A misspelt name is an error, not a blank. So is reading null, so a view says with a bool what it has.
        StrictVariables = true,
    };

    /// <summary>A self-contained page, whose body is the named template filled from the view.</summary>
    public static string Page(string title, string template, object view)
    {
        var frame = new Frame(title, TemplateFiles.Source("report.css"), Body: Fill(template, view));
        return Fill("page", frame);
    }

    private static string Fill(string name, object view)
    {
        var template = Parser.Parse(TemplateFiles.Source(name + TemplateFiles.Extension));
        return template.Render(new TemplateContext(view, Options), Encoder);
    }

    private sealed record Frame(string Title, string Style, string Body);
}
