namespace OcrsDsl.Scenarios;

/// <summary>Places the labels of a series, a rule or a list of arrivals in the horizon.</summary>
internal sealed class HorizonPlacer(Layout layout, WantedTable wanted, FaultList faults)
{
    private readonly List<WrittenPeriod> numbered = [];
    private readonly List<WrittenPeriod> overdue = [];

    public PeriodSpan Place(List<WrittenPeriod> periods)
    {
        foreach (var period in periods)
        {
            if (wanted.Context.Calendar is { } calendar && period.Label.Grain != Grain.Numbered)
            {
                PlaceByDate(period, calendar);
            }
            else
            {
                PlaceByNumber(period);
            }
        }

        RefuseIfNumbersStartAgain();
        if (overdue.Count > 0)
        {
            faults.ArrivalsBeforeStart(overdue, periods, wanted.Context.Calendar!);
        }

        // Arrivals may come long after the horizon, so they take only the room that they need.
        var lastPosition = periods.Max(period => period.Position) ?? 0;
        return new PeriodSpan(wanted.IsArrivals ? lastPosition + 1 : wanted.Periods);
    }

    private void PlaceByNumber(WrittenPeriod period)
    {
        var number = period.HasTime ? null : PeriodLabels.NumberOf(period.Text);
        if (wanted.IsInHorizon(number))
        {
            period.Position = number - 1;
            period.AddsUp = wanted.IsArrivals;
            numbered.Add(period);
            return;
        }

        var isDate = period.Label.IsStretch || period.Label.IsDate;
        faults.PeriodOutsideHorizon(period.Place, period.Text, wanted.Periods, needsCalendar: isDate);
    }

    private void PlaceByDate(WrittenPeriod period, CalendarData calendar)
    {
        if (new LabelDays(calendar, wanted.Source, faults).Require(period) is not { } day)
        {
            return;
        }

        var number = calendar.PeriodOf(day);
        if (number < 1 && wanted.IsArrivals)
        {
            overdue.Add(period);
            number = 1;
        }

        if (wanted.IsInHorizon(number))
        {
            period.Position = number - 1;
            period.AddsUp = true;
        }
        else
        {
            period.PassedOver = number < 1 ? PassedOver.BeforeHorizon : PassedOver.AfterHorizon;
        }
    }

    // Periods are numbered from the start of the horizon, so a later year must have later numbers.
    private void RefuseIfNumbersStartAgain()
    {
        var inOrder = numbered
            .Where(period => period.Label.Year != 0)
            .OrderBy(period => period.Label.Year)
            .ThenBy(period => period.Position);
        WrittenPeriod? before = null;
        foreach (var period in inOrder)
        {
            if (before is not null && period.Label.Year > before.Label.Year && period.Position <= before.Position)
            {
                throw PeriodFaults.NumbersStartAgain(period, before, layout.Header![layout.Year!.Value].Text);
            }

            before = period;
        }
    }
}
