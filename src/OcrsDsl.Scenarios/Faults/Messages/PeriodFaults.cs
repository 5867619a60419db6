using static System.FormattableString;

namespace OcrsDsl.Scenarios;

/// <summary>Faults in reading a table's periods, dates and seasons.</summary>
internal static class PeriodFaults
{
    public const string CalendarExample = "'calendar: { start: 2027-01-04, days: 7 }'";

    public static void PeriodOutsideHorizon(this FaultList faults, Place place, string label, int periods, bool needsCalendar)
    {
        var advice = needsCalendar ? $" To use dates, add a calendar such as {CalendarExample}." : "";
        faults.Add(
            FaultKind.OutOfRange,
            place,
            Invariant($"The period is {Wording.Quote(label)}, but must be a whole number from 1 to {periods}.{advice}")
        );
    }

    public static void PeriodNotGiven(this FaultList faults, WrittenPeriod period) =>
        faults.Add(
            FaultKind.OutOfRange,
            period.Place,
            $"A period is needed here, but the cell is {Quoted(period)}. Give the row one, or leave it out with 'where'."
        );

    public static void NotADate(this FaultList faults, WrittenPeriod period) =>
        faults.Add(
            FaultKind.OutOfRange,
            period.Place,
            $"A date is needed here, but the cell is {Quoted(period)}. Write it with its year, as 2027-01-04, 4 Jan 2027 or 2027-W01."
        );

    public static void ValueIsNoDate(this FaultList faults, Node node, string path)
    {
        var hasTwoReadings = node is Scalar text && DateText.Read(text.Text).Grain == Grain.DayInEitherOrder;
        var kind = hasTwoReadings ? FaultKind.AmbiguousDate : FaultKind.WrongShape;
        var flaw = hasTwoReadings ? "could have its day or its month first" : "is no day of the calendar";
        faults.Add(kind, node.Place, $"{Wording.Quote(path)} is {node.Description}, which {flaw}. Write it as 2027-01-04 or 4 Jan 2027.");
    }

    public static void DateNeedsCalendar(this FaultList faults, Scalar date, string path) =>
        faults.Add(
            FaultKind.NotANumber,
            date.Place,
            $"{Wording.Quote(path)} needs the number of a period, but is {date.Description}. "
                + $"To use dates, add a calendar such as {CalendarExample}."
        );

    public static void HorizonHasTooManyDays(this FaultList faults, Place place) =>
        faults.Add(FaultKind.PastLimit, place, Invariant($"The horizon is past the limit of {Limits.HorizonDays:N0} days."));

    public static TableException DateHasTwoReadings(WrittenPeriod date, TableSource source)
    {
        var dayFirst = DateText.Iso(date.Label.In(DateOrder.DayFirst).First);
        var monthFirst = DateText.Iso(date.Label.In(DateOrder.MonthFirst).First);
        var example = source.Example("dates: day-first");
        return new(
            FaultKind.AmbiguousDate,
            date.Place,
            $"{Quoted(date)} could be {dayFirst} or {monthFirst}. Say which: {example} or 'dates: month-first'."
        );
    }

    public static TableException MixedDateOrders(WrittenPeriod dayFirst, WrittenPeriod monthFirst) =>
        new(
            FaultKind.AmbiguousDate,
            monthFirst.Place,
            $"{Quoted(monthFirst)} has its month first, but {WithLine(dayFirst)} has its day first. Use one order throughout."
        );

    public static TableException NoSuchDayInOrder(WrittenPeriod date, DateOrder order)
    {
        var part = order switch
        {
            DateOrder.DayFirst => "day",
            DateOrder.MonthFirst => "month",
            _ => "year",
        };
        return new(FaultKind.AmbiguousDate, date.Place, $"{Quoted(date)} is no date with its {part} first. Check the option 'dates'.");
    }

    public static TableException LongerThanPeriod(WrittenPeriod period, CalendarData calendar) =>
        new(
            FaultKind.OutOfRange,
            period.Place,
            Invariant($"{Quoted(period)} lasts {period.Label.Days} days, but a period of the 'calendar' has {calendar.Days}. ")
                + "Give the rows dates, or weeks such as 2027-W01."
        );

    public static TableException NumbersStartAgain(WrittenPeriod period, WrittenPeriod before, string yearHeading) =>
        new(
            FaultKind.TableLayout,
            period.Place,
            $"Under {Wording.Quote(yearHeading)}, {Quoted(period)} of {period.YearText} follows {Quoted(before)} of {before.YearText}, "
                + "but periods are numbered from the start of the horizon. Number them so, or use dates or weeks with a 'calendar'."
        );

    public static void ArrivalBeforeStart(this FaultList faults, Place place, string date, CalendarData calendar) =>
        faults.Add(FaultKind.Assumed, place, Overdue(date, calendar));

