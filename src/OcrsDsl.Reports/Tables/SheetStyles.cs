using Excel = DocumentFormat.OpenXml.Spreadsheet;

namespace OcrsDsl.Reports;

/// <summary>Defines each <see cref="CellStyle"/>. A style names its font and fill by position in these lists.</summary>
internal static class SheetStyles
{
    private const uint BoldFont = 1;
    private const uint HeadingFill = 2;
    private const string HeadingColour = "FFE4E8EC";
    private const string FontName = "Calibri";
    private const double FontPoints = 11;

    // Excel keeps the lower ids for its own number formats.
    private const uint FirstOwnFormat = 164;

    private static readonly OrderedDictionary<CellStyle, string> NumberFormats = new()
    {
        [CellStyle.Number] = "#,##0.00",
        [CellStyle.SmallNumber] = "0.00####",
        [CellStyle.Share] = "0.000%",
        [CellStyle.Date] = "yyyy-mm-dd",
    };

    public static Excel.Stylesheet Create()
    {
        var numberFormats = new Excel.NumberingFormats(
            NumberFormats.Select(format => new Excel.NumberingFormat { NumberFormatId = IdOf(format.Key), FormatCode = format.Value })
        );
        var fonts = new Excel.Fonts(Font(isBold: false), Font(isBold: true));

        // Excel reserves the first two fills for these patterns.
        var fills = new Excel.Fills(Fill(Excel.PatternValues.None), Fill(Excel.PatternValues.Gray125), Fill(HeadingColour));
        var borders = new Excel.Borders(new Excel.Border());
        var baseFormats = new Excel.CellStyleFormats(new Excel.CellFormat());
        var formats = new Excel.CellFormats(Enum.GetValues<CellStyle>().Select(FormatOf));
        var normal = new Excel.CellStyle
        {
            Name = "Normal",
            FormatId = 0,
            BuiltinId = 0,
        };
        return new(numberFormats, fonts, fills, borders, baseFormats, formats, new Excel.CellStyles(normal));
    }

    private static uint IdOf(CellStyle style) => FirstOwnFormat + (uint)NumberFormats.IndexOf(style);

    private static Excel.CellFormat FormatOf(CellStyle style) =>
        style switch
        {
            CellStyle.Plain => new(),
            CellStyle.Heading => new()
            {
                FontId = BoldFont,
                FillId = HeadingFill,
                ApplyFont = true,
                ApplyFill = true,
            },
            CellStyle.WrappedText => new(new Excel.Alignment { WrapText = true }) { ApplyAlignment = true },
            _ => new() { NumberFormatId = IdOf(style), ApplyNumberFormat = true },
        };

    private static Excel.Font Font(bool isBold) =>
        new()
        {
            Bold = isBold ? new() : null,
            FontSize = new() { Val = FontPoints },
            FontName = new() { Val = FontName },
        };

    private static Excel.Fill Fill(Excel.PatternValues pattern) => new(new Excel.PatternFill { PatternType = pattern });

    private static Excel.Fill Fill(string colour) =>
        new(new Excel.PatternFill(new Excel.ForegroundColor { Rgb = colour }) { PatternType = Excel.PatternValues.Solid });
}
