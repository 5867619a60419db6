using System.Text.RegularExpressions;

namespace OcrsDsl.Scenarios;

/// <summary>Chooses which of some columns holds the values of a long table, where the scenario does not name one.</summary>
internal sealed class ValueColumnFinder(HeaderCandidate candidate, List<int> columns, WantedTable wanted, FaultList faults)
{
    private static readonly Regex NumberAndWord = new(@"^[0-9][0-9.,' ]* \p{L}[\p{L}/. ]*$");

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

        // An export's short headings count only above numbers, and only if there is one of them.
        var exported = ValueHeadings.InExports(wanted.Measure);
        var headed = columns.FindAll(column => exported.Matches(candidate.Heading(column)) && HoldsQuantities(column));
        return headed.Count == 1 ? headed[0] : null;
    }

    private int OnlyColumnOfNumbers()
    {
        if (columns.Count == 0)
        {
            throw ColumnFaults.NoValueColumn(Header, wanted);
        }

        var numeric = columns.FindAll(candidate.HoldsNumbers);
        var worded = columns.Except(numeric).Where(HoldsNumbersWithWords).ToList();
        if (worded.Count > 0 && AmongWorded(numeric, worded) is { } chosen)
        {
            return chosen;
        }

        if (numeric.Count != 1)
        {
            var likeliest = numeric.Count > 0 ? numeric[0] : columns[0];
            throw CannotChoose(columns, likeliest);
        }

        // The column that was meant may be one that is not filled in yet, or whose formulas failed.
        var empty = columns.FindAll(LacksValues);
        if (empty.Count > 0)
        {
            faults.EmptyColumnPassedOver(Header, numeric[0], empty[0], wanted);
        }

        return numeric[0];
    }

    /// <summary>The column of values where some hold the likes of 1600 USD, or null to go by the plain numbers alone.</summary>
    private int? AmongWorded(List<int> numeric, List<int> worded)
    {
        List<int> all = [.. numeric.Concat(worded).OrderBy(column => column)];
        var hinted = all.FindAll(column => ValueHeadings.Hints(candidate.Heading(column), wanted.Measure));
        var likely = hinted.Count == 1 ? hinted : all;
        var isReadable = numeric.Contains(likely[0]) || HoldsQuantities(likely[0]);
        if (likely.Count == 1 && isReadable && numeric.Count <= 1)
        {
            return likely[0];
        }

        if (likely.Count == 1 || worded.Exists(HoldsQuantities))
        {
            throw CannotChoose(all, likely[0]);
        }

        if (numeric.Count == 1)
        {
            faults.WordedColumnPassedOver(Header, numeric[0], worded[0], wanted);
        }

        return null;
    }

    // Advice is followed, so it must not offer one column where the table needs none, or one for each type.
    private TableException CannotChoose(List<int> among, int likeliest)
    {
        if (ContainerNumbers.ColumnIn(candidate.Below.FirstOrDefault(), wanted) is { } number)
        {
            return ColumnFaults.RowsAreContainers(Header, number, wanted);
        }

        var ofTypes = TypeColumns.Among(Header, among.Where(HoldsQuantities), wanted);
        return ofTypes.Count > 0
            ? ColumnFaults.ColumnForEachType(Header, among, ofTypes, wanted)
            : ColumnFaults.SeveralValueColumns(Header, among, likeliest, wanted);
    }

    private bool HoldsQuantities(int column) => candidate.Below.Exists(row => row[column].IsQuantity);

    // A column in a unit that cannot be this table's, such as days beside costs, is not in question.
    private bool HoldsNumbersWithWords(int column)
    {
        var cells = candidate.Below.Where(wanted.IsData).Select(row => row[column]).Where(cell => !cell.IsBlank && !cell.IsDash).ToList();
        return cells.Count > 0 && !Headings.Note.Matches(candidate.Heading(column)) && cells.TrueForAll(MayBeValue);
    }

    private bool MayBeValue(Cell cell)
    {
        if (cell.IsQuantity)
        {
            return WrittenQuantity.Of(cell.Text).Unit?.Suits(wanted.Measure) ?? true;
        }

        return NumberAndWord.IsMatch(cell.Text) && DateText.Read(cell.Text) == TimeLabel.None;
    }

    private bool LacksValues(int column)
    {
        var isForNotes = Headings.Note.Matches(candidate.Heading(column));
        return !isForNotes && candidate.Below.TrueForAll(row => IsBlankOrError(row[column]));
    }

    private static bool IsBlankOrError(Cell cell) => cell.IsBlank || cell.IsBroken || cell.Text[0] == '#';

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
