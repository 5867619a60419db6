namespace OcrsDsl.Scenarios;

/// <summary>
/// Reads a table's numbers in whichever way it spells them. A cell such as 1,600 has two readings, so the
/// decimal mark is learnt from the whole table before any number is taken.
/// </summary>
internal sealed class CellNumbers(TableSource source, Grid grid, FaultList faults)
{
    private MarkEvidence? showsPoint;
    private MarkEvidence? showsComma;
    private CurrencyUse? firstCurrency;
    private bool warnedOfThousands;
    private bool warnedOfPercent;

    /// <summary>Learns what a cell shows of the decimal mark. Every cell is observed before any is read.</summary>
    public void Observe(Cell cell, int line)
    {
        var canShowNothingNew = showsPoint is not null && cell.Text.IndexOf(',') < 0;
        if (cell.Number is not null || canShowNothingNew || Numbers.IsDigits(cell.Text))
        {
            return;
        }

        var readsWithPoint = SpeltNumber.WithPoint(cell.Text) is not null;
        var readsWithComma = SpeltNumber.WithComma(cell.Text) is not null;
        if (readsWithPoint && !readsWithComma)
        {
            showsPoint ??= new MarkEvidence(cell.Text, line);
        }

        if (readsWithComma && !readsWithPoint)
        {
            showsComma ??= new MarkEvidence(cell.Text, line);
        }
    }

    /// <summary>The cell's number, or null after a fault.</summary>
    public double? Read(Cell cell, Place place, NumberShape shape, string what)
    {
        var number = cell.Number ?? FromText(cell.Text, place, what);
        if (number is not { } value || !shape.Admits(value, what, place, faults))
        {
            return null;
        }

        CheckCurrency(cell.Text, place);

        var isShare = shape.Max <= 1;
        if (SpeltNumber.IsPercent(cell.Text) && !isShare && !warnedOfPercent)
        {
            warnedOfPercent = true;
            faults.PercentReadAsShare(place, cell.Text, value, what);
        }

        return value;
    }

    private double? FromText(string text, Place place, string what)
    {
        var withPoint = source.DecimalMark == ',' ? null : SpeltNumber.WithPoint(text);
        var withComma = source.DecimalMark == '.' ? null : SpeltNumber.WithComma(text);
        if (withPoint is null && withComma is null)
        {
            ReportNoNumber(text, place, what);
            return null;
        }

        if (withPoint is null)
        {
            return MayUseComma(text, place) ? withComma : null;
        }

        if (withComma is null || withComma == withPoint)
        {
            return withPoint;
        }

        return ChooseReading(text, withPoint.Value, withComma.Value, place);
    }

    private void ReportNoNumber(string text, Place place, string what)
    {
        if (text.Length == 0)
        {
            faults.BlankCell(place, what, grid.IsSheet);
        }
        else
        {
            faults.CellIsNotNumber(place, what, text);
        }
    }

    /// <summary>Whether the table lets a cell have a decimal comma; adds a fault if not.</summary>
    private bool MayUseComma(string text, Place place)
    {
        if (source.DecimalMark is null && showsPoint is { } other)
        {
            faults.MixedDecimalMarks(place, text, other.Text, other.Line);
            return false;
        }

        return true;
    }

    private double? ChooseReading(string text, double withPoint, double withComma, Place place)
    {
        if (showsPoint is not null && showsComma is null)
        {
            return withPoint;
        }

        if (showsComma is not null && showsPoint is null)
        {
            return withComma;
        }

        // A spreadsheet that separates with commas writes decimal points.
        if (grid.IsCommaSeparated && showsComma is null)
        {
            WarnOfThousands(text, withPoint, place);
            return withPoint;
        }

        faults.NumberHasTwoReadings(place, text, withPoint, withComma, source);
        return null;
    }

    private void WarnOfThousands(string text, double value, Place place)
    {
        if (!warnedOfThousands && text.IndexOf(',') >= 0)
        {
            warnedOfThousands = true;
            faults.CommaReadAsThousands(place, text, value, source);
        }
    }

    private void CheckCurrency(string text, Place place)
    {
        var at = text.IndexOfAny(SpeltNumber.Currencies);
        if (at < 0)
        {
            return;
        }

        var sign = text[at];
        firstCurrency ??= new CurrencyUse(sign, place.Line);
        if (sign != firstCurrency.Sign)
        {
            faults.MixedCurrencies(place, text, sign, firstCurrency.Sign, firstCurrency.Line);
        }
    }

    /// <summary>The first cell that is a number with one decimal mark only.</summary>
    private sealed record MarkEvidence(string Text, int Line);

    private sealed record CurrencyUse(char Sign, int Line);
}
