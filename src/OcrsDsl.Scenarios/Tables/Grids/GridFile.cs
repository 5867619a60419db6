using System.IO.Compression;
using System.Text;
using System.Text.RegularExpressions;

namespace OcrsDsl.Scenarios;

/// <summary>Turns a file's bytes into grids. The bytes decide its format, and not the file's name.</summary>
internal static class GridFile
{
    // Enough of a file's start to find its first tags in.
    private const int OpeningBytes = 4096;

    private static readonly Regex Html = new(
        @"^\W*<(?:\?xml[^>]*>\s*<)?(?:!doctype html|!--|(?:html|head|meta|body|table|div|style)[\s>])",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    );

    /// <summary>One grid for text, one for each visible sheet, or the named sheet. None after a fault.</summary>
    /// <param name="source">The file.</param>
    /// <param name="names">Names that it may hold, which tell its encoding.</param>
    /// <param name="files">Where files come from.</param>
    /// <param name="faults">Where faults go.</param>
    public static IReadOnlyList<Grid> Open(TableSource source, IEnumerable<string> names, SourceFiles files, FaultList faults)
    {
        var bytes = files.Open(source.Path, source.NamedAt, Limits.TableBytes, faults);
        if (bytes is null)
        {
            return [];
        }

        if (IsZip(bytes) || IsXls(bytes))
        {
            CheckWorkbookSize(bytes, source);
            var sheets = SheetTab.Guarded(source, () => IsZip(bytes) ? SheetsOfZip(bytes, source) : new ExcelSheets(bytes, source).List());
            return SheetTab.Choose(sheets, source);
        }

        var opening = Opening(bytes);
        if (UnreadFormat(bytes, opening) is { } format)
        {
            throw FileFaults.UnreadFormat(source, format);
        }

        var text = new TextLines(bytes, source.Path, names.Concat(source.Words), source.Encoding);
        text.RefuseIfBinary();
        var grid = Html.IsMatch(opening) ? OpenHtml(text, source) : OpenText(text, source);
        if (source.Encoding is null)
        {
            text.WarnOfLegacyEncoding(faults);
        }

        return [grid with { IsEncodingAssumed = text.Legacy is not null }];
    }

    private static bool IsZip(byte[] bytes) => bytes is [(byte)'P', (byte)'K', 3, 4, ..];

    private static bool IsXls(byte[] bytes) => bytes is [0xD0, 0xCF, 0x11, 0xE0, ..];

    private static void CheckWorkbookSize(byte[] bytes, TableSource source)
    {
        if (bytes.Length > Limits.WorkbookBytes)
        {
            throw WorkbookFaults.TooLarge(source);
        }
    }

    private static string Opening(byte[] bytes)
    {
        var encoding = DecodedText.EvidentEncoding(bytes) ?? Encoding.UTF8;
        return encoding.GetString(bytes, 0, Math.Min(bytes.Length, OpeningBytes));
    }

    private static string? UnreadFormat(byte[] bytes, string opening)
    {
        if (bytes is [0x1F, 0x8B, ..])
        {
            return "compressed with gzip";
        }

        return opening.TrimStart('\uFEFF') switch
        {
            ['%', 'P', 'D', 'F', '-', ..] => "a PDF document",
            ['<', ..] when opening.Contains("urn:schemas-microsoft-com:office:spreadsheet") && !Html.IsMatch(opening) =>
                "an XML Spreadsheet 2003 file",
            var start when start.StartsWith("MIME-Version:", StringComparison.OrdinalIgnoreCase) => "a web archive of HTML",
            _ => null,
        };
    }

    private static List<SheetTab> SheetsOfZip(byte[] bytes, TableSource source)
    {
        using var zip = new ZipArchive(new MemoryStream(bytes));
        WorkbookSize.Check(zip, source);
        if (zip.GetEntry(OpenDocumentSheets.Content) is not null)
        {
            return new OpenDocumentSheets(bytes, source).List();
        }

        if (OpenXmlParts.Find(zip, OpenXmlParts.Workbook) is null)
        {
            throw FileFaults.UnreadFormat(source, KindOfZip(zip));
        }

        var transitional = StrictOpenXml.IsStrict(zip) ? StrictOpenXml.AsTransitional(zip) : bytes;
        return new ExcelSheets(transitional, source) { IsOpenXml = true }.List();
    }

    private static string KindOfZip(ZipArchive zip)
    {
        if (OpenXmlParts.Find(zip, "xl/workbook.bin") is not null)
        {
            return "an Excel binary workbook (.xlsb)";
        }

        var isNumbers = zip.Entries.Any(part => part.Name.EndsWith(".iwa", StringComparison.Ordinal));
        return isNumbers ? "an Apple Numbers document" : "a zip archive with no workbook's parts";
    }

    private static Grid OpenHtml(TextLines text, TableSource source)
    {
        CheckWorkbookSize(text.Bytes, source);
        return HtmlGrid.Open(string.Join("\n", text.Read()), source);
    }

    private static Grid OpenText(TextLines text, TableSource source) =>
        source["sheet"] is { } sheet ? throw TextTableFaults.TextHasNoSheets(sheet, source) : TextGrid.Open(text, source.Path);
}
