using System.Globalization;
using DocumentFormat.OpenXml;
using DocumentFormat.OpenXml.Packaging;
using DocumentFormat.OpenXml.Spreadsheet;

namespace OcrsDsl.Tests;

/// <summary>A sheet for a test, as lines of cells between bars.</summary>
/// <remarks>
/// A number is stored as one unless it starts with an apostrophe; after @ it is formatted as a date, and after € as euros.
/// #N/A is an error, =1+1 a formula with no saved result, and =1+1=2 one with its result.
/// </remarks>
internal sealed record SampleSheet(string Name, string Cells, bool Hidden = false, string Merged = null);

/// <summary>Writes workbooks with another library than the one that reads them.</summary>
internal static class SampleWorkbook
{
    public static byte[] Of(string cells) => Of(new SampleSheet("Sheet1", cells));

    public static byte[] Of(params SampleSheet[] sheets)
    {
        using var bytes = new MemoryStream();
        using (var document = SpreadsheetDocument.Create(bytes, SpreadsheetDocumentType.Workbook))
        {
            var book = document.AddWorkbookPart();
            book.Workbook = new(new Sheets());
            book.AddNewPart<WorkbookStylesPart>("styles").Stylesheet = DateAndEuroStyles();
            foreach (var (number, sheet) in sheets.Index())
            {
                var part = book.AddNewPart<WorksheetPart>($"rId{number + 1}");
                part.Worksheet = new(new SheetData(sheet.Cells.Split('\n').Select(RowOf)));
                if (sheet.Merged is not null)
                {
                    part.Worksheet.Append(new MergeCells(new MergeCell { Reference = sheet.Merged }));
                }

                book.Workbook.Sheets.Append(
                    new Sheet
                    {
                        Name = sheet.Name,
                        Id = book.GetIdOfPart(part),
                        SheetId = (uint)number + 1,
                        State = sheet.Hidden ? SheetStateValues.Hidden : SheetStateValues.Visible,
                    }
                );
            }
        }

        return bytes.ToArray();
    }

    private static Stylesheet DateAndEuroStyles() =>
        new(
            new NumberingFormats(new NumberingFormat { NumberFormatId = 164, FormatCode = "#,##0 [$€-407]" }),
            new CellFormats(new CellFormat(), new CellFormat { NumberFormatId = 22 }, new CellFormat { NumberFormatId = 164 })
        );

    private static OpenXmlElement RowOf(string line, int row) =>
        new DocumentFormat.OpenXml.Spreadsheet.Row(
            line.Split('|').Select((text, column) => CellOf(text, $"{(char)('A' + column)}{row + 1}")).Where(cell => cell is not null)
        )
        {
            RowIndex = (uint)row + 1,
        };

    private static DocumentFormat.OpenXml.Spreadsheet.Cell CellOf(string text, string reference) =>
        text switch
        {
            "" => null,
            ['#', ..] => new()
            {
                CellReference = reference,
                DataType = CellValues.Error,
                CellValue = new(text),
            },
            ['=', .. var formula] => new()
            {
                CellReference = reference,
                CellFormula = new(formula.Split('=')[0]),
                CellValue = formula.Split('=') is [_, var result] ? new(result) : null,
            },
            ['@' or '€', .. var number] => new()
            {
                CellReference = reference,
                CellValue = new(number),
                StyleIndex = text[0] == '@' ? 1u : 2u,
            },
            _ when double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out _) => new()
            {
                CellReference = reference,
                CellValue = new(text),
            },
            _ => new()
            {
                CellReference = reference,
                DataType = CellValues.InlineString,
                InlineString = new(new Text(text.TrimStart('\''))),
            },
        };
}
