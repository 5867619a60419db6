using System.IO.Compression;
using System.Xml;
using System.Xml.Linq;

namespace OcrsDsl.Scenarios;

/// <summary>Reads the sheets of an OpenDocument spreadsheet (.ods) a row at a time: stored values only.</summary>
internal sealed class OpenDocumentSheets(byte[] bytes, TableSource source)
{
    public const string Content = "content.xml";

    private const string Tables = "urn:oasis:names:tc:opendocument:xmlns:table:1.0";
    private const string Styles = "urn:oasis:names:tc:opendocument:xmlns:style:1.0";
    private static readonly XNamespace Office = "urn:oasis:names:tc:opendocument:xmlns:office:1.0";

    public List<SheetTab> List()
    {
        using var zip = new ZipArchive(new MemoryStream(bytes));
        using var xml = OpenXmlParts.Read(zip.GetEntry(Content)!);
        var sheets = new List<SheetTab>();
        var hiddenStyles = new HashSet<string?>();
        string? style = null;
        while (xml.Read())
        {
            if (xml is { NodeType: XmlNodeType.Element, LocalName: "style" })
            {
                style = xml.GetAttribute("name", Styles);
            }
            else if (xml.LocalName == "table-properties" && xml.GetAttribute("display", Tables) == "false")
            {
                hiddenStyles.Add(style);
            }
            else if (IsAt(xml, "table"))
            {
                var name = xml.GetAttribute("name", Tables) ?? "";
                var isVisible = !hiddenStyles.Contains(xml.GetAttribute("style-name", Tables));
                sheets.Add(new SheetTab(name, isVisible, Rows(sheets.Count, name)));
            }
        }

        return sheets;
    }

    private static bool IsAt(XmlReader xml, string element) =>
        xml.NodeType == XmlNodeType.Element && xml.LocalName == element && xml.NamespaceURI == Tables;

    private static int Count(XElement element, string attribute) =>
        (int)Math.Max(1, Math.Min(Numbers.Parse(element.ValueOf(attribute) ?? "") ?? 1, Limits.SheetCells));

    private static Cell CellOf(XElement element)
    {
        var paragraphs = element.Elements().Where(child => child.Name.LocalName == "p");
        var shown = Cell.Clean(string.Join("\n", paragraphs.Select(TextOf)));
        if (ErrorValues.Includes(shown))
        {
            return new Cell(shown, 0);
        }

        if (Numbers.Parse(element.Attribute(Office + "value")?.Value ?? "") is { } number)
        {
            return new Cell(Numbers.Exact(number), 0, number, element.ValueOf("currency"));
        }

        var isUncalculated = element.ValueOf("formula") is not null && !element.HasElements && element.ValueOf("value-type") is null;
        return new Cell(isUncalculated ? Cell.Uncalculated : element.ValueOf("date-value") ?? shown, 0);
    }

    // A run of spaces is an element of its own.
    private static string TextOf(XElement paragraph) =>
        string.Concat(
            paragraph
                .DescendantNodes()
                .Select(node =>
                    node switch
                    {
                        XText text => text.Value,
                        XElement { Name.LocalName: "s" } => " ",
                        _ => "",
                    }
                )
        );

    private IEnumerable<Row> Rows(int position, string sheet)
    {
        var row = new SpannedRow(source, sheet);
        foreach (var element in RowElements(position))
        {
            foreach (var cell in element.Elements())
            {
                row.Add(CellOf(cell), Count(cell, "number-columns-repeated"), Count(cell, "number-rows-spanned"));
            }

            foreach (var finished in row.Finish(Count(element, "number-rows-repeated")))
            {
                yield return finished;
            }
        }
    }

    private IEnumerable<XElement> RowElements(int position)
    {
        using var zip = new ZipArchive(new MemoryStream(bytes));
        using var xml = OpenXmlParts.Read(zip.GetEntry(Content)!);
        var sheet = -1;
        while (!xml.EOF && sheet <= position)
        {
            if (sheet == position && IsAt(xml, "table-row"))
            {
                yield return (XElement)XNode.ReadFrom(xml);
                continue;
            }

            sheet += IsAt(xml, "table") ? 1 : 0;
            xml.Read();
        }
    }
}
