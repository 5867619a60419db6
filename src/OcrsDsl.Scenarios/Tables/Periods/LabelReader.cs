using System.Text.RegularExpressions;

namespace OcrsDsl.Scenarios;

/// <summary>Settles what each label of a period names, from its heading, the year beside it and the table's other cells.</summary>
internal sealed class LabelReader(LaidOutGrid table, WantedTable wanted)
{
    private static readonly Regex FirstWord = new(@"^\p{L}+");

    private readonly Grain? headed = GrainOfHeading(table.Layout);

    /// <summary>Gives each label its time. A day that nothing settles stays in either order.</summary>
    public void Read(List<WrittenPeriod> periods)
    {
        foreach (var period in periods)
        {
            period.Label = WithYear(DateText.Read(period.Text), period);
        }

        SettleWeeksOrMonths(periods);
        SettleDays(periods.FindAll(period => period.Label.Grain == Grain.DayInEitherOrder));
    }

    private static Grain? GrainOfHeading(Layout layout)
    {
        if (layout.Header is null || layout.Period is not { } column)
        {
            return null;
        }

        var words = Headings.Words(layout.Header[column].Text);
        if (words.Any(DateWords.IsWeek))
        {
            return Grain.Week;
        }

        return words.Any(DateWords.IsMonth) ? Grain.Month : null;
    }

    private TimeLabel WithYear(TimeLabel label, WrittenPeriod period)
    {
        if (period.YearText.Length == 0 || label.Year != 0 || label == TimeLabel.None)
        {
            return label;
        }

        if (DateText.YearOf(period.YearText) is not { } year || !TimeLabel.IsYear(year))
        {
            return TimeLabel.None;
        }

        var grain = label.Grain == Grain.Numbered ? GrainOfNumber(label.Number, period.Text) : label.Grain;
        return label with { Grain = grain, Year = year };
    }

    private Grain GrainOfNumber(int number, string text)
    {
        var saysWeek = DateWords.IsWeek(FirstWord.Match(text).Value.ToLowerInvariant());
        if ((saysWeek || headed == Grain.Week) && number is >= 1 and <= TimeLabel.MostWeeks)
        {
            return Grain.Week;
        }

        return headed == Grain.Month && number is >= 1 and <= TimeLabel.MonthsInYear ? Grain.Month : Grain.Numbered;
    }

    private void SettleWeeksOrMonths(List<WrittenPeriod> periods)
    {
        var unsettled = periods.FindAll(period => period.Label.Grain == Grain.WeekOrMonth);
        var passesDecember = unsettled.Exists(period => period.Label.Number > TimeLabel.MonthsInYear);
        var grain = passesDecember || headed == Grain.Week ? Grain.Week : Grain.Month;
        foreach (var period in unsettled)
        {
            period.Label = period.Label with { Grain = grain };
        }
    }

    private void SettleDays(List<WrittenPeriod> days)
    {
        if (days.Count == 0)
        {
            return;
        }

        var dayFirst = days.Find(day => day.Label.OrderShown == DateOrder.DayFirst);
        var monthFirst = days.Find(day => day.Label.OrderShown == DateOrder.MonthFirst);
        var isMixed = dayFirst is not null && monthFirst is not null;
        var order = wanted.Source.DateOrder;
        if (order is null && !isMixed)
        {
            order = (dayFirst ?? monthFirst)?.Label.OrderShown ?? OrderShownElsewhere();
        }
        else if (order is null && wanted.Context.Calendar is not null)
        {
            throw PeriodFaults.MixedDateOrders(dayFirst!, monthFirst!);
        }

        foreach (var day in days)
        {
            SettleDay(day, order ?? day.Label.OrderShown);
        }
    }

    private static void SettleDay(WrittenPeriod day, DateOrder? order)
    {
        var readsAlike = day.Label.Number == day.Label.Day;
        if (order is null && !readsAlike)
        {
            return;
        }

        day.Label = day.Label.In(order ?? DateOrder.DayFirst);
        if (day.Label == TimeLabel.None)
        {
            throw PeriodFaults.NoSuchDayInOrder(day, order ?? DateOrder.DayFirst);
        }
    }

    // Another column of dates, or a row that is not kept, was written by the same program.
    private DateOrder? OrderShownElsewhere()
    {
        var orders = new HashSet<DateOrder?>();
        var seen = new HashSet<string>();
        foreach (var cell in table.Grid.Rows.SelectMany(row => row.Cells))
        {
            var text = DateText.WithoutTime(cell.Text);
            if (MayBeNumericDate(text) && seen.Add(text))
            {
                orders.Add(DateText.Read(text).OrderShown);
            }
        }

        orders.Remove(null);
        return orders.Count == 1 ? orders.Single() : null;
    }

    private static bool MayBeNumericDate(string text) => text.Length <= "00/00/0000".Length && text.Count(c => c is '/' or '.' or '-') == 2;
}
