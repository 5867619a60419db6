using OxyPlot;

namespace OcrsDsl.Reports;

/// <summary>
/// Sizes labels for a chart's layout, the same on every machine. It errs on the wide side, since the reader's browser
/// picks the font, and OxyPlot's own sizes cut capitals and other scripts off. It draws nothing.
/// </summary>
internal sealed class TextSizes : ClippingRenderContext
{
    // In ems.
    private const double LineHeight = 1.25;

    public static double Width(string text, double fontSize) => fontSize * text.EnumerateRunes().Sum(rune => WidthOf(rune.Value));

    public override OxySize MeasureText(string text, string fontFamily, double fontSize, double fontWeight) =>
        new(Width(text ?? "", fontSize), LineHeight * fontSize);

    public override void DrawLine(
        IList<ScreenPoint> points,
        OxyColor stroke,
        double thickness,
        EdgeRenderingMode edgeRenderingMode,
        double[] dashArray,
        LineJoin lineJoin
    ) { }

    public override void DrawPolygon(
        IList<ScreenPoint> points,
        OxyColor fill,
        OxyColor stroke,
        double thickness,
        EdgeRenderingMode edgeRenderingMode,
        double[] dashArray,
        LineJoin lineJoin
    ) { }

    public override void DrawText(
        ScreenPoint p,
        string text,
        OxyColor fill,
        string fontFamily,
        double fontSize,
        double fontWeight,
        double rotate,
        HorizontalAlignment halign,
        VerticalAlignment valign,
        OxySize? maxSize
    ) { }

    protected override void ResetClip() { }

    protected override void SetClip(OxyRect clippingRectangle) { }

    // In ems.
    private static double WidthOf(int character) =>
        character switch
        {
            ' ' or ',' or '.' or 'i' or 'j' or 'l' or '(' or ')' => 0.34,
            'M' or 'W' or 'm' or 'w' or '@' or > 0x2000 => 1,
            (>= 'A' and <= 'Z') or > 0x7F => 0.74,
            _ => 0.58,
        };
}
