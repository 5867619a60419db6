using System.Globalization;
using OxyPlot;
using OxyPlot.Axes;
using OxyPlot.Series;

namespace OcrsDsl.Reports;

/// <summary>A named run of values, one for each period or category; null where there is none.</summary>
internal sealed record Trace(string Name, OxyColor Colour, IReadOnlyList<double?> Values, bool IsDashed = false)
{
    public IReadOnlyList<double?>? Margins { get; init; }

    public static IEnumerable<(string, OxyColor)> Key(IEnumerable<Trace> traces) => traces.Select(trace => (trace.Name, trace.Colour));
}

/// <summary>The few kinds of chart that the reports use.</summary>
internal static class Charts
{
    /// <summary>That of a table's row, so that bars line up with a table beside them.</summary>
    public const int BarHeight = 28;

    /// <summary>Okabe and Ito's colours, which readers with any common colour blindness can tell apart.</summary>
    public static readonly OxyColor[] Colours =
    [
        .. "#0072B2 #E69F00 #009E73 #CC79A7 #56B4E9 #D55E00 #332288 #999933".Split(' ').Select(OxyColor.Parse),
    ];

    public static readonly OxyColor Pale = OxyColor.Parse("#D3D9DF"),
        Dark = OxyColor.Parse("#59646F");

    public static PlotModel OverTime(string measure, IReadOnlyList<Trace> traces)
    {
        var periods = traces[0].Values.Count;
        var step = Enumerable.Range(0, 13).Select(i => Math.Pow(10, i / 3) * ((i % 3 * (i % 3)) + 1)).First(size => periods / size <= 8);
        var plot = Plot(
            new LinearAxis
            {
                Position = AxisPosition.Bottom,
                Title = "period",
                Minimum = 0.5,
                Maximum = periods + 0.5,
                MajorStep = step,
                MinorTickSize = 0,
            },
            Measure(AxisPosition.Left, measure, traces)
        );
        foreach (var trace in traces)
        {
            plot.Series.Add(Line(trace, first: 1, marked: periods == 1));
        }

        return plot;
    }

    public static PlotModel Lines(string axis, IReadOnlyList<string> categories, string measure, IReadOnlyList<Trace> traces)
    {
        var plot = Plot(Categories(AxisPosition.Bottom, axis, categories), Measure(AxisPosition.Left, measure, traces));

        // Each line is set a little to the side, or equal ones would hide each other.
        foreach (var (place, trace) in traces.Index())
        {
            plot.Series.Add(Line(trace, first: 0.7 * Offset(place, traces.Count), marked: true));
        }

        return plot;
    }

    /// <summary>Bars across, the later traces drawn over the earlier.</summary>
    public static PlotModel Bars(IReadOnlyList<string> categories, string measure, IReadOnlyList<Trace> traces)
    {
        var plot = Plot(Categories(AxisPosition.Left, null, categories), Measure(AxisPosition.Bottom, measure, traces));
        foreach (var trace in traces)
        {
            plot.Series.Add(
                Boxes(trace.Colour, trace.Values.Select((value, i) => new RectangleBarItem(0, i - 0.32, value ?? 0, i + 0.32)))
            );
        }

        return plot;
    }

    /// <summary>For each category a cluster of columns, each a stack of traces.</summary>
    public static PlotModel Stacks(string axis, IReadOnlyList<string> categories, string measure, IReadOnlyList<Trace[]> stacks)
    {
        var ends = stacks.SelectMany(stack =>
            new[] { stack[0], stack[0] with { Values = [.. categories.Select((_, i) => stack.Sum(layer => layer.Values[i]))] } }
        );
        var plot = Plot(Categories(AxisPosition.Bottom, axis, categories), Measure(AxisPosition.Left, measure, [.. ends]));
        var half = Math.Min(0.37 / stacks.Count, 0.25);
        foreach (var (place, stack) in stacks.Index())
        {
            // A loss hangs below the axis, and the costs then start from it.
            double Top(int layers, int i) =>
                stack.Take(layers).Sum(layer => layers > 1 ? Math.Max(0, layer.Values[i] ?? 0) : layer.Values[i] ?? 0);
            foreach (var (level, layer) in stack.Index())
            {
                plot.Series.Add(
                    Boxes(
                        layer.Colour,
                        categories.Select(
                            (_, i) =>
                                i + Offset(place, stacks.Count) is var x
                                    ? new RectangleBarItem(x - half, Math.Max(0, Top(level, i)), x + half, Top(level + 1, i))
                                    : null!
                        )
                    )
                );
            }
        }

        return plot;
    }

