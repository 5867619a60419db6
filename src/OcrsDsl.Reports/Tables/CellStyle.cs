namespace OcrsDsl.Reports;

/// <summary>The workbook's styles. A cell names its style by position in this list.</summary>
internal enum CellStyle
{
    Plain,
    Heading,
    Number,
    SmallNumber,
    Share,
    Date,
    WrappedText,
}
