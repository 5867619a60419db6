namespace OcrsDsl.Scenarios;

/// <summary>Tells the periods of a history from its other labels: blanks, and subtotals such as a quarter among months.</summary>
internal sealed class HistoryLabels(WantedTable wanted, FaultList faults)
{
    private static readonly HeadingSet Unknown = new("", "na", "nan", "nat", "null", "none", "blank", "unknown", "tbd", "tba", "tbc");

    /// <summary>The labels that are periods.</summary>
    public List<WrittenPeriod> Sift(List<WrittenPeriod> labels)
    {
        var periods = new List<WrittenPeriod>();
        foreach (var label in labels)
        {
            if (Unknown.Matches(label.Text))
            {
                faults.PeriodNotGiven(label);
            }
            else
            {
                periods.Add(label);
            }
        }

        if (periods.Exists(period => period.Label.IsStretch))
        {
            Complete(periods);
            UnifyDays(periods, Grain.Week);
            UnifyDays(periods, Grain.Month);
        }

        PassOverSubtotals(periods);
        return periods.FindAll(period => period.PassedOver is null);
    }

    // Beside 2026-W02, W3 is a week of that year; beside Jan 2026, so is Feb, and 2026 is the whole of it.
    private static void Complete(List<WrittenPeriod> periods)
    {
        // The first week of a year may start on a day of the year before, so days have no say.
        var years = periods.Where(period => !period.Label.IsDate).Select(period => period.Label.Year).Except([0]).ToList();
        var onlyYear = years.Count == 1 ? years[0] : 0;
        var hasWeeks = periods.Exists(period => period.Label.Grain == Grain.Week);
        foreach (var period in periods.Where(period => period.Label.Year == 0))
        {
            period.Label = period.Label switch
            {
                { Grain: Grain.Numbered, Number: var year } when TimeLabel.IsYear(year) => new TimeLabel(Grain.Year, year, 1),
                { Grain: Grain.Numbered, Number: >= 1 and <= TimeLabel.MostWeeks } week when hasWeeks && onlyYear != 0 => new TimeLabel(
                    Grain.Week,
                    onlyYear,
                    week.Number
                ),
                { IsStretch: true } stretch => stretch with { Year = onlyYear },
                var other => other,
            };
        }
    }

    // A spreadsheet turns Jan 2026 into its first day, and a week is often named by its Monday.
    private static void UnifyDays(List<WrittenPeriod> periods, Grain grain)
    {
        var days = periods.FindAll(period => period.Label.Grain == Grain.Day);
        var distinct = days.Select(day => day.Label).Distinct().ToList();
        var isOneDayForEach = distinct.Select(day => day.Widened(grain)).Distinct().Count() == distinct.Count;
        if (isOneDayForEach && periods.Exists(period => period.Label.Grain == grain && period.Label.Year != 0))
        {
            days.ForEach(day => day.Label = day.Label.Widened(grain));
        }
    }

    private void PassOverSubtotals(List<WrittenPeriod> periods)
    {
        var stretches = periods.FindAll(period => period.Label.IsStretch);
        if (stretches.Count == 0)
        {
            return;
        }

        var finest = stretches.Min(period => period.Label.Grain);
        var parts = stretches.FindAll(period => period.Label.Grain == finest);
        var areAmongNumbers = finest >= Grain.Quarter && periods.Exists(period => period.Label.Grain == Grain.Numbered);
        var longer = areAmongNumbers ? stretches : stretches.FindAll(period => period.Label.Grain > finest);
        foreach (var period in longer)
        {
            if (areAmongNumbers || parts.Exists(part => period.Label.Holds(part.Label)))
            {
                period.PassedOver = PassedOver.Total;
                faults.LongerPeriodTakenAsSubtotal(period, wanted.KeyPath);
            }
            else
            {
                throw PeriodFaults.PeriodsDifferInLength(period, parts[0]);
            }
        }
    }
}
