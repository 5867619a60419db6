namespace OcrsDsl.Scenarios;

/// <summary>Finds the columns that say when a row of a long table holds: its period or season, and its year.</summary>
internal sealed class PeriodColumnFinder(HeaderCandidate candidate, List<int> columns, WantedTable wanted)
{
    private readonly List<Row> data = candidate.Below.FindAll(wanted.IsData);

    private Row Header => candidate.Header;

    public int? Period()
    {
        if (wanted.IsBySeason)
        {
            return Header.ColumnNamedBy("season", wanted.Source) ?? Header.FindColumn(Headings.Season);
        }

        if (!wanted.VariesByPeriod)
        {
            return null;
        }

        return Header.ColumnNamedBy("period", wanted.Source) ?? ByDates() ?? Header.FindColumn(Usual);
    }

    /// <summary>The column that tells equal weeks or months apart. Several that are alike say the same, so the first will do.</summary>
    public int? Year(int? period)
    {
        if (!wanted.VariesByPeriod)
        {
            return null;
        }

        var years = columns.FindAll(column => column != period && IsYear(column));
        return years.OrderByDescending(column => Headings.Plain(candidate.Heading(column)).Contains("iso")).Cast<int?>().FirstOrDefault();
    }

    /// <summary>Whether every row has a date in a column, or a period of the horizon.</summary>
    public bool MayHoldPeriods(int column)
    {
        var holdsNumbers = data.TrueForAll(row => wanted.IsInHorizon(PeriodLabels.NumberOf(row[column].Text)));
        return data.Count > 0 && (holdsNumbers || (wanted.Context.Calendar is not null && HoldsDates(column)));
    }

    public bool HoldsSeveralPeriods(int column)
    {
        var namesPeriods = Usual.Matches(candidate.Heading(column)) || HoldsDates(column);
        return namesPeriods && data.Select(row => row[column].Text).Distinct().Count() > 1;
    }

    private HeadingSet Usual => wanted.IsArrivals ? Headings.Arrival : Headings.Period;

    // With a calendar, a date says more than the number of a week beside it. A history must have periods, under whatever heading.
    private int? ByDates()
    {
        if (wanted.Context.Calendar is null)
        {
            return null;
        }

        var headed = columns.FindAll(column => Usual.Matches(candidate.Heading(column)));
        var dated = (headed.Count == 0 && wanted.IsHistory ? columns : headed).FindAll(HoldsDates);
        return dated.Count == 1 ? dated[0] : null;
    }

    private bool HoldsDates(int column)
    {
        var dates = data.Count(row => !row[column].IsNumber && DateText.Read(DateText.WithoutTime(row[column].Text)).IsDate);
        return dates * 2 > data.Count;
    }

    private bool IsYear(int column)
    {
        var heading = candidate.Heading(column);
        if (wanted.IsHistory && Headings.Plain(heading) == "year")
        {
            return true;
        }

        var years = data.Select(row => row[column].Text).Where(text => text.Length > 0 && !TotalWords.AreIn(text)).ToList();
        return Headings.IsYear(heading) && years.Count > 0 && years.TrueForAll(text => TimeLabel.IsYear(DateText.YearOf(text) ?? 0));
    }
}
