namespace OcrsDsl.Scenarios;

/// <summary>Chooses which of some columns holds the values of a long table, where the scenario does not name one.</summary>
internal sealed class ValueColumnFinder(HeaderCandidate candidate, List<int> columns, WantedTable wanted, FaultList faults)
{
    private Row Header => candidate.Header;

    public int Find()
    {
        if (columns.Count == 1)
        {
            return columns[0];
        }

        return ByHeading() ?? OnlyColumnOfNumbers();
    }

    /// <summary>Warns where the table may be about something other than what is wanted of it.</summary>
    public void WarnOfOtherMeaning(int value)
    {
        if (ValueHeadings.IsOfAnotherKey(candidate.Heading(value), wanted.KeyPath))
        {
            faults.ValueColumnSoundsWrong(Header, value, wanted);
        }

        if (wanted.VariesByPeriod)
        {
            return;
        }

        foreach (var column in columns)
        {
            if (column != value && HoldsSeveralPeriods(column))
            {
                faults.PeriodsOfConstantLeftOut(Header, column, value, wanted);
            }
        }
    }

    private int? ByHeading()
    {
        foreach (var usual in ValueHeadings.Of(wanted.KeyPath))
        {
            if (Header.FindColumn(usual) is { } column && columns.Contains(column))
            {
                return column;
            }
        }

        return null;
    }

    private int OnlyColumnOfNumbers()
    {
        if (columns.Count == 0)
        {
            throw ColumnFaults.NoValueColumn(Header, wanted);
        }

        var numeric = columns.FindAll(candidate.HoldsNumbers);
        if (numeric.Count != 1)
        {
            var likeliest = numeric.Count > 0 ? numeric[0] : columns[0];
            throw ColumnFaults.SeveralValueColumns(Header, columns, likeliest, wanted);
        }

        // The column that was meant may be one that is not filled in yet, or whose formulas failed.
        var empty = columns.FindAll(LacksValues);
        if (empty.Count > 0)
        {
            faults.EmptyColumnPassedOver(Header, numeric[0], empty[0], wanted);
        }

        return numeric[0];
    }

    private bool LacksValues(int column)
    {
        var isForNotes = Headings.Note.Matches(candidate.Heading(column));
        return !isForNotes && candidate.Below.TrueForAll(row => IsBlankOrError(row[column]));
    }

    private static bool IsBlankOrError(Cell cell) => cell.IsBlank || cell.Text[0] == '#';

    private bool HoldsSeveralPeriods(int column)
    {
        if (!Headings.Period.Matches(candidate.Heading(column)))
        {
            return false;
        }

        var labels = candidate.Below.Where(wanted.IsData).Select(row => row[column].Text);
        return labels.Distinct().Count() > 1;
    }
}
