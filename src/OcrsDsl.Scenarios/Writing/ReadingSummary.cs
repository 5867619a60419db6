using static System.FormattableString;

namespace OcrsDsl.Scenarios;

/// <summary>What was understood of a scenario, in a few lines that show a misreading: dates, rows and totals.</summary>
internal static class ReadingSummary
{
    private const string Indent = "  ";

    // Smaller totals keep a decimal.
    private const double WholeContainers = 100;

    public static string Of(ScenarioFile file)
    {
        var scenario = file.Require();
        string[] lines = [.. Time(scenario), .. Files(file.Origins), .. Adjustments(file.Origins), .. Totals(scenario)];
        return string.Concat(lines.Select(line => Indent + Wording.OnOneLine(line) + "\n"));
    }

    private static IEnumerable<string> Time(Scenario scenario)
    {
        if (scenario.Calendar is { } calendar)
        {
            var span = Span(calendar.Start, calendar.LastDayOf(scenario.Periods));
            yield return $"horizon: {span}, in periods of {Wording.Count(calendar.Days, "day")}";
        }

        if (scenario.Seasons.Count > 0)
        {
            var seasons = scenario.Seasons.Select(season => $"{season.Name} from {StartOf(season.FirstPeriod, scenario.Calendar)}");
            yield return "seasons: " + string.Join(", ", seasons);
        }
    }

    private static string StartOf(int period, CalendarData? calendar) =>
        calendar is null ? Invariant($"period {period}") : DateText.Iso(calendar.FirstDayOf(period));

    private static IEnumerable<string> Files(Origins origins)
    {
        var tables = origins.OfEachType.SelectMany(type => type.Tables.Values).Select(table => table.Contents).OfType<TableContents>();
        var portLists = origins.PortLists.SelectMany(tally => Rows(tally, pastPeriods: null));
        return portLists.Concat(tables.Distinct().SelectMany(contents => Rows(contents.Tally, contents.PastPeriods)));
    }

    private static IEnumerable<string> Rows(RowTally tally, int? pastPeriods)
    {
        var sheet = tally.Sheet is null ? "" : $", sheet {Wording.Quote(tally.Sheet)}";
        var rows = tally.Read == 1 ? "row" : "rows";
        yield return $"{tally.KeyPath}: {tally.Path}{sheet}: {Count(tally.Read)} {rows} read, {Count(tally.Kept)} kept";

        if (tally.Columns.Count > 0)
        {
            yield return $"{Indent}read as: {string.Join(", ", tally.Columns)}";
        }

        if (tally.Passed.Count > 0)
        {
            var reasons = tally.Passed.Select(pair => $"{Count(pair.Value)} {RowTally.Describe(pair.Key)}");
            yield return $"{Indent}passed over: {string.Join(", ", reasons)}";
        }

        foreach (var status in tally.Statuses.Where(status => status.Counts.Any()))
        {
            yield return $"{Indent}kept under {Wording.Quote(status.Heading)}: {RowTally.Describe(status.Counts)}";
        }

        var dates = tally is { FirstDate: { } first, LastDate: { } last } ? Span(first, last) : null;
        var periods = pastPeriods is { } count ? Wording.Count(count, "past period") : null;
        if ((dates ?? periods) is not null)
        {
            yield return $"{Indent}covers: {string.Join(", ", new[] { dates, periods }.OfType<string>())}";
        }
    }

    private static IEnumerable<string> Adjustments(Origins origins)
    {
        var entries = origins.OfEachType.SelectMany(type => type.Adjuster!.All.Select((adjustment, position) => (adjustment, position)));
        foreach (var ofEachType in entries.GroupBy(entry => entry.position, entry => entry.adjustment))
        {
            var adjustment = ofEachType.First();
            var changed = Wording.Count(ofEachType.Sum(each => each.Changed), "value");
            var outcome = ofEachType.Any(each => each.IsDropped) ? "dropped, as it has passed" : $"{changed} of '{adjustment.Key}' changed";
            yield return $"adjust: {OriginComments.At(adjustment.Place)}: {outcome}";
        }
    }

    private static IEnumerable<string> Totals(Scenario scenario) =>
        scenario.Types.Count == 0 ? Totals("containers", scenario) : scenario.Types.SelectMany(type => Totals(type.Name, type.Scenario));

    private static IEnumerable<string> Totals(string name, Scenario scenario) =>
        [Fleet(name, scenario), .. new LimitSummary(scenario).Lines().Select(line => Indent + line)];

    private static string Fleet(string name, Scenario scenario)
    {
        var stock = Containers(scenario.Ports.Sum(port => port.Stock));
        var inTransit = Containers(scenario.InTransit.Sum(arrival => arrival.Containers));
        var demands = scenario.Lanes.Select(lane => scenario.HasSeries ? lane.Series?.Average() ?? 0 : lane.Mean).ToList();
        var lanes = Wording.Count(demands.Count(demand => demand > 0), "lane");
        return $"{name}: {stock} in stock, {inTransit} in transit, demand for {Containers(demands.Sum())} a period on {lanes}";
    }

    public static string Containers(double count) => Numbers.Rounded(count, count >= WholeContainers || count == Math.Floor(count) ? 0 : 1);

    private static string Count(int count) => Numbers.Rounded(count, 0);

    private static string Span(DateTime first, DateTime last) => $"{DateText.Iso(first)} to {DateText.Iso(last)}";
}
