using System.Net;
using System.Text;
using System.Text.RegularExpressions;

namespace OcrsDsl.Scenarios;

/// <summary>Reads the tables of an HTML page, which many systems export under the name .xls, as one sheet.</summary>
internal sealed class HtmlGrid(SpannedRow row)
{
    private const RegexOptions AnyCase = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant;

    private static readonly Regex Comment = new(@"<!--.*?(?:-->|\z)", RegexOptions.Singleline);
    private static readonly Regex Tag = new(@"<(?<name>/?[a-z][a-z0-9:]*)(?<attributes>[\s/][^<>]*)?>", AnyCase);
    private static readonly Regex SpanAttribute = new(@"\b(?<way>row|col)span\s*=\s*[""']?(?<count>[0-9]{1,4})", AnyCase);
    private static readonly Regex Spaces = new(@"\s+");

    private readonly StringBuilder content = new();

    // The attributes of the cell that is open. Its closing tag may be left out.
    private string? openCell;

    public static Grid Open(string html, TableSource source)
    {
        var sheet = Path.GetFileNameWithoutExtension(source.Path);
        return new Grid(sheet, Separator: null, Rows(Comment.Replace(html, ""), source, sheet));
    }

    private static IEnumerable<Row> Rows(string html, TableSource source, string sheet)
    {
        var grid = new HtmlGrid(new SpannedRow(source, sheet));
        var position = 0;
        for (var tag = Tag.Match(html); tag.Success; tag = tag.NextMatch())
        {
            grid.content.Append(html, position, tag.Index - position);
            position = tag.Index + tag.Length;
            foreach (var finished in grid.Meet(tag))
            {
                yield return finished;
            }
        }
    }

    private static int SpanOf(string attributes, string way)
    {
        var spans = SpanAttribute.Matches(attributes).Cast<Match>();
        var span = spans.FirstOrDefault(match => string.Equals(match.Groups["way"].Value, way, StringComparison.OrdinalIgnoreCase));
        return Math.Max(1, (int?)Numbers.Parse(span?.Groups["count"].Value ?? "") ?? 1);
    }

    private IEnumerable<Row> Meet(Match tag)
    {
        var name = tag.Groups["name"].Value.ToLowerInvariant();
        if (name is "br" or "p" or "div")
        {
            content.Append(' ');
        }

        if (name.TrimStart('/') is not ("td" or "th" or "tr" or "table"))
        {
            return [];
        }

        CloseCell();
        if (name is "td" or "th")
        {
            openCell = tag.Groups["attributes"].Value;
        }

        var endsRow = name is "tr" or "/tr" or "/table" && row.HasBegun;
        return endsRow ? row.Finish() : [];
    }

    private void CloseCell()
    {
        if (openCell is not null)
        {
            var blank = new Cell("", 0);
            while (row.IsNextCovered)
            {
                row.Add(blank);
            }

            var text = Spaces.Replace(WebUtility.HtmlDecode(content.ToString()), " ");
            row.Add(new Cell(Cell.Clean(text), 0), rowsSpanned: SpanOf(openCell, "row"));
            for (var i = SpanOf(openCell, "col"); i > 1; i--)
            {
                row.Add(blank, rowsSpanned: SpanOf(openCell, "row"));
            }
        }

        openCell = null;
        content.Clear();
    }
}
