using System.IO.Compression;
using System.Text;

namespace OcrsDsl.Scenarios;

/// <summary>Strict Open XML holds its cells as any .xlsx does, but under namespaces that ExcelDataReader does not know.</summary>
internal static class StrictOpenXml
{
    private const string StrictSheets = "http://purl.oclc.org/ooxml/spreadsheetml/main";
    private const string UsualSheets = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
    private const string StrictLinks = "http://purl.oclc.org/ooxml/officeDocument/relationships";
    private const string UsualLinks = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

    // A long part declares its namespaces at its start.
    private const int HeadBytes = 1 << 18;

    // Latin-1 gives back every byte as it was, wherever a part's head is cut off.
    private static readonly Encoding EachByte = Encoding.GetEncoding("iso-8859-1");

    public static bool IsStrict(ZipArchive zip) =>
        OpenXmlParts.Elements(zip, OpenXmlParts.Workbook, "workbook").Exists(root => root.Name.NamespaceName == StrictSheets);

    public static byte[] AsTransitional(ZipArchive strict)
    {
        using var bytes = new MemoryStream();
        using (var zip = new ZipArchive(bytes, ZipArchiveMode.Create, leaveOpen: true))
        {
            foreach (var part in strict.Entries)
            {
                using var original = new BinaryReader(part.Open());
                using var copy = zip.CreateEntry(part.FullName, CompressionLevel.Fastest).Open();
                var head = EachByte.GetString(original.ReadBytes(HeadBytes));
                var renamed = EachByte.GetBytes(head.Replace(StrictSheets, UsualSheets).Replace(StrictLinks, UsualLinks));
                copy.Write(renamed, 0, renamed.Length);
                original.BaseStream.CopyTo(copy);
            }
        }

        return bytes.ToArray();
    }
}
