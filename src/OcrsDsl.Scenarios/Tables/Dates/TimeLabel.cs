namespace OcrsDsl.Scenarios;

/// <summary>The time that a label names, the same however it was spelt.</summary>
/// <param name="Grain">What kind of time it is.</param>
/// <param name="Year">Its year, or 0 if it gives none.</param>
/// <param name="Number">Which week, month, quarter, half or period it is. Of a day, the month, or the first number if unsettled.</param>
/// <param name="Day">A day's day of the month, or its second number if unsettled.</param>
internal readonly record struct TimeLabel(Grain Grain, int Year = 0, int Number = 0, int Day = 0)
{
    public const int MonthsInYear = 12;
    public const int MostWeeks = 53;

    /// <summary>What a year of two digits lacks.</summary>
    public const int Century = 2000;

    // A label with no year is placed in this one, to tell which others it holds.
    private const int AnyYear = 2020;

    public static TimeLabel None => default;

    /// <summary>Whether it is a settled stretch of the calendar, from a day to a year.</summary>
    public bool IsStretch => Grain >= Grain.Day;

    public bool IsDate => Grain is Grain.Day or Grain.DayInEitherOrder;

    /// <summary>The first day of a stretch. Weeks are ISO weeks, of which the first holds 4 January.</summary>
    public DateTime First
    {
        get
        {
            var year = Year == 0 ? AnyYear : Year;
            return Grain switch
            {
                Grain.Day => new DateTime(year, Number, Day),
                Grain.Week => MondayOf(new DateTime(year, 1, 4)).AddDays((Number - 1) * CalendarData.DaysInWeek),
                _ => new DateTime(year, 1, 1).AddMonths((Number - 1) * Months),
            };
        }
    }

    /// <summary>How many days a stretch lasts.</summary>
    public int Days =>
        Grain switch
        {
            Grain.Day => 1,
            Grain.Week => CalendarData.DaysInWeek,
            _ => (First.AddMonths(Months) - First).Days,
        };

    /// <summary>The day by which a stretch is placed in a longer one, as a week is in the year of its Thursday.</summary>
    public DateTime Middle => First.AddDays(Days / 2);

    /// <summary>The order that an unsettled day shows by having only one reading.</summary>
    public DateOrder? OrderShown
    {
        get
        {
            if (Grain != Grain.DayInEitherOrder || (Number > MonthsInYear) == (Day > MonthsInYear))
            {
                return null;
            }

            return Number > MonthsInYear ? DateOrder.DayFirst : DateOrder.MonthFirst;
        }
    }

    private int Months =>
        Grain switch
        {
            Grain.Month => 1,
            Grain.Quarter => 3,
            Grain.Half => 6,
            _ => MonthsInYear,
        };

    public static TimeLabel Of(DateTime day) => new(Grain.Day, day.Year, day.Month, day.Day);

    /// <summary>The day, or <see cref="None"/> if there is no such day.</summary>
    public static TimeLabel OfDay(int year, int month, int day)
    {
        var exists = IsYear(year) && month is >= 1 and <= MonthsInYear && day >= 1 && day <= DateTime.DaysInMonth(year, month);
        return exists ? new TimeLabel(Grain.Day, year, month, day) : None;
    }

    /// <summary>Whether a number may be a year in a lessor's records.</summary>
    public static bool IsYear(int number) => number is >= 1900 and <= 2199;

    /// <summary>An unsettled day, read in one order.</summary>
    public TimeLabel In(DateOrder order) =>
        order switch
        {
            DateOrder.DayFirst => OfDay(Year, Day, Number),
            DateOrder.MonthFirst => OfDay(Year, Number, Day),
            _ => OfDay(Century + Number, Day, Year - Century),
        };

    public bool Holds(TimeLabel shorter) => shorter.Middle >= First && shorter.Middle < First.AddDays(Days);

    /// <summary>The week or month that holds this day.</summary>
    public TimeLabel Widened(Grain grain)
    {
        if (grain == Grain.Month)
        {
            return new TimeLabel(grain, Year, Number);
        }

        var thursday = MondayOf(First).AddDays(3);
        return new TimeLabel(grain, thursday.Year, ((thursday.DayOfYear - 1) / CalendarData.DaysInWeek) + 1);
    }

    private static DateTime MondayOf(DateTime day) => day.AddDays(-(((int)day.DayOfWeek + 6) % CalendarData.DaysInWeek));
}
