namespace OcrsDsl.Scenarios;

/// <summary>Turns days into periods, and holds a table to one currency and one way of counting containers.</summary>
internal sealed class UnitConverter(TableContext context, FaultList faults)
{
    private readonly string? statedCurrency = Currencies.Named(context.Currency ?? "");
    private Use? firstCurrency;
    private Use? firstCount;

    /// <summary>The number in the scenario's own units, or null after a fault.</summary>
    public double? Convert(double number, CellUnit? unit, string text, Place place, NumberColumn column)
    {
        if (unit is null)
        {
            return number;
        }

        // A mistaken column of money was always read, so a sign is no fault; a word shows the mistake.
        if (!unit.Suits(column.Measure) && !Currencies.IsSign(unit.Name))
        {
            faults.UnitDoesNotSuit(place, column.What, text, unit);
            return null;
        }

        return unit.Measure switch
        {
            TableMeasure.Time => InPeriods(number, unit, text, place, column.Shape),
            TableMeasure.Money => AdmitsCurrency(unit.Name, text, place) ? number : null,
            _ => AdmitsCount(unit, text, place) ? number : null,
        };
    }

    /// <summary>Whether a currency is the scenario's, and that of the table's other cells; adds a fault if not.</summary>
    public bool AdmitsCurrency(string currency, string text, Place place)
    {
        if (!IsStatedCurrency(currency, text, place))
        {
            return false;
        }

        if (firstCurrency is not null && !Currencies.MayBeSame(currency, firstCurrency.Name))
        {
            faults.MixedUnits(place, text, currency, firstCurrency.Name, firstCurrency.Line, "currency");
            return false;
        }

        // A code says more than a sign.
        if (firstCurrency is null || (Currencies.IsSign(firstCurrency.Name) && !Currencies.IsSign(currency)))
        {
            firstCurrency = new Use(currency, place.Line);
        }

        return true;
    }

    /// <summary>Whether a currency may be the one that the scenario states, if it states one; adds a fault if not.</summary>
    public bool IsStatedCurrency(string currency, string text, Place place)
    {
        if (statedCurrency is null || Currencies.MayBeSame(currency, statedCurrency))
        {
            return true;
        }

        faults.OtherCurrency(place, text, currency, context.Currency!);
        return false;
    }

    /// <summary>A time in whole periods, or null after a fault.</summary>
    public double? InPeriods(double number, CellUnit unit, string text, Place place, NumberShape range)
    {
        if (unit.Days == 0)
        {
            return number;
        }

        if (context.Calendar is null)
        {
            faults.TimeNeedsCalendar(place, text, unit);
            return null;
        }

        // Rounding up would turn a small negative time into none.
        return number < 0 && range.Min >= 0 ? number : context.Calendar.PeriodsIn(number * unit.Days);
    }

    private bool AdmitsCount(CellUnit unit, string text, Place place)
    {
        if (firstCount is null)
        {
            firstCount = new Use(unit.Name, place.Line);
            if (unit == CellUnit.Teu && context.Types.Count > 0)
            {
                faults.TeuNotConverted(place, text);
            }
        }

        if (unit.Name != firstCount.Name)
        {
            faults.MixedUnits(place, text, unit.Name, firstCount.Name, firstCount.Line, "unit");
        }

        return unit.Name == firstCount.Name;
    }

    private sealed record Use(string Name, int Line);
}
