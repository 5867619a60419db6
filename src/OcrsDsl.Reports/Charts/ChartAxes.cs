using System.Globalization;
using System.Text;
using OxyPlot;
using OxyPlot.Axes;
using static System.FormattableString;

namespace OcrsDsl.Reports;

/// <summary>The axes of the charts. Categories and periods stand one unit apart.</summary>
internal static class ChartAxes
{
    private const double HalfUnit = 0.5;
    private const int MostPeriodLabels = 8;
    private const double MostDateLabels = 4;
    private const double MostCaseLabels = 40;

    // Labels are tilted when, with the space between them, they take more characters than fit across a chart.
    private const int CharactersAcross = 130;
    private const int CharactersBetween = 2;
    private const int TiltDegrees = -40;

    private const int LongestLabel = 34;
    private const int KeptOfLongLabel = 32;

    // The share of the values' span that is left free beyond them.
    private const double Headroom = 0.05;

    // Where all values are zero, this span makes the axis end at 1.
    private const double SpanOfNothing = 20;
    private const double Noise = 1e-9;
    private const double Million = 1e6;

    // Over a narrower span, neighbouring labels would be the same to two decimals of a million.
    private const double LeastSpanInMillions = 2e5;

    private static readonly Spacing Upright = new(ToTitle: 12, BetweenLabels: 45);
    private static readonly Spacing Level = new(ToTitle: 4, BetweenLabels: 80);
    private static readonly int[] RoundSteps = [1, 2, 5];

    /// <summary>Where period 1 stands. Labels fall on round places, and the first date should have one.</summary>
    public static int FirstPlace(Units units) => units.Timeline.IsDated ? 0 : 1;

    public static LinearAxis Periods(Units units)
    {
        var first = FirstPlace(units);
        var periods = units.Timeline.Periods;
        return new()
        {
            Position = AxisPosition.Bottom,
            Title = units.Timeline.IsDated ? null : units.TimeHeading,
            Minimum = first - HalfUnit,
            Maximum = first + periods - HalfUnit,
            MajorStep = units.Timeline.IsDated ? Math.Ceiling(periods / MostDateLabels) : PeriodsBetweenLabels(periods),
            MinorTickSize = 0,
            LabelFormatter = place => units.Short((int)Math.Round(place) - first + 1),
        };
    }

    public static LinearAxis Across(Cases cases)
    {
        var names = cases.Names;
        var widest = names.Select(name => Plain(name).Length + CharactersBetween).DefaultIfEmpty().Max();
        var axis = Categories(AxisPosition.Bottom, names);
        axis.Title = Plain(cases.Title);
        axis.MajorStep = Math.Ceiling(Math.Max(1, names.Count) / MostCaseLabels);
        axis.Angle = names.Count * widest > CharactersAcross ? TiltDegrees : 0;
        return axis;
    }

    /// <summary>Names down the left side, the first at the top.</summary>
    public static LinearAxis Down(IReadOnlyList<string> names)
    {
        var axis = Categories(AxisPosition.Left, names);
        axis.MajorStep = 1;
        axis.StartPosition = 1;
        axis.EndPosition = 0;
        return axis;
    }

    /// <summary>An axis of amounts. It always takes in zero, so that no difference looks larger than it is.</summary>
    public static LinearAxis Amounts(AxisPosition position, string title, IEnumerable<double?> amounts) =>
        Around(position, title, amounts.Append(0));

    /// <summary>An axis that just takes in some amounts, for marks that do not start from zero.</summary>
    public static LinearAxis Around(AxisPosition position, string title, IEnumerable<double?> amounts)
    {
        var lowest = amounts.Min() ?? 0;
        var highest = amounts.Max() ?? 0;
        var span = highest - lowest;
        var size = Math.Max(Math.Abs(lowest), Math.Abs(highest));
        var room = Headroom * (span > Noise * Math.Max(1, size) ? span : Math.Max(size, SpanOfNothing));
        var spacing = position == AxisPosition.Left ? Upright : Level;
        return new()
        {
            Position = position,
            Title = Plain(title),
            AxisTitleDistance = spacing.ToTitle,
            Minimum = Math.Abs(lowest) > Noise ? lowest - room : 0,
            Maximum = highest + room,
            MajorGridlineStyle = LineStyle.Solid,
            MajorGridlineColor = Palette.Gridline,
            TickStyle = TickStyle.None,
            IntervalLength = spacing.BetweenLabels,
            LabelFormatter = amount => AmountLabel(amount, inMillions: span >= LeastSpanInMillions),
        };
    }

    /// <summary>A name as a label: on one line, and not too long.</summary>
    public static string Plain(string label)
    {
        var characters = label.EnumerateRunes().Select(Plain).ToList();
        return string.Concat(characters.Count > LongestLabel ? characters.Take(KeptOfLongLabel).Append("...") : characters);
    }

    private static LinearAxis Categories(AxisPosition position, IReadOnlyList<string> names)
    {
        var places = Math.Max(1, names.Count);
        return new()
        {
            Position = position,
            Minimum = -HalfUnit,
            Maximum = places - HalfUnit,
            MinorStep = places,
            TickStyle = TickStyle.None,
            LabelFormatter = at => Plain(names.ElementAtOrDefault((int)Math.Round(at)) ?? ""),
        };
    }

    // The least of 1, 2, 5, 10, 20, 50 and so on that leaves few enough labels.
    private static double PeriodsBetweenLabels(int periods)
    {
        for (var scale = 1.0; ; scale *= 10)
        {
            foreach (var step in RoundSteps)
            {
                if (periods <= MostPeriodLabels * step * scale)
                {
                    return step * scale;
                }
            }
        }
    }

    private static string AmountLabel(double amount, bool inMillions)
    {
        if (inMillions && Math.Abs(amount) >= Million)
        {
            return Invariant($"{amount / Million:#,0.##}M");
        }

        var withoutNoise = Math.Abs(amount) < Noise ? 0 : amount;
        return withoutNoise.ToString("#,0.####", CultureInfo.InvariantCulture);
    }

    // OxyPlot reads _{ and ^{ as subscripts and superscripts, unless a zero-width space parts them.
    private static string Plain(Rune character) =>
        character switch
        {
            { Value: '{' } => "\u200B{",
            _ when Rune.IsControl(character) => " ",
            _ => character.ToString(),
        };

    // In pixels.
    private sealed record Spacing(double ToTitle, double BetweenLabels);
}
