namespace OcrsDsl.Scenarios;

/// <summary>Finds among some columns those that are headed by periods, by seasons or by types of container.</summary>
internal sealed class WideLayoutFinder(HeaderCandidate candidate, List<int> columns, WantedTable wanted, FaultList faults)
{
    /// <summary>The layout with these columns as its values, or null if the table is not wide.</summary>
    public Layout? Find(Layout layout)
    {
        var periods = layout.Period is null ? PeriodColumns() : [];
        if (periods.Count > 0)
        {
            WarnOfMistypedHeadings(periods, wanted.IsBySeason ? "season" : "period");
            return layout with { Values = [.. periods], Across = Across.Periods };
        }

        var types = wanted.MayBeSplit && layout.Side.Type is null ? HeadedBy(wanted.Context.AllTypes()) : [];
        if (types.Count > 0)
        {
            WarnOfMistypedHeadings(types, "type");
            return layout with { Values = [.. types], Across = Across.Types };
        }

        return null;
    }

    private List<int> HeadedBy(NameIndex names) => columns.FindAll(column => names.Find(candidate.Heading(column)) is not null);

    private List<int> PeriodColumns()
    {
        if (wanted.IsBySeason)
        {
            return HeadedBy(wanted.Context.AllSeasons());
        }

        if (!wanted.VariesByPeriod)
        {
            return [];
        }

        var periods = wanted.IsHistory ? PastColumns() : HorizonColumns();
        var isLonePeriod = columns.Count == 1 && PeriodLabels.NumberOf(candidate.Heading(columns[0])) <= wanted.Periods;
        return periods.Count > 1 || isLonePeriod ? periods : [];
    }

    private List<int> HorizonColumns()
    {
        var numbered = columns.FindAll(column => PeriodLabels.NumberOf(candidate.Heading(column)) is not null);
        var dated = columns.FindAll(column =>
            LabelOf(column) is { IsDate: true } or { Grain: Grain.Week or Grain.WeekOrMonth or Grain.Month }
        );
        var isDated = dated.Count > numbered.Count && (wanted.Context.Calendar is not null || dated.Count == columns.Count);
        return isDated ? dated : numbered;
    }

    // Almost any heading with a digit may be a past period, so only the most that are alike count.
    private List<int> PastColumns()
    {
        var alike = columns.Where(MayBePast).GroupBy(column => LabelOf(column).IsDate ? "" : PeriodLabels.Stem(candidate.Heading(column)));
        return [.. alike.OrderByDescending(group => group.Count()).Take(1).SelectMany(group => group)];
    }

    private TimeLabel LabelOf(int column) => DateText.Read(DateText.WithoutTime(candidate.Heading(column)));

    private bool MayBePast(int column) => wanted.IsHistory && PeriodLabels.MayBePast(candidate.Heading(column));

    // Among periods, a column of numbers under any other heading may be a period that was mistyped.
    private void WarnOfMistypedHeadings(List<int> values, string noun)
    {
        foreach (var column in columns.Except(values))
        {
            var isAmongValues = column > values[0] || MayBePast(column);
            if (isAmongValues && candidate.HoldsValues(column))
            {
                faults.HeadingIsNotOfKind(candidate.Header, column, noun);
            }
        }
    }
}
