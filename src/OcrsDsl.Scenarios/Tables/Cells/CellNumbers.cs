namespace OcrsDsl.Scenarios;

/// <summary>
/// Reads a table's numbers in whichever way it spells them. A cell such as 1,600 has two readings, so the
/// decimal mark is learnt from the whole table before any number is taken.
/// </summary>
internal sealed class CellNumbers(TableSource source, Grid grid, UnitConverter units, FaultList faults)
{
    private MarkEvidence? showsPoint;
    private MarkEvidence? showsComma;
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

        var number = WrittenQuantity.Of(cell.Text).Number;
        var readsWithPoint = SpeltNumber.WithPoint(number) is not null;
        var readsWithComma = SpeltNumber.WithComma(number) is not null;
        if (readsWithPoint && !readsWithComma)
        {
            showsPoint ??= new MarkEvidence(cell.Text, line);
        }

        if (readsWithComma && !readsWithPoint)
        {
            showsComma ??= new MarkEvidence(cell.Text, line);
        }
    }

    /// <summary>The cell's number in the scenario's units, or null after a fault.</summary>
    public double? Read(Cell cell, Place place, NumberColumn column)
    {
        var written = WrittenQuantity.Of(cell.Text);
        if ((cell.Number ?? FromText(written.Number, cell, place, column.What)) is not { } number)
        {
            return null;
        }

        // Formats are copied carelessly, so one counts only against a currency that the scenario states.
        if (column.Measure == TableMeasure.Money && cell.Currency is { } shown && !units.IsStatedCurrency(shown, cell.Text, place))
        {
            return null;
        }

        var unit = written.Unit ?? SignIn(cell.Text) ?? column.Unit;
        if (
            units.Convert(number, unit, cell.Text, place, column) is not { } value
            || !column.Shape.Admits(value, column.What, place, faults)
        )
        {
            return null;
        }

        var isShare = column.Shape.Max <= 1;
        if (SpeltNumber.IsPercent(cell.Text) && !isShare && !warnedOfPercent)
        {
            warnedOfPercent = true;
            faults.PercentReadAsShare(place, cell.Text, value, column.What);
        }

        return value;
    }

    private static CellUnit? SignIn(string text)
    {
        var at = text.IndexOfAny(Currencies.Signs);
        return at < 0 ? null : CellUnit.Named(text.Substring(at, 1));
    }

    private double? FromText(string text, Cell cell, Place place, string what)
    {
        var withPoint = source.DecimalMark == ',' ? null : SpeltNumber.WithPoint(text);
        var withComma = source.DecimalMark == '.' ? null : SpeltNumber.WithComma(text);
        if (withPoint is null && withComma is null)
        {
            ReportNoNumber(cell, place, what);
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

    private void ReportNoNumber(Cell cell, Place place, string what)
    {
        if (cell.IsBlank)
        {
            faults.BlankCell(place, what, grid.IsSheet);
        }
        else if (cell.IsBroken)
        {
            faults.BrokenCell(FaultKind.NotANumber, place, $"A number for {what}", cell);
        }
        else
        {
            faults.CellIsNotNumber(place, what, cell.Text);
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

    /// <summary>The first cell that is a number with one decimal mark only.</summary>
    private sealed record MarkEvidence(string Text, int Line);
}
