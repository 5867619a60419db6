namespace OcrsDsl.Scenarios;

/// <summary>Checks the currency that a table of money states apart from its numbers: in a heading, or in a column of its own.</summary>
internal sealed class RowCurrencies(Layout layout, WantedTable wanted, UnitConverter units)
{
    public IEnumerable<Row> Checked(IEnumerable<Row> rows)
    {
        int?[] values = wanted.Measure == TableMeasure.Money && layout.IsLong ? [.. layout.Values] : [];
        foreach (var column in values.Append(layout.Side.Price).OfType<int>())
        {
            CheckHeading(column);
        }

        var hasMoney = wanted.Measure == TableMeasure.Money || layout.Side.Price is not null;
        return hasMoney && layout.Side.Currency is { } currency ? rows.Where(row => Admits(row, currency)) : rows;
    }

    private void CheckHeading(int column)
    {
        if (layout.Header is { } header && Currencies.MentionedIn(header[column].Text) is { } currency)
        {
            units.IsStatedCurrency(currency, header[column].Text, header.PlaceOf(column));
        }
    }

    // A heading such as "Rate (USD)" says that the amounts were converted from the currency beside them.
    private bool Admits(Row row, int column)
    {
        var cell = row[column];
        if (cell.IsBlank || cell.IsDash || IsConverted)
        {
            return true;
        }

        return units.AdmitsCurrency(Currencies.Named(cell.Text) ?? cell.Text.ToUpperInvariant(), cell.Text, row.PlaceOf(column));
    }

    private bool IsConverted { get; } =
        layout.IsLong && Currencies.MentionedIn(layout.Header?[layout.Side.Price ?? layout.Values.FirstOrDefault()].Text ?? "") is not null;
}
