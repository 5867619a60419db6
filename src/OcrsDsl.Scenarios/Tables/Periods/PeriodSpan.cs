namespace OcrsDsl.Scenarios;

/// <summary>The periods that a table's entries have a number for.</summary>
/// <param name="Count">How many there are.</param>
/// <param name="First">The first one's number in the calendar: 0 or less for a dated history, and otherwise 1.</param>
internal sealed record PeriodSpan(int Count, int First = 1)
{
    /// <summary>Gives each label of a table its position, or its reason to be passed over, or a fault.</summary>
    public static PeriodSpan Place(List<WrittenPeriod> periods, LaidOutGrid table, WantedTable wanted, FaultList faults)
    {
        if (!table.Layout.HasPeriods)
        {
            return new PeriodSpan(1);
        }

        if (wanted.IsBySeason)
        {
            return new SeasonPlacer(wanted.Context, faults).Place(periods);
        }

        new LabelReader(table, wanted).Read(periods);
        if (!wanted.IsHistory)
        {
            return new HorizonPlacer(table.Layout, wanted, faults).Place(periods);
        }

        var past = new HistoryLabels(wanted, faults).Sift(periods);
        var isDated = past.Exists(period => period.Label.Grain != Grain.Numbered);
        if (wanted.Context.Calendar is { } calendar && isDated && !IsByMonth(past, calendar))
        {
            return new DatedHistoryPlacer(calendar, wanted, faults).Place(past);
        }

        return new LabelledHistoryPlacer(wanted, faults).Place(past);
    }

    // Months differ in length, so over the years they would drift against periods of 30 days.
    private static bool IsByMonth(List<WrittenPeriod> past, CalendarData calendar) =>
        LabelDays.IsMonthly(calendar) && past.TrueForAll(period => period.Label.Grain == Grain.Month);
}
