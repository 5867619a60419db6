using OxyPlot;
using OxyPlot.Axes;
using OxyPlot.Series;

namespace OcrsDsl.Reports;

/// <summary>The charts that have a named row for each bar, so that they line up with a table beside them.</summary>
internal static class RowPlots
{
    // In units of the distance from one row to the next.
    private const double HalfBar = 0.32;
    private const double HalfMark = 0.44;

    // In pixels.
    private const double MarkLine = 2;
    private const double LinkLine = 1;

    /// <summary>Bars from zero, the later traces drawn over the earlier.</summary>
    public static PlotModel Bars(IReadOnlyList<string> names, string measure, IReadOnlyList<Trace> traces) =>
        Plots.Plot(ChartAxes.Down(names), Amounts(measure, traces.SelectMany(trace => trace.Values)), traces.Select(FromZero));

    /// <summary>Bars from zero, each with a stroke at a value to judge it by.</summary>
    public static PlotModel MarkedBars(IReadOnlyList<string> names, string measure, Trace bars, Trace marks) =>
        Plots.Plot(ChartAxes.Down(names), Amounts(measure, bars.Values.Concat(marks.Values)), [FromZero(bars), Marks(marks)]);

    /// <summary>Bars from a low value to a high one, each with a stroke between them.</summary>
    public static PlotModel Ranges(IReadOnlyList<string> names, string measure, Trace lows, Trace highs, Trace marks)
    {
        var bars = lows.Values.Select((low, row) => Bar(row, low ?? 0, highs.Values[row] ?? 0));
        var amounts = ChartAxes.Around(AxisPosition.Bottom, measure, lows.Values.Concat(highs.Values));
        return Plots.Plot(ChartAxes.Down(names), amounts, [Plots.Boxes(lows.Colour, bars), Marks(marks)]);
    }

    /// <summary>Steps that each start where the one above ends, and in a last row their sum.</summary>
    public static PlotModel Waterfall(IReadOnlyList<string> names, string measure, IReadOnlyList<double> steps)
    {
        List<double> reached = [0];
        foreach (var step in steps)
        {
            reached.Add(reached[^1] + step);
        }

        var bars = steps.Select((_, row) => Bar(row, reached[row], reached[row + 1])).ToList();
        var links = reached.Skip(1).Select((x, row) => Stroke(x, row - HalfBar, row + 1 + HalfBar));
        Series[] series =
        [
            Plots.Boxes(Palette.Green, bars.Where(bar => bar.X1 > bar.X0)),
            Plots.Boxes(Palette.Vermilion, bars.Where(bar => bar.X1 < bar.X0)),
            Plots.Boxes(Palette.Blue, [Bar(steps.Count, 0, reached[^1])]),
            Strokes(Palette.Dark, LinkLine, links),
        ];
        return Plots.Plot(ChartAxes.Down(names), Amounts(measure, reached.Cast<double?>()), series);
    }

    private static LinearAxis Amounts(string measure, IEnumerable<double?> values) =>
        ChartAxes.Amounts(AxisPosition.Bottom, measure, values);

    private static RectangleBarItem Bar(int row, double from, double to) => new(from, row - HalfBar, to, row + HalfBar);

    private static Series FromZero(Trace trace) => Plots.Boxes(trace.Colour, trace.Values.Select((value, row) => Bar(row, 0, value ?? 0)));

    private static LineSeries Marks(Trace trace)
    {
        var strokes = trace.Values.Select((value, row) => value is { } x ? Stroke(x, row - HalfMark, row + HalfMark) : []);
        return Strokes(trace.Colour, MarkLine, strokes);
    }

    // The undefined point lifts the pen.
    private static DataPoint[] Stroke(double x, double top, double bottom) => [new(x, top), new(x, bottom), DataPoint.Undefined];

    private static LineSeries Strokes(OxyColor colour, double thickness, IEnumerable<DataPoint[]> strokes)
    {
        var line = new LineSeries { Color = colour, StrokeThickness = thickness };
        line.Points.AddRange(strokes.SelectMany(points => points));
        return line;
    }
}
