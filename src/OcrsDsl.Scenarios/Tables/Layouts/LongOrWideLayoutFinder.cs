namespace OcrsDsl.Scenarios;

/// <summary>Lays out a table whose header names its key columns: long, with one column of values, or wide, with one a period.</summary>
internal sealed class LongOrWideLayoutFinder(HeaderCandidate candidate, int[] keys, WantedTable wanted, FaultList faults)
{
    private Row Header => candidate.Header;

    public Layout? Find()
    {
        var columns = Header.Filled.Except(keys).ToList();
        if (columns.Count == 0 && !wanted.Source.CountsRows)
        {
            return null;
        }

        var namedValue = Header.ColumnNamedBy("value", wanted.Source);
        var side = SideColumns.Find(candidate, wanted);
        var times = new PeriodColumnFinder(candidate, columns, wanted);
        var period = times.Period();
        period = period == namedValue ? null : period;
        var year = times.Year(period);
        var layout = Layout.Below(Header, keys, []) with { Period = period, Year = year == namedValue ? null : year, Side = side };

        int?[] taken = [layout.Period, layout.Year, side.Type, side.Size, side.Price, side.Weight, side.Currency];
        columns.RemoveAll(column => taken.Contains(column));
        var mayBeWide = namedValue is null && !wanted.Source.CountsRows && side.Price is null && side.Weight is null;
        var wide = mayBeWide ? new WideLayoutFinder(candidate, columns, wanted, faults).Find(layout) : null;
        if (wide is not null)
        {
            return wide;
        }

        int[] values = wanted.Source.CountsRows ? [] : [ValueColumn(columns.Except(side.Conditions).ToList(), namedValue)];
        if (wanted.Source.CountsRows && wanted.HasLanes && !wanted.VariesByPeriod)
        {
            WarnOfCountOverPeriods(columns.Except(side.Conditions).Where(times.HoldsSeveralPeriods).ToList());
        }

        if (wanted.Shape.Timing == Timing.ByPeriod && period is null && !wanted.IsArrivals)
        {
            WarnOfUnreadPeriods(columns.Except(values).Where(times.MayHoldPeriods).ToList());
        }

        return layout with
        {
            Values = values,
            Year = period is null ? null : layout.Year,
        };
    }

    private int ValueColumn(List<int> columns, int? namedValue)
    {
        // Naming the value column confirms the choice.
        if (namedValue is not null)
        {
            return namedValue.Value;
        }

        var finder = new ValueColumnFinder(candidate, columns, wanted, faults);
        var value = finder.Find();
        finder.WarnOfOtherMeaning(value);
        return value;
    }

    private void WarnOfCountOverPeriods(List<int> periods)
    {
        if (periods.Count > 0)
        {
            faults.RowsOfAllPeriodsCounted(Header, periods[0], wanted);
        }
    }

    private void WarnOfUnreadPeriods(List<int> unread)
    {
        if (unread.Count > 0)
        {
            faults.ColumnMayBePeriod(Header, unread[0], wanted.Source);
        }
    }
}
