using System.Text.RegularExpressions;

namespace OcrsDsl.Scenarios;

/// <summary>
/// Looks out for a number that a comma split, as 1,600 into 1 and 600, where the row is still no longer than the header.
/// Only the whole of the next column shows whether it has numbers of its own.
/// </summary>
internal sealed class SplitNumbers(Layout layout, int column)
{
    // The thousands of a number look this much smaller than the numbers of the other rows, or more.
    private const double OutOfScale = 5;

    private static readonly Regex Thousands = new(@"^[^0-9]{0,4}(?<digits>[1-9][0-9]{0,2})$");
    private static readonly Regex Hundreds = new(@"^[0-9]{3}(?:\.[0-9]+)?(?: ?[^0-9 ]{1,3})?$");

    private readonly int next = column + 1;
    private Place? firstDigits;
    private Suspect? smallestSuspect;
    private bool someRowEndsAtValue;
    private bool nextHasWords;
    private bool nextHasOwnNumbers;
    private double sumOfOthers;
    private int others;

    private bool NextIsForNotes => layout.Header is { } header && Headings.Note.Matches(header[next].Text);

    public static List<SplitNumbers> InEachColumnOf(LaidOutGrid table)
    {
        var layout = table.Layout;
        if (!table.Grid.IsCommaSeparated || !layout.IsLong)
        {
            return [];
        }

        int?[] numbers = [.. layout.Values, layout.Side.Price];
        int?[] read = [.. numbers, .. layout.Keys, layout.Period, layout.Year, layout.Side.Weight];
        return [.. numbers.OfType<int>().Where(column => !read.Contains(column + 1)).Select(column => new SplitNumbers(layout, column))];
    }

    public void Observe(Row row)
    {
        var value = row[column];
        var after = row[next];
        someRowEndsAtValue |= row.Cells.Length == next;
        if (firstDigits is null && Numbers.IsDigits(value.Text) && Numbers.IsDigits(after.Text))
        {
            firstDigits = row.PlaceOf(next);
        }

        if (nextHasOwnNumbers)
        {
            return;
        }

        if (ThousandsOf(value, after) is { } thousands)
        {
            if (smallestSuspect is null || thousands < smallestSuspect.Thousands)
            {
                smallestSuspect = new Suspect(thousands, $"{value.Text},{after.Text}", row.PlaceOf(next));
            }

            return;
        }

        var isNumber = !after.IsBlank && after.IsNumber;
        nextHasOwnNumbers = isNumber && !NextIsForNotes;
        nextHasWords |= !after.IsBlank && !after.IsDash && !isNumber;
        sumOfOthers += SpeltNumber.WithPoint(WrittenQuantity.Of(value.Text).Number) ?? 0;
        others++;
    }

    public void Report(FaultList faults)
    {
        var suspect = nextHasOwnNumbers ? null : smallestSuspect;
        var isOutOfScale = others > 0 && suspect?.Thousands * OutOfScale <= sumOfOthers / others;
        if (suspect is not null && (NextIsForNotes || (isOutOfScale && (nextHasWords || someRowEndsAtValue))))
        {
            faults.CommaSplitsNumber(suspect.Place, suspect.Text);
        }
        else if (firstDigits is { } place && (someRowEndsAtValue || NextIsForNotes))
        {
            faults.DigitsMayEndNumber(place);
        }
        else if (suspect is not null && (isOutOfScale || nextHasWords))
        {
            faults.DigitsMayEndNumber(suspect.Place);
        }
    }

    // Quotes or a space between two cells show that they were meant as two.
    private static double? ThousandsOf(Cell value, Cell after)
    {
        var areAdjacent = after.Column == value.Column + value.Text.Length + 1;
        if (!areAdjacent || after.Text is not [>= '0' and <= '9', _, _, ..] || !Hundreds.IsMatch(after.Text))
        {
            return null;
        }

        return Numbers.Parse(Thousands.Match(value.Text).Groups["digits"].Value);
    }

    private sealed record Suspect(double Thousands, string Text, Place Place);
}
