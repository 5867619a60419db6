using System.Globalization;
using OcrsDsl.Planning;
using static System.FormattableString;

namespace OcrsDsl.Reports;

/// <summary>What one more container of a type is worth, by port and date, shaded from the least to the most.</summary>
/// <param name="Title">The type, or nothing.</param>
/// <param name="Extremes">Where it is worth most and least now.</param>
/// <param name="Shown">Which ports and periods are shown, or nothing if all are.</param>
/// <param name="Headings">A heading for the ports, and then the periods.</param>
/// <param name="Rows">The ports, where it is worth most first, and then the port with the most and the least in each period.</param>
internal sealed record WorthGrid(string Title, string Extremes, string Shown, IReadOnlyList<string> Headings, IReadOnlyList<GridRow> Rows)
{
    // What fits across a page, and down one.
    private const int MostPeriods = 13;
    private const int MostPorts = 16;
    private const int LongestCode = 8;

    // The opacity of the darkest shade, over which the ink is still easy to read.
    private const double Darkest = 0.55;

    // Less money than this is rounding noise.
    private const double NoWorth = 1e-6;

    public static List<WorthGrid> AllOf(WorthResult worth, Units units) =>
        [.. worth.ByPeriod.GroupBy(port => port.Type).Select(type => Of(type.Key, [.. type], units))];

    private static WorthGrid Of(string? type, List<PortWorth> all, Units units)
    {
        var step = (int)Math.Ceiling((double)units.Timeline.Periods / MostPeriods);
        var periods = units.Timeline.Numbers.Where(period => (period - 1) % step == 0).ToList();
        var ranked = all.OrderByDescending(port => port.ByPeriod.Sum()).ToList();
        var ports = ranked.Count <= MostPorts ? ranked : [.. ranked.Take(MostPorts / 2), .. ranked.TakeLast(MostPorts / 2)];

        var lowest = all.Min(port => port.ByPeriod.Min());
        var span = all.Max(port => port.ByPeriod.Max()) - lowest;
        GridCell CellOf(double worth) => new(Show.Sum(worth), span > NoWorth ? Darkest * (worth - lowest) / span : 0);
        GridRow RowOf(PortWorth port) => new(Show.Port(port.Port), periods.ConvertAll(period => CellOf(port.ByPeriod[period - 1])));
        GridRow Extreme(string name, int sign) =>
            new(name, periods.ConvertAll(period => new GridCell(CodeOfExtreme(all, period, sign), 0)));

        var whichPorts = ports.Count < all.Count ? Invariant($"Of {all.Count} ports, those where it is worth most and least.") : null;
        var whichPeriods = step > 1 ? Invariant($"One period in {step} is shown.") : null;
        return new(
            type ?? "",
            ExtremesNow(all, units),
            Show.Spaced(whichPorts, whichPeriods),
            [units.TimeHeading, .. periods.Select(units.Short)],
            [.. ports.Select(RowOf), Extreme("most at", 1), Extreme("least at", -1)]
        );
    }

    private static bool IsLevel(List<PortWorth> ports, int period) =>
        ports.Max(port => port.ByPeriod[period - 1]) - ports.Min(port => port.ByPeriod[period - 1]) < NoWorth;

    private static string CodeOfExtreme(List<PortWorth> ports, int period, int sign) =>
        IsLevel(ports, period)
            ? Show.Missing
            : Show.Shortened(ports.MaxBy(port => sign * port.ByPeriod[period - 1])!.Port.Code, LongestCode);

    private static string ExtremesNow(List<PortWorth> ports, Units units)
    {
        var most = ports.MaxBy(port => port.ByPeriod[0])!;
        var least = ports.MinBy(port => port.ByPeriod[0])!;
        string At(PortWorth port) => $"{Show.Port(port.Port)}, {units.Money(port.ByPeriod[0])}";
        return IsLevel(ports, period: 1)
            ? $"Now it is worth {units.Money(most.ByPeriod[0])} at every port."
            : $"Now it is worth most at {At(most)}, and least at {At(least)}.";
    }
}

internal sealed record GridRow(string Name, IReadOnlyList<GridCell> Cells);

/// <summary>A figure on a shade, whose opacity runs from 0 to 1.</summary>
internal sealed record GridCell(string Text, double Opacity)
{
    public string Shade => Opacity.ToString("0.##", CultureInfo.InvariantCulture);
}
