using System.IO.Compression;
using System.Xml;
using System.Xml.Linq;

namespace OcrsDsl.Scenarios;

/// <summary>Finds the parts of an .xlsx file.</summary>
internal static class OpenXmlParts
{
    public const string Workbook = "xl/workbook.xml";

    private const string WorkbookLinks = "xl/_rels/workbook.xml.rels";

    // Programs differ in the case and the slashes of part names.
    public static ZipArchiveEntry? Find(ZipArchive zip, string name) =>
        zip.Entries.FirstOrDefault(part => string.Equals(part.FullName.Replace('\\', '/'), name, StringComparison.OrdinalIgnoreCase));

    public static XmlReader Read(ZipArchiveEntry part) => XmlReader.Create(part.Open(), new XmlReaderSettings { CloseInput = true });

    /// <summary>The elements of one name in a small part.</summary>
    public static List<XElement> Elements(ZipArchive zip, string partName, string elementName)
    {
        if (Find(zip, partName) is not { } part)
        {
            return [];
        }

        using var xml = Read(part);
        return [.. XDocument.Load(xml).Descendants().Where(element => element.Name.LocalName == elementName)];
    }

    public static ZipArchiveEntry? Sheet(ZipArchive zip, string name)
    {
        var sheet = Elements(zip, Workbook, "sheet").Find(element => element.ValueOf("name") == name);
        var link = Elements(zip, WorkbookLinks, "Relationship").Find(element => element.ValueOf("Id") == sheet?.ValueOf("id"));
        if (link?.ValueOf("Target") is not { } target)
        {
            return null;
        }

        return Find(zip, target is ['/', ..] ? target.Substring(1) : "xl/" + target);
    }

    /// <summary>An attribute, in whichever namespace.</summary>
    public static string? ValueOf(this XElement element, string attribute) =>
        element.Attributes().FirstOrDefault(candidate => candidate.Name.LocalName == attribute)?.Value;
}
