namespace OcrsDsl.Scenarios;

/// <summary>Places the labels of a history that no calendar applies to: each time that is named is one period.</summary>
internal sealed class LabelledHistoryPlacer(WantedTable wanted, FaultList faults)
{
    private static readonly DateOrder[] Orders = [DateOrder.DayFirst, DateOrder.MonthFirst];

    public PeriodSpan Place(List<WrittenPeriod> periods)
    {
        var positions = new Dictionary<Identity, int>();
        foreach (var period in periods)
        {
            var words = period.Label == TimeLabel.None ? $"{period.YearText} {period.Text}".ToUpperInvariant() : "";
            var identity = new Identity(period.Label, words);
            if (!positions.TryGetValue(identity, out var position))
            {
                position = positions.Count;
                positions.Add(identity, position);
            }

            period.Position = position;
            period.AddsUp = period.HasTime;
        }

        var dates = periods.FindAll(period => period.Label.IsDate);
        RefuseIfOrderMatters(dates);
        WarnOfCloseDates(dates);
        WarnOfWordsAmongDates(periods);
        return new PeriodSpan(positions.Count);
    }

    private static TimeLabel Reading(WrittenPeriod date, DateOrder order) => date.Label.IsStretch ? date.Label : date.Label.In(order);

    // Which day 05/01/2026 is matters only if another spelling may name it too.
    private void RefuseIfOrderMatters(List<WrittenPeriod> dates)
    {
        var settled = dates.Where(date => date.Label.IsStretch).ToLookup(date => date.Label);
        foreach (var date in dates.Where(date => !date.Label.IsStretch))
        {
            if (Orders.Any(order => settled.Contains(date.Label.In(order))))
            {
                throw PeriodFaults.DateHasTwoReadings(date, wanted.Source);
            }
        }
    }

    private void WarnOfCloseDates(List<WrittenPeriod> dates)
    {
        foreach (var order in Orders)
        {
            var inOrder = dates.OrderBy(date => Reading(date, order).First).ToList();
            for (var i = 1; i < inOrder.Count; i++)
            {
                var gap = Reading(inOrder[i], order).First - Reading(inOrder[i - 1], order).First;
                if (gap.Days is > 0 and < CalendarData.DaysInWeek)
                {
                    faults.EachDateIsPeriod(inOrder[i], inOrder[i - 1]);
                    return;
                }
            }
        }
    }

    private void WarnOfWordsAmongDates(List<WrittenPeriod> periods)
    {
        var words = periods.FindAll(period => period.Label == TimeLabel.None);
        if (words.Count > 0 && words.Count < periods.Count)
        {
            faults.WordsCountedAsPeriod(words[0]);
        }
    }

    private readonly record struct Identity(TimeLabel Label, string Words);
}
