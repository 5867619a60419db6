namespace OcrsDsl.Scenarios;

/// <summary>Lays out a table whose header names its key columns: long, with one column of values, or wide, with one a period.</summary>
internal sealed class LongOrWideLayoutFinder(HeaderCandidate candidate, int[] keys, WantedTable wanted, FaultList faults)
{
    private Row Header => candidate.Header;

    public Layout? Find()
    {
        var columns = Header.Filled.Except(keys).ToList();
        if (columns.Count == 0)
        {
            return null;
        }

        var namedValue = ColumnNamedBy("value");
        var period = PeriodColumn(namedValue);
        var mayBeWide = wanted.VariesByPeriod && period is null && namedValue is null;
        var wide = mayBeWide ? Wide(columns) : null;
        return wide ?? Long(columns, period, namedValue);
    }

    /// <summary>The column that an option names, which must be there; null where the option is not given.</summary>
    private int? ColumnNamedBy(string option)
    {
        if (wanted.Source[option] is not { } named)
        {
            return null;
        }

        return Header.FindNamedColumn(named) ?? throw ColumnFaults.NoSuchColumn(named, Header, wanted.Source);
    }

    private int? PeriodColumn(int? namedValue)
    {
        if (!wanted.VariesByPeriod)
        {
            return null;
        }

        var period = ColumnNamedBy("period") ?? Header.FindColumn(Headings.Period);
        return period == namedValue ? null : period;
    }

    private Layout? Wide(List<int> columns)
    {
        var periodColumns = ColumnsHeadedByPeriods(columns);
        var isLonePeriod = columns.Count == 1 && PeriodLabels.NumberOf(candidate.Heading(columns[0])) <= wanted.Periods;
        if (periodColumns.Count <= 1 && !isLonePeriod)
        {
            return null;
        }

        WarnOfMistypedPeriods(columns, periodColumns);
        return Layout.Below(Header, keys, [.. periodColumns]) with { Across = Across.Periods };
    }

    private List<int> ColumnsHeadedByPeriods(List<int> columns)
    {
        var periodColumns = columns.FindAll(IsHeadedByPeriod);
        if (!wanted.IsHistory || periodColumns.Count == 0)
        {
            return periodColumns;
        }

        // Almost any heading with a digit may be a past period, so only the most that are alike count.
        var alike = periodColumns.GroupBy(column => PeriodLabels.Stem(candidate.Heading(column)));
        return [.. alike.OrderByDescending(group => group.Count()).First()];
    }

    private bool IsHeadedByPeriod(int column)
    {
        var heading = candidate.Heading(column);
        return PeriodLabels.NumberOf(heading) is not null || (wanted.IsHistory && PeriodLabels.MayBePast(heading));
    }

    // Among periods, a column of numbers under any other heading may be a period that was mistyped.
    private void WarnOfMistypedPeriods(List<int> columns, List<int> periodColumns)
    {
        foreach (var column in columns.Except(periodColumns))
        {
            var isAmongPeriods = column > periodColumns[0] || IsHeadedByPeriod(column);
            if (isAmongPeriods && candidate.HoldsValues(column))
            {
                faults.HeadingIsNotPeriod(Header, column);
            }
        }
    }

    private Layout Long(List<int> columns, int? period, int? namedValue)
    {
        var year = wanted.IsHistory && period is not null ? Header.FindColumn(Headings.Year) : null;
        var mayHoldValues = columns.FindAll(column => column != period && column != year);
        var valueFinder = new ValueColumnFinder(candidate, mayHoldValues, wanted, faults);
        var value = namedValue ?? valueFinder.Find();

        if (wanted.Shape.Timing == Timing.ByPeriod && period is null)
        {
            WarnOfUnreadPeriods(mayHoldValues, value);
        }

        // Naming the value column confirms the choice.
        if (wanted.Source["value"] is null)
        {
            valueFinder.WarnOfOtherMeaning(value);
        }

        return Layout.Below(Header, keys, [value]) with
        {
            Period = period,
            Year = year,
        };
    }

    private void WarnOfUnreadPeriods(List<int> columns, int value)
    {
        var unread = columns.FindAll(column => column != value && HoldsPeriods(column));
        if (unread.Count > 0)
        {
            faults.ColumnMayBePeriod(Header, unread[0], wanted.Source);
        }
    }

    private bool HoldsPeriods(int column)
    {
        var periods = candidate.Below.Where(wanted.IsData).Select(row => PeriodLabels.NumberOf(row[column].Text));
        return periods.Any() && periods.All(wanted.IsInHorizon);
    }
}
