namespace OcrsDsl.Scenarios;

/// <summary>Lays periods over dates.</summary>
/// <param name="Start">The first day of period 1.</param>
/// <param name="Days">The length of a period, at least 1.</param>
public sealed record CalendarData(DateTime Start, int Days = CalendarData.DaysInWeek)
{
    internal const int DaysInWeek = 7;

    /// <summary>The period that holds a date. The day before the start is in period 0, and earlier periods are negative.</summary>
    public int PeriodOf(DateTime date) => (int)Math.Floor((date.Date - Start.Date).TotalDays / Days) + 1;

    /// <summary>The day on which a period begins.</summary>
    public DateTime FirstDayOf(int period) => Start.Date.AddDays((period - 1.0) * Days);

    internal DateTime LastDayOf(int period) => FirstDayOf(period).AddDays(Days - 1);

    /// <summary>How many days of its period lie before a date.</summary>
    internal int DaysIntoPeriod(DateTime date) => (int)((date.Date - Start.Date).TotalDays - ((PeriodOf(date) - 1.0) * Days));

    /// <summary>A time in days, rounded up to whole periods.</summary>
    internal double PeriodsIn(double days) => Math.Ceiling(days / Days);
}
