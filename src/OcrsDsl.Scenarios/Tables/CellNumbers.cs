namespace OcrsDsl.Scenarios;

/// <summary>
/// Reads a table's numbers in whichever way it spells them. A cell such as 1,600 has two readings, so the
/// decimal mark is learnt from the whole table before any number is taken.
/// </summary>
internal sealed class CellNumbers(TableSource source, char? separator, FaultList faults)
{
    private static readonly char[] Currencies = ['$', '€', '£', '¥', '₩'];
    private static readonly char[] Ornaments = [.. Currencies, ' ', '\u00A0', '\u202F'];
    private static readonly char[] GroupMarks = ['.', ',', ' ', '\u00A0', '\u202F', '\u2009', '\'', '\u2019'];

    private (string Text, int Line)? showsPoint;
    private (string Text, int Line)? showsComma;
    private (char Sign, int Line)? currency;
    private bool assumed,
        sawPercent;

    public static bool IsNumber(Cell cell) => (cell.Number ?? Parse(cell.Text, '.') ?? Parse(cell.Text, ',')) is not null;

    public void Observe(Cell cell, int line)
    {
        if (cell.Number is not null || (showsPoint is not null && cell.Text.IndexOf(',') < 0) || Numbers.IsDigits(cell.Text))
        {
            return;
        }

        var (point, comma) = (Parse(cell.Text, '.'), Parse(cell.Text, ','));
        if (point is not null && comma is null)
        {
            showsPoint ??= (cell.Text, line);
        }

        if (comma is not null && point is null)
        {
            showsComma ??= (cell.Text, line);
        }
    }

    public double? Read(Cell cell, Place place, NumberShape shape, string what)
    {
        var number = cell.Number ?? Resolve(cell, place, what);
        if (number is not { } value || !shape.Admits(value, what, place, faults))
        {
            return null;
        }

        if (
            cell.Text.IndexOfAny(Currencies) is >= 0 and var at
            && (currency ??= (cell.Text[at], place.Line)) is var first
            && first.Sign != cell.Text[at]
        )
        {
            faults.Add(
                FaultKind.AmbiguousNumber,
                place,
                Invariant(
                    $"{Wording.Quote(cell.Text)} is in {cell.Text[at]}, but line {first.Line} is in {first.Sign}. Use one currency throughout."
                )
            );
        }

        if (cell.Text is [.., '%'] && shape.Max > 1 && !sawPercent)
        {
            sawPercent = true;
            faults.Add(
                FaultKind.Assumed,
                place,
                $"{Wording.Quote(cell.Text)} was read as {Numbers.Exact(value)}, and others like it too. If {what} is not a share, write the number itself."
            );
        }

        return value;
    }

    private double? Resolve(Cell cell, Place place, string what)
    {
        var (point, comma) = (Parse(cell.Text, '.'), Parse(cell.Text, ','));
        if (point is not null && point == comma)
        {
            return point;
        }

        var shown = (showsPoint, showsComma) switch
        {
            (not null, null) => '.',
            (null, not null) => ',',
            _ => (char?)null,
        };
        var mark = source.DecimalMark
            ?? (
                point is null ? ','
                : comma is null ? '.'
                : shown
            );

        // A spreadsheet that separates with commas writes decimal points.
        if (mark is null && separator == ',' && showsComma is null)
        {
            mark = '.';
            if (cell.Text.IndexOf(',') >= 0 && !assumed)
            {
                assumed = true;
                faults.Add(
                    FaultKind.Assumed,
                    place,
                    $"{Wording.Quote(cell.Text)} was read as {Numbers.Exact(point!.Value)}, and others like it too. If the comma is a decimal mark, write {source.Example("decimal: comma")}."
                );
            }
        }

        if (mark is null)
        {
            faults.Add(
                FaultKind.AmbiguousNumber,
                place,
                $"{Wording.Quote(cell.Text)} could be {Numbers.Exact(point!.Value)} or {Numbers.Exact(comma!.Value)}. Say which: {source.Example("decimal: point")} or 'decimal: comma'."
            );
            return null;
        }

        if (source.DecimalMark is null && point is null && comma is not null && showsPoint is { } other)
        {
            faults.Add(
                FaultKind.AmbiguousNumber,
                place,
                Invariant(
                    $"{Wording.Quote(cell.Text)} has a decimal comma, but {Wording.Quote(other.Text)} on line {other.Line} has a decimal point. Use one mark throughout."
                )
            );
            return null;
        }

        var number = mark == '.' ? point : comma;
        if (number is null)
        {
            faults.Add(
                FaultKind.NotANumber,
                place,
                $"{what} needs a finite number, but is {(cell.IsBlank ? $"blank{(separator is null ? ", an error or a formula with no saved result" : "")}. A blank is never read as 0: write 0, or - for no value" : Wording.Quote(cell.Text))}."
            );
        }

        return number;
    }

    private static double? Parse(string text, char decimalMark)
    {
        text = Letters.Narrow(text).Replace('\u2212', '-').TrimStart('\'').Trim(Ornaments);
        if (text is ['(', .., ')'])
        {
            text = "-" + text.Substring(1, text.Length - 2).Trim(Ornaments);
        }

        var percent = text is [.., '%'];
        text = percent ? text.Substring(0, text.Length - 1).Trim(Ornaments) : text;

        var mark = text.IndexOf(decimalMark);
        var (whole, fraction) = mark < 0 ? (text, "") : (text.Substring(0, mark), "." + text.Substring(mark + 1));
        if (whole.IndexOfAny(GroupMarks) is >= 0 and var first)
        {
            // Thousands come in threes; in India, in twos above the first thousand.
            var groups = whole.Split(whole[first]);
            var lead = groups[0].TrimStart('-', '+');
            var inner = groups.Skip(1).Take(groups.Length - 2).ToList();
            if (
                lead.Length is 0 or > 3
                || lead[0] == '0'
                || groups[groups.Length - 1].Length != 3
                || !Numbers.IsDigits(lead + string.Concat(groups.Skip(1)))
                || !(inner.All(group => group.Length == 3) || (whole[first] == ',' && inner.All(group => group.Length == 2)))
            )
            {
                return null;
            }

            whole = string.Concat(groups);
        }

        return Numbers.Parse(whole + fraction + (percent ? "e-2" : ""));
    }
}
