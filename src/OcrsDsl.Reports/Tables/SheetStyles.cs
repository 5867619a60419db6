using Excel = DocumentFormat.OpenXml.Spreadsheet;

namespace OcrsDsl.Reports;

/// <summary>The workbook's styles. A cell names its style, and a style its font, by position in these lists.</summary>
internal static class SheetStyles
{
    public const uint Heading = 1;

    private const uint BoldFont = 1;

    public static Excel.Stylesheet Create()
    {
        var fonts = new Excel.Fonts(new Excel.Font(), new Excel.Font(new Excel.Bold()));

        // Excel reserves the first two fills for these patterns.
        var fills = new Excel.Fills(Fill(Excel.PatternValues.None), Fill(Excel.PatternValues.Gray125));
        var borders = new Excel.Borders(new Excel.Border());
        var formats = new Excel.CellFormats(new Excel.CellFormat(), new Excel.CellFormat { FontId = BoldFont, ApplyFont = true });
        return new(fonts, fills, borders, formats);
    }

    private static Excel.Fill Fill(Excel.PatternValues pattern) => new(new Excel.PatternFill { PatternType = pattern });
}
