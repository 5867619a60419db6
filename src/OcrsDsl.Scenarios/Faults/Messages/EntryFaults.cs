using static System.FormattableString;

namespace OcrsDsl.Scenarios;

/// <summary>Faults in putting values into a table, from a file or from YAML.</summary>
internal static class EntryFaults
{
    public static TableException TooManyValues(Place place) =>
        new(FaultKind.PastLimit, place, Invariant($"The table is past the limit of {Limits.TableValues:N0} values."));

    public static TableException TooManyFilledValues(Place place) =>
        new(
            FaultKind.PastLimit,
            place,
            Invariant($"With its missing periods filled in, the table is past the limit of {Limits.FilledTableValues:N0} values.")
        );

    public static string GivenTwice(string name, bool hasPeriods, int firstLine, int line)
    {
        var repeated = hasPeriods ? $"{name} in this period" : name;
        return Invariant($"{repeated} is on line {firstLine} and again on line {line}. ");
    }

    public static string KeepOneOrJoin(WantedTable wanted) => $"Keep one, or {HowToJoin(wanted)}.";

    public static string RowsDiffer(IReadOnlyList<string> headings, WantedTable wanted) =>
        $"The rows differ under {Wording.List(headings.Select(Wording.Quote))}. Choose rows with 'where', or {HowToJoin(wanted)}.";

    public static string RowsAreContainers(string heading, TableSource source) =>
        $"Each row is one container, numbered under {Wording.Quote(heading)}. Write {source.Example("count: rows")}, with no 'value'.";

    public static void PriceIsFarFromUsual(this FaultList faults, Place place, double price, double usual, string lane, int farRows)
    {
        var others = farRows > 1 ? Invariant($" It is one of {farRows} such rows there.") : "";
        faults.Add(
            FaultKind.Assumed,
            place,
            Invariant($"The price {Numbers.Exact(price)} is far from the usual {usual:G6} of {lane}, but counts towards its mean.{others} ")
                + "Check its decimal mark and its currency, or leave the row out with 'except'."
        );
    }

    public static string TypesDiffer(string heading, string first, string second, TableSource source) =>
        $"{Wording.Quote(heading)} tells the rows apart: {Wording.Quote(first)} and {Wording.Quote(second)}. "
        + $"Declare them under 'types', or keep one with {source.ExampleOfWhere(heading, first)}.";

    public static void PortsDisagree(this FaultList faults, Place place, string code, string key, int firstLine) =>
        faults.Add(
            FaultKind.Repeated,
            place,
            Invariant($"The port {code} has another '{key}' on line {firstLine}. Only stock adds up: make its rows agree.")
        );

    public static void NoRowInHorizon(this FaultList faults, WantedTable wanted) =>
        faults.Add(
            FaultKind.Assumed,
            wanted.Source.NamedAt,
            $"No date of '{wanted.KeyPath}' lies in the horizon, so it has no values. Check 'calendar.start', and that the export is fresh."
        );

    public static void RepeatedInYaml(this FaultList faults, Place place, string name, Place first) =>
        faults.Add(
            FaultKind.Repeated,
            place,
            Invariant($"{name} is on {first.SeenFrom(place)} and again on line {place.Line}. Keep one, or spell the names alike.")
        );

    public static void PeriodGivenTwice(this FaultList faults, Place place, string what, int period) =>
        faults.Add(FaultKind.Repeated, place, Invariant($"{Wording.Quote(what)} has a value for period {period} already. Keep one."));

    public static void NotOneValuePerPeriod(this FaultList faults, Sequence list, string what, int periods, bool suspectsDecimalCommas)
    {
        var given = Wording.Count(list.Items.Count, "value");
        var needed = Wording.Count(periods, "period");
        var advice = suspectsDecimalCommas ? DecimalCommas.Cause : "Give one for each, or a single number for all.";
        faults.Add(FaultKind.WrongLength, list.Place, $"{Wording.Quote(what)} has {given} for {needed}. {advice}");
    }

    public static void SeriesEndsEarly(this FaultList faults, Place namedAt, int lastPeriod, int periods) =>
        faults.Add(
            FaultKind.Assumed,
            namedAt,
            Invariant($"The series ends at period {lastPeriod}, so there is no demand from then to period {periods}. ")
                + "Add a 0 for the last period to confirm."
        );

    private static string HowToJoin(WantedTable wanted) =>
        wanted.Measure switch
        {
            TableMeasure.Time => $"take the longest with {wanted.Source.Example("repeats: max")}, or the shortest with 'min'",
            TableMeasure.Money => $"take their mean with {wanted.Source.Example("repeats: mean")}, or by containers with 'weight'; "
                + "if they are parts of one amount, write 'repeats: sum'",
            _ => $"add them up with {wanted.Source.Example("repeats: sum")}",
        };
}