    /// <summary>For each category a cluster of points with error bars.</summary>
    public static PlotModel Points(string axis, IReadOnlyList<string> categories, string measure, IReadOnlyList<Trace> traces)
    {
        var ends = traces.SelectMany(trace =>
            Enumerable
                .Range(0, 2)
                .Select(side =>
                    trace with
                    {
                        Values = [.. trace.Values.Select((value, i) => value + (((2 * side) - 1) * (trace.Margins![i] ?? 0)))],
                    }
                )
        );
        var plot = Plot(Categories(AxisPosition.Bottom, axis, categories), Measure(AxisPosition.Left, measure, [.. ends]));
        foreach (var (place, trace) in traces.Index())
        {
            var series = new ScatterErrorSeries
            {
                MarkerType = MarkerType.Circle,
                MarkerSize = 3.5,
                MarkerFill = trace.Colour,
                ErrorBarColor = trace.Colour,
                ErrorBarStopWidth = 3,
                ErrorBarStrokeThickness = 1.5,
            };
            series.Points.AddRange(
                trace
                    .Values.Index()
                    .Where(point => point.Item is not null)
                    .Select(point => new ScatterErrorPoint(
                        point.Index + (0.8 * Offset(place, traces.Count)),
                        point.Item!.Value,
                        0,
                        trace.Margins![point.Index] ?? 0
                    ))
            );
            plot.Series.Add(series);
        }

        return plot;
    }

    private static double Offset(int place, int count) => 0.82 * (place - ((count - 1) / 2.0)) / count;

    private static LineSeries Line(Trace trace, double first, bool marked)
    {
        var line = new LineSeries
        {
            Color = trace.Colour,
            StrokeThickness = marked ? 1 : 1.8,
            LineStyle = trace.IsDashed ? LineStyle.Dash : LineStyle.Solid,
            MarkerType = marked ? MarkerType.Circle : MarkerType.None,
            MarkerFill = trace.Colour,
        };
        line.Points.AddRange(trace.Values.Select((value, i) => value is { } known ? new DataPoint(first + i, known) : DataPoint.Undefined));
        return line;
    }

    private static RectangleBarSeries Boxes(OxyColor colour, IEnumerable<RectangleBarItem> boxes)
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

    private static LinearAxis Categories(AxisPosition position, string? title, IReadOnlyList<string> names) =>
        new()
        {
            Position = position,
            Title = title is null ? null : Plain(title),
            Minimum = -0.5,
            Maximum = Math.Max(1, names.Count) - 0.5,
            MajorStep = position == AxisPosition.Left ? 1 : Math.Ceiling(Math.Max(1, names.Count) / 40.0),
            MinorStep = Math.Max(1, names.Count),
            TickStyle = TickStyle.None,
            StartPosition = position == AxisPosition.Left ? 1 : 0,
            EndPosition = position == AxisPosition.Left ? 0 : 1,
            Angle =
                position == AxisPosition.Bottom && names.Count * names.Select(name => Plain(name).Length + 2).DefaultIfEmpty().Max() > 130
                    ? -40
                    : 0,
            LabelFormatter = at => Plain(names.ElementAtOrDefault((int)Math.Round(at)) ?? ""),
        };

    // Every axis of amounts takes in zero, so that no difference looks larger than it is.
    private static LinearAxis Measure(AxisPosition position, string title, IReadOnlyList<Trace> traces)
    {
        var values = traces.SelectMany(trace => trace.Values).OfType<double>().Append(0).ToList();
        var room = 0.05 * (values.Max() - values.Min() is > 1e-9 and var span ? span : 20);
        return new()
        {
            Position = position,
            Title = title,
            AxisTitleDistance = position == AxisPosition.Left ? 12 : 4,
            Minimum = values.Min() < -1e-9 ? values.Min() - room : 0,
            Maximum = values.Max() + room,
            MajorGridlineStyle = LineStyle.Solid,
            MajorGridlineColor = OxyColor.Parse("#E4E8EC"),
            TickStyle = TickStyle.None,
            IntervalLength = position == AxisPosition.Left ? 45 : 80,
            LabelFormatter = value =>
                Math.Abs(value) >= 1e6
                    ? Invariant($"{value / 1e6:#,0.##}M")
                    : (Math.Abs(value) < 1e-9 ? 0 : value).ToString("#,0.####", CultureInfo.InvariantCulture),
        };
    }

    private static PlotModel Plot(LinearAxis first, LinearAxis second) =>
        new()
        {
            Axes = { first, second },
            Culture = CultureInfo.InvariantCulture,
            DefaultFont = "Arial, Helvetica, sans-serif",
            TextColor = OxyColor.Parse("#1F2933"),
            PlotAreaBorderColor = OxyColor.Parse("#9AA5B1"),
            PlotAreaBorderThickness = new(1, 0, 0, 1),
            Padding = new(14, 8, 14, 8),
        };

    // OxyPlot reads _{ and ^{ as subscripts and superscripts, unless a zero-width space parts them.
    private static string Plain(string label)
    {
        var runes = label
            .EnumerateRunes()
            .Select(rune =>
                System.Text.Rune.IsControl(rune) ? " "
                : rune.Value == '{' ? "\u200B{"
                : rune.ToString()
            )
            .ToList();
        return string.Concat(runes.Count > 34 ? runes.Take(32).Append("...") : runes);
    }
}
