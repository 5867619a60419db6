namespace OcrsDsl.Scenarios;

/// <summary>Works out what a table's values must be, and the unit that its options or its heading give them.</summary>
internal static class ValueColumn
{
    public static NumberColumn Of(Layout layout, WantedTable wanted, FaultList faults)
    {
        var column = new NumberColumn(wanted.Shape.Number, Wording.Quote(wanted.KeyPath), wanted.Measure);
        if (wanted.Source.Unit is { } stated)
        {
            if (wanted.Measure != TableMeasure.Time)
            {
                throw ColumnFaults.OnlyTimeHasUnit(wanted);
            }

            return column with
            {
                Unit = stated,
            };
        }

        var isHeaded = layout is { IsLong: true, Header: not null, Values.Length: 1 };
        if (isHeaded && wanted.MayBeSplit && wanted.Measure == TableMeasure.Containers)
        {
            WarnOfTeu(layout.Header!, layout.Values[0], faults);
        }

        return isHeaded ? WithUnitOfHeading(column, layout.Header!, layout.Values[0], wanted.Context, faults) : column;
    }

    /// <summary>A time under a heading such as "Transit days" is in days, if a calendar says how long a period is.</summary>
    public static NumberColumn WithUnitOfHeading(NumberColumn column, Row header, int index, TableContext context, FaultList faults)
    {
        if (column.Measure != TableMeasure.Time || !Headings.Words(header[index].Text).Any(word => word is "day" or "days"))
        {
            return column;
        }

        if (context.Calendar is null)
        {
            faults.DaysReadAsPeriods(header, index);
            return column;
        }

        return column with
        {
            Unit = CellUnit.Day,
        };
    }

    private static void WarnOfTeu(Row header, int column, FaultList faults)
    {
        if (Headings.Words(header[column].Text).Exists(word => CellUnit.Named(word) == CellUnit.Teu))
        {
            faults.TeuNotConverted(header.PlaceOf(column), header[column].Text);
        }
    }
}
