using System.IO.Compression;
using System.Xml;
using DocumentFormat.OpenXml;
using DocumentFormat.OpenXml.Packaging;
using Excel = DocumentFormat.OpenXml.Spreadsheet;

namespace OcrsDsl.Reports;

/// <summary>Writes tables as the sheets of one workbook. Text is stored as text, never as a formula.</summary>
internal static class Workbook
{
    private const int RowsPerSheet = 1_000_000;
    private const uint Bold = 1;

    public static OutputFile Of(string name, IEnumerable<Table> tables) => new(name, stream =>
        {
            using var built = new MemoryStream();
            using (var document = SpreadsheetDocument.Create(built, SpreadsheetDocumentType.Workbook))
            {
                Fill(document, tables);
            }

            // The library stamps each part with the time, which would make equal results differ.
            using var source = new ZipArchive(built);
            using var target = new ZipArchive(stream, ZipArchiveMode.Create, leaveOpen: true);
            foreach (var entry in source.Entries)
            {
                var copy = target.CreateEntry(entry.FullName);
                copy.LastWriteTime = new(2000, 1, 1, 0, 0, 0, TimeSpan.Zero);
                using Stream from = entry.Open(),
                    to = copy.Open();
                from.CopyTo(to);
            }
        });

    private static void Fill(SpreadsheetDocument document, IEnumerable<Table> tables)
    {
        var (book, sheets) = (document.AddWorkbookPart(), new Excel.Sheets());
        document.ChangeIdOfPart(book, "book");
        book.AddNewPart<WorkbookStylesPart>("styles").Stylesheet = new(
            new Excel.Fonts(new Excel.Font(), new Excel.Font(new Excel.Bold())),
            new Excel.Fills(
                new Excel.Fill(new Excel.PatternFill { PatternType = Excel.PatternValues.None }),
                new Excel.Fill(new Excel.PatternFill { PatternType = Excel.PatternValues.Gray125 })
            ),
            new Excel.Borders(new Excel.Border()),
            new Excel.CellFormats(new Excel.CellFormat(), new Excel.CellFormat { FontId = Bold, ApplyFont = true })
        );
        foreach (var table in tables)
        {
            foreach (var (i, rows) in table.Rows.Chunk(RowsPerSheet).DefaultIfEmpty([]).Index())
            {
                var number = sheets.ChildElements.Count + 1;
                Write(book.AddNewPart<WorksheetPart>(Invariant($"sheet{number}")), table.Columns, rows);
                sheets.Append(
                    new Excel.Sheet
                    {
                        Id = Invariant($"sheet{number}"),
                        SheetId = (uint)number,
                        Name = i == 0 ? table.Name : Invariant($"{table.Name} {i + 1}"),
                    }
                );
            }
        }

        book.Workbook = new(new Excel.BookViews(new Excel.WorkbookView()), sheets);
    }

    private static void Write(WorksheetPart part, string[] columns, object?[][] rows)
    {
        using var writer = OpenXmlWriter.Create(part);
        writer.WriteStartElement(new Excel.Worksheet());
        writer.WriteElement(
            new Excel.SheetViews(
                new Excel.SheetView(
                    new Excel.Pane
                    {
                        VerticalSplit = 1,
                        TopLeftCell = "A2",
                        State = Excel.PaneStateValues.Frozen,
                    }
                )
                {
                    WorkbookViewId = 0,
                }
            )
        );
        writer.WriteElement(
            new Excel.Columns(
                columns.Select(
                    (heading, i) =>
                        new Excel.Column
                        {
                            Min = (uint)i + 1,
                            Max = (uint)i + 1,
                            CustomWidth = true,
                            Width = Math.Clamp(
                                rows.Take(100).Select(row => row[i] as string ?? "").Append(heading).Max(text => text.Length) + 2,
                                13,
                                45
                            ),
                        }
                )
            )
        );
        writer.WriteStartElement(new Excel.SheetData());
        foreach (var (i, row) in rows.Prepend(columns).Index())
        {
            writer.WriteElement(new Excel.Row(row.Select(cell => CellOf(cell, i == 0))) { RowIndex = (uint)i + 1 });
        }

        writer.WriteEndElement();
        writer.WriteEndElement();
    }

    private static Excel.Cell CellOf(object? cell, bool isHeading) =>
        cell is string text
            ? new(new Excel.InlineString(new Excel.Text(Legal(text))))
            {
                DataType = Excel.CellValues.InlineString,
                StyleIndex = isHeading ? Bold : null,
            }
        : Table.NumberIn(cell) is { } number ? new(new Excel.CellValue(Numbers.Exact(number)))
        : new();

    private static string Legal(string text) =>
        string.Concat(text.EnumerateRunes().Select(rune => !rune.IsBmp || XmlConvert.IsXmlChar((char)rune.Value) ? rune.ToString() : " "));
}
