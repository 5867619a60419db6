using System.IO.Compression;
using DocumentFormat.OpenXml;
using DocumentFormat.OpenXml.Packaging;
using OcrsDsl.Planning;
using static System.FormattableString;
using Excel = DocumentFormat.OpenXml.Spreadsheet;

namespace OcrsDsl.Reports;

/// <summary>Writes tables as the sheets of one workbook.</summary>
internal static class Workbook
{
    // Excel holds 1,048,576 rows on a sheet. A longer table goes on over further ones.
    private const int RowsPerSheet = 1_000_000;

    private static readonly DateTimeOffset FixedTime = new(2000, 1, 1, 0, 0, 0, TimeSpan.Zero);

    public static OutputFile Of(string name, IEnumerable<Table> tables) => new(name, stream => Write(tables, stream));

    private static void Write(IEnumerable<Table> tables, Stream output)
    {
        using var built = new MemoryStream();
        using (var document = SpreadsheetDocument.Create(built, SpreadsheetDocumentType.Workbook))
        {
            Fill(document, tables);
        }

        CopyAtFixedTime(built, output);
    }

    // The library stamps each part with the time, which would make equal results differ.
    private static void CopyAtFixedTime(Stream built, Stream output)
    {
        using var source = new ZipArchive(built);
        using var target = new ZipArchive(output, ZipArchiveMode.Create, leaveOpen: true);
        foreach (var entry in source.Entries)
        {
            var copy = target.CreateEntry(entry.FullName);
            copy.LastWriteTime = FixedTime;
            using var from = entry.Open();
            using var to = copy.Open();
            from.CopyTo(to);
        }
    }

    // Every part is given its id, since the library would draw one at random.
    private static void Fill(SpreadsheetDocument document, IEnumerable<Table> tables)
    {
        var book = document.AddWorkbookPart();
        document.ChangeIdOfPart(book, "book");
        book.AddNewPart<WorkbookStylesPart>("styles").Stylesheet = SheetStyles.Create();

        var sheets = new Excel.Sheets();
        var filters = new Excel.DefinedNames();
        foreach (var table in tables.SelectMany(OneForEachSheet))
        {
            var number = (uint)sheets.ChildElements.Count + 1;
            var id = Invariant($"sheet{number}");
            var sheet = new Sheet(table);
            sheet.Write(book.AddNewPart<WorksheetPart>(id));
            filters.Append(FilterOf(sheet, place: number - 1));
            sheets.Append(
                new Excel.Sheet
                {
                    Id = id,
                    SheetId = number,
                    Name = table.Name,
                }
            );
        }

        book.Workbook = new(new Excel.BookViews(new Excel.WorkbookView()), sheets, filters);
    }

    // A spreadsheet finds the cells of a sheet's filter under this name.
    private static Excel.DefinedName FilterOf(Sheet sheet, uint place) =>
        new(sheet.FixedRange)
        {
            Name = "_xlnm._FilterDatabase",
            LocalSheetId = place,
            Hidden = true,
        };

    private static IEnumerable<Table> OneForEachSheet(Table table)
    {
        foreach (var (i, rows) in table.Rows.Chunk(RowsPerSheet).DefaultIfEmpty([]).Index())
        {
            var name = i == 0 ? table.Name : Invariant($"{table.Name} {i + 1}");
            yield return new(name, table.Columns, rows);
        }
    }
}
