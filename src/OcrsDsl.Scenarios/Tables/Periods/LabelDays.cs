namespace OcrsDsl.Scenarios;

/// <summary>Finds the day by which a label is placed in a calendar.</summary>
internal sealed class LabelDays(CalendarData calendar, TableSource source, FaultList faults)
{
    private const int ShortestMonth = 28;
    private const int LongestMonth = 31;

    public static bool IsMonthly(CalendarData calendar) => calendar.Days is >= ShortestMonth and <= LongestMonth;

    /// <summary>The day, or null after a fault.</summary>
    /// <exception cref="TableException">The fault is one that all of the table's labels are likely to share.</exception>
    public DateTime? Require(WrittenPeriod period)
    {
        var label = period.Label;
        if (label.Grain == Grain.DayInEitherOrder)
        {
            throw PeriodFaults.DateHasTwoReadings(period, source);
        }

        var isPastLastWeek = label.Grain == Grain.Week && label.Middle.Year != label.Year;
        if (!label.IsStretch || isPastLastWeek)
        {
            faults.NotADate(period);
            return null;
        }

        var fits = label.Days <= calendar.Days || (label.Grain == Grain.Month && IsMonthly(calendar));
        if (!fits)
        {
            throw PeriodFaults.LongerThanPeriod(period, calendar);
        }

        if (label.Year == 0)
        {
            faults.NotADate(period);
            return null;
        }

        return label.Middle;
    }
}
