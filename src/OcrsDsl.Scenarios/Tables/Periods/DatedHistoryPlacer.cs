namespace OcrsDsl.Scenarios;

/// <summary>Places the dates of a history in the calendar's periods before the start, from its first row's to its last's.</summary>
internal sealed class DatedHistoryPlacer(CalendarData calendar, WantedTable wanted, FaultList faults)
{
    // A period looks cut short if it lacks more days than nine in ten of the others do, which allows for weekends and holidays.
    private const double UsualShare = 0.9;

    // So many periods in a row without a booking on any lane are more likely a mistyped date than a lull.
    private const int SuspectGap = 8;

    // With periods of a day or two, a weekend or a holiday leaves the last ones empty.
    private const int ShortestStaleGapInDays = 7;

    public PeriodSpan Place(List<WrittenPeriod> labels)
    {
        var past = PastDays(labels);
        if (past.Count == 0)
        {
            return new PeriodSpan(0);
        }

        var first = past[0].Period;
        var count = past[past.Count - 1].Period - first + 1;
        if (count > Limits.Periods)
        {
            throw PeriodFaults.HistoryTooLong(past[0].Label);
        }

        foreach (var day in past)
        {
            day.Label.Position = day.Period - first;
            day.Label.AddsUp = true;
        }

        var periods = past.GroupBy(day => day.Period).Select(days => new FilledPeriod(days.First(), days.Last())).ToList();
        WarnOfPartialEnds(periods);
        WarnOfEmptyPeriods(periods, count);
        WarnIfStale(past[past.Count - 1], labels);
        return new PeriodSpan(count, first);
    }

    /// <summary>The labels before the start, in order of time.</summary>
    private List<PastDay> PastDays(List<WrittenPeriod> labels)
    {
        var days = new LabelDays(calendar, wanted.Source, faults);
        var past = new List<PastDay>();
        foreach (var label in labels)
        {
            if (days.Require(label) is not { } day)
            {
                continue;
            }

            var period = calendar.PeriodOf(day);
            if (period >= 1)
            {
                label.PassedOver = PassedOver.NotPast;
            }
            else
            {
                past.Add(new PastDay(label, period, calendar.DaysIntoPeriod(day)));
            }
        }

        if (labels.Find(label => label.PassedOver == PassedOver.NotPast) is { } late)
        {
            faults.HistoryReachesStart(late, calendar);
        }

        return [.. past.OrderBy(day => day.Period).ThenBy(day => day.DaysIn)];
    }

    private void WarnOfPartialEnds(List<FilledPeriod> periods)
    {
        // With one date to a period, each row stands for all of its period.
        if (periods.Count < 2 || periods.TrueForAll(period => period.First.DaysIn == period.Last.DaysIn))
        {
            return;
        }

        var opening = periods[0].First;
        if (IsUnusual(opening.DaysIn, periods.Skip(1).Select(period => period.First.DaysIn)))
        {
            faults.FirstPeriodLooksPartial(opening.Label, calendar.FirstDayOf(opening.Period));
        }

        var closing = periods[periods.Count - 1].Last;
        if (IsUnusual(DaysLeft(closing), periods.Take(periods.Count - 1).Select(period => DaysLeft(period.Last))))
        {
            faults.LastPeriodLooksPartial(closing.Label, calendar.LastDayOf(closing.Period));
        }
    }

    private void WarnIfStale(PastDay last, List<WrittenPeriod> labels)
    {
        // Period 0 is the one before the start. An export with rows from the start on is fresh, whatever it lacks.
        var daysMissing = -last.Period * calendar.Days;
        var reachesStart = labels.Exists(label => label.PassedOver == PassedOver.NotPast);
        if (daysMissing >= ShortestStaleGapInDays && !reachesStart)
        {
            faults.HistoryEndsEarly(last.Label, daysMissing + DaysLeft(last) + 1, calendar);
        }
    }

    private int DaysLeft(PastDay day) => calendar.Days - 1 - day.DaysIn;

    private static bool IsUnusual(int daysLacking, IEnumerable<int> others)
    {
        var all = others.ToList();
        return all.Count(other => other < daysLacking) >= UsualShare * all.Count;
    }

    private void WarnOfEmptyPeriods(List<FilledPeriod> periods, int count)
    {
        if (periods.Count < 2)
        {
            return;
        }

        var widest = Enumerable.Range(1, periods.Count - 1).OrderByDescending(i => GapBefore(i, periods)).First();
        var empty = count - periods.Count;
        var isMostlyEmpty = empty > periods.Count && empty >= SuspectGap;
        if (isMostlyEmpty || GapBefore(widest, periods) >= SuspectGap)
        {
            faults.HistoryHasEmptyPeriods(periods[widest - 1].Last.Label, periods[widest].First.Label, empty, count);
        }
    }

    private static int GapBefore(int index, List<FilledPeriod> periods) =>
        periods[index].First.Period - periods[index - 1].First.Period - 1;

    private sealed record PastDay(WrittenPeriod Label, int Period, int DaysIn);

    private sealed record FilledPeriod(PastDay First, PastDay Last);
}
