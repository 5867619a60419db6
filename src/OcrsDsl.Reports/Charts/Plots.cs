using System.Globalization;
using OxyPlot;
using OxyPlot.Axes;
using OxyPlot.Series;

namespace OcrsDsl.Reports;

/// <summary>The charts that run along periods or cases, and what all charts share.</summary>
internal static class Plots
{
    // In units of the distance from one category to the next.
    private const double Cluster = 0.82;
    private const double HalfOfAllColumns = 0.37;
    private const double HalfOfWidestColumn = 0.25;

    // The share of a cluster's width that lines and points spread over.
    private const double LineSpread = 0.7;
    private const double PointSpread = 0.8;

    // In pixels.
    private const double PlainLine = 1.8;
    private const double MarkedLine = 1;
    private const double PointRadius = 3.5;
    private const double ErrorBarEnd = 3;
    private const double ErrorBarLine = 1.5;
    private const double SidePadding = 14;
    private const double EndPadding = 8;

    public static PlotModel OverTime(Units units, string measure, IReadOnlyList<Trace> traces)
    {
        var lines = traces.Select(trace => Line(trace, ChartAxes.FirstPlace(units), isMarked: units.Timeline.Periods == 1));
        return Plot(ChartAxes.Periods(units), ChartAxes.Amounts(AxisPosition.Left, measure, ValuesOf(traces)), lines);
    }

    /// <summary>A line over the cases for each trace, set a little to the side so that equal ones do not hide each other.</summary>
    public static PlotModel Lines(Cases cases, string measure, IReadOnlyList<Trace> traces)
    {
        var lines = traces.Select((trace, place) => Line(trace, firstX: LineSpread * Offset(place, traces.Count), isMarked: true));
        return Plot(ChartAxes.Across(cases), ChartAxes.Amounts(AxisPosition.Left, measure, ValuesOf(traces)), lines);
    }

    /// <summary>For each case a cluster of columns, each a stack of traces.</summary>
    public static PlotModel Stacks(Cases cases, string measure, IReadOnlyList<IReadOnlyList<Trace>> stacks)
    {
        var bases = stacks.SelectMany(stack => stack[0].Values);
        var totals = stacks.SelectMany(stack => cases.Names.Select((_, i) => stack.Sum(layer => layer.Values[i])));
        var halfWidth = Math.Min(HalfOfAllColumns / stacks.Count, HalfOfWidestColumn);
        var layers = stacks.SelectMany((stack, place) => Layers(stack, Offset(place, stacks.Count), halfWidth));
        return Plot(ChartAxes.Across(cases), ChartAxes.Amounts(AxisPosition.Left, measure, bases.Concat(totals)), layers);
    }

    /// <summary>For each case a cluster of points with error bars.</summary>
    public static PlotModel Points(Cases cases, string measure, IReadOnlyList<Trace> traces)
    {
        var lows = traces.SelectMany(trace => trace.Values.Select((value, i) => value - trace.MarginAt(i)));
        var highs = traces.SelectMany(trace => trace.Values.Select((value, i) => value + trace.MarginAt(i)));
        var points = traces.Select((trace, place) => PointsWithErrors(trace, PointSpread * Offset(place, traces.Count)));
        return Plot(ChartAxes.Across(cases), ChartAxes.Amounts(AxisPosition.Left, measure, lows.Concat(highs)), points);
    }

    public static RectangleBarSeries Boxes(OxyColor colour, IEnumerable<RectangleBarItem> boxes)
    {
        var series = new RectangleBarSeries
        {
            FillColor = colour,
            StrokeThickness = 0,
            LabelFormatString = null,
        };
        foreach (var box in boxes.Where(box => box.X0 != box.X1 && box.Y0 != box.Y1))
        {
            series.Items.Add(box);
        }

        return series;
    }

    public static PlotModel Plot(LinearAxis places, LinearAxis amounts, IEnumerable<Series> allSeries)
    {
        var plot = new PlotModel
        {
            Axes = { places, amounts },
            Culture = CultureInfo.InvariantCulture,
            DefaultFont = "Arial, Helvetica, sans-serif",
            TextColor = Palette.Ink,
            PlotAreaBorderColor = Palette.Grey,
            PlotAreaBorderThickness = new(left: 1, top: 0, right: 0, bottom: 1),
            Padding = new(SidePadding, EndPadding, SidePadding, EndPadding),
        };
        foreach (var series in allSeries)
        {
            plot.Series.Add(series);
        }

        return plot;
    }

    private static IEnumerable<double?> ValuesOf(IEnumerable<Trace> traces) => traces.SelectMany(trace => trace.Values);

    // How far one of a cluster stands from the cluster's middle.
    private static double Offset(int place, int count) => Cluster * (place - ((count - 1) / 2.0)) / count;

    private static IEnumerable<RectangleBarSeries> Layers(IReadOnlyList<Trace> stack, double offset, double halfWidth)
    {
        // Only the first layer may hang below the axis, as a loss does. The others then start from the axis.
        RectangleBarItem Box(int level, int i)
        {
            var value = stack[level].Values[i] ?? 0;
            var bottom = stack.Take(level).Sum(below => Math.Max(0, below.Values[i] ?? 0));
            var top = level == 0 ? value : bottom + Math.Max(0, value);
            var x = i + offset;
            return new(x - halfWidth, bottom, x + halfWidth, top);
        }

        return stack.Select((layer, level) => Boxes(layer.Colour, layer.Values.Select((_, i) => Box(level, i))));
    }

    private static ScatterErrorSeries PointsWithErrors(Trace trace, double offset)
    {
        var series = new ScatterErrorSeries
        {
            MarkerType = MarkerType.Circle,
            MarkerSize = PointRadius,
            MarkerFill = trace.Colour,
            ErrorBarColor = trace.Colour,
            ErrorBarStopWidth = ErrorBarEnd,
            ErrorBarStrokeThickness = ErrorBarLine,
        };
        foreach (var (i, value) in trace.Values.Index())
        {
            if (value is { } known)
            {
                series.Points.Add(new ScatterErrorPoint(i + offset, known, errorX: 0, errorY: trace.MarginAt(i)));
            }
        }

        return series;
    }

    private static LineSeries Line(Trace trace, double firstX, bool isMarked)
    {
        var line = new LineSeries
        {
            Color = trace.Colour,
            StrokeThickness = isMarked ? MarkedLine : PlainLine,
            LineStyle = trace.IsDashed ? LineStyle.Dash : LineStyle.Solid,
            MarkerType = isMarked ? MarkerType.Circle : MarkerType.None,
            MarkerFill = trace.Colour,
        };
        line.Points.AddRange(trace.Values.Select((value, i) => value is { } y ? new DataPoint(firstX + i, y) : DataPoint.Undefined));
        return line;
    }
}