    public static void ArrivalsBeforeStart(
        this FaultList faults,
        List<WrittenPeriod> overdue,
        List<WrittenPeriod> all,
        CalendarData calendar
    )
    {
        var share = Invariant($"{overdue.Sum(date => date.Rows):N0} of {all.Sum(date => date.Rows):N0}");
        var message = $"{Overdue(overdue[0].Text, calendar)} Overdue rows: {share}. If that is many, check that the export is fresh.";
        faults.Add(FaultKind.Assumed, overdue[0].Place, message);
    }

    public static void HistoryEndsEarly(this FaultList faults, WrittenPeriod last, int days, CalendarData calendar) =>
        faults.Add(
            FaultKind.Assumed,
            last.Place,
            Invariant($"The history ends with {Quoted(last)}, {days} days before the start, {DateText.Iso(calendar.Start)}. ")
                + "Check that the export is fresh."
        );

    public static void LongerPeriodTakenAsSubtotal(this FaultList faults, WrittenPeriod period, string keyPath) =>
        faults.Add(
            FaultKind.Assumed,
            period.Place,
            $"{Quoted(period)} is longer than the other periods of '{keyPath}', so it was passed over as their subtotal."
        );

    public static TableException PeriodsDifferInLength(WrittenPeriod longer, WrittenPeriod shorter) =>
        new(
            FaultKind.TableLayout,
            longer.Place,
            $"{Quoted(longer)} is longer than {WithLine(shorter)}. The periods of a history must be of one length."
        );

    public static void EachDateIsPeriod(this FaultList faults, WrittenPeriod date, WrittenPeriod before) =>
        faults.Add(
            FaultKind.Assumed,
            date.Place,
            $"Each date was taken as a period, though {Quoted(date)} is less than a week after {Quoted(before)}. "
                + $"To add dates up into weeks, add a calendar such as {CalendarExample}."
        );

    public static void WordsCountedAsPeriod(this FaultList faults, WrittenPeriod period) =>
        faults.Add(
            FaultKind.Assumed,
            period.Place,
            $"{Quoted(period)} is unlike the other periods, but was counted as one. If it is none, remove its rows."
        );

    public static void HistoryReachesStart(this FaultList faults, WrittenPeriod date, CalendarData calendar) =>
        faults.Add(
            FaultKind.Assumed,
            date.Place,
            $"{Quoted(date)} is not before the start, {DateText.Iso(calendar.Start)}. Rows from then on were left out of the history."
        );

    public static void FirstPeriodLooksPartial(this FaultList faults, WrittenPeriod date, DateTime firstDay) =>
        faults.Add(
            FaultKind.Assumed,
            date.Place,
            $"The history's first period looks partial: it starts on {DateText.Iso(firstDay)}, but its first row is {Quoted(date)}. "
                + "It counts as a whole one, so export whole periods."
        );

    public static void LastPeriodLooksPartial(this FaultList faults, WrittenPeriod date, DateTime lastDay) =>
        faults.Add(
            FaultKind.Assumed,
            date.Place,
            $"The history's last period looks partial: it ends on {DateText.Iso(lastDay)}, but its last row is {Quoted(date)}. "
                + "It counts as a whole one, so export whole periods."
        );

    public static void HistoryHasEmptyPeriods(this FaultList faults, WrittenPeriod before, WrittenPeriod after, int empty, int periods) =>
        faults.Add(
            FaultKind.Assumed,
            before.Place,
            Invariant($"{empty} of the history's {periods} periods have no rows, and count as zero. ")
                + $"The longest gap is from {Quoted(before)} to {WithLine(after)}: check those dates, and the option 'dates'."
        );

    public static TableException HistoryTooLong(WrittenPeriod first) =>
        new(
            FaultKind.PastLimit,
            first.Place,
            Invariant($"From {Quoted(first)}, the history is past the limit of {Limits.Periods:N0} periods.")
        );

    public static TableException TooManyLabels(Place place) =>
        new(FaultKind.PastLimit, place, Invariant($"The table is past the limit of {Limits.PeriodLabels:N0} different dates or periods."));

    public static void SeasonLacksValue(this FaultList faults, Place place, string keyPath, string name, string season) =>
        faults.Add(
            FaultKind.WrongLength,
            place,
            $"'{keyPath}' of {name} has no value for the season {Wording.Quote(season)}. Give one for each, or one for 'all'."
        );

    public static void SeriesStartsLate(this FaultList faults, Place namedAt, int firstPeriod) =>
        faults.Add(
            FaultKind.Assumed,
            namedAt,
            Invariant($"The series starts at period {firstPeriod}, so there is no demand from period 1 until then. ")
                + "Add a 0 for period 1 to confirm."
        );

    private static string Overdue(string date, CalendarData calendar) =>
        $"{Wording.Quote(date)} is before the start, {DateText.Iso(calendar.Start)}. Arrivals that are overdue come in period 1.";

    private static string Quoted(WrittenPeriod period) => period.Text.Length == 0 ? "blank" : Wording.Quote(period.Text);

    private static string WithLine(WrittenPeriod period) => Invariant($"{Quoted(period)} on line {period.Place.Line}");
}
