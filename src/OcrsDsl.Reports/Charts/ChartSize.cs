namespace OcrsDsl.Reports;

/// <summary>The sizes of charts, in pixels. They are made to fill the width of the page in the style sheet.</summary>
internal sealed record ChartSize(int Width, int Height)
{
    public const int PageWidth = 1080;
    public const int HalfWidth = 525;
    public const int ThirdWidth = 345;

    // That of a table's row, so that bars line up with a table beside them.
    private const int BarHeight = 28;
    private const int HeightOfAxis = 56;

    private const int WidthWithoutCases = 420;
    private const int CaseWidth = 110;

    public static ChartSize OfBars(int bars, int width) => new(width, HeightOfAxis + (BarHeight * bars));

    public static ChartSize OfCases(Cases cases, int height) =>
        new(Math.Min(PageWidth, WidthWithoutCases + (CaseWidth * cases.Names.Count)), height);
}
