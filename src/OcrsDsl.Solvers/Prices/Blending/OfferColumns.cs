namespace OcrsDsl.Solvers;

/// <summary>Writes an offer as a column of the master: what its price and sales earn together, and take of each linking row.</summary>
internal sealed class OfferColumns(LinearProblem linking)
{
    // The column being summed, by row. Both are left clear between offers.
    private readonly double[] entries = new double[linking.Rows];
    private readonly List<int> touchedRows = [];

    public ExtraColumn Of(Offer offer)
    {
        var block = offer.Block;
        AddEntries(block.PriceColumn, offer.Price);
        var profit = linking.Profit[block.PriceColumn] * offer.Price;
        for (var i = 0; i < block.Sales.Length; i++)
        {
            ref readonly var sale = ref block.Sales[i];
            var amount = offer.AmountOf(i);
            AddEntries(sale.Column, amount);

            var revenue = sale.Weight * offer.Price * amount;
            profit += (linking.Profit[sale.Column] * amount) + revenue;
        }

        return TakeColumn(profit, weightRow: linking.Rows + block.Index);
    }

    private void AddEntries(int column, double amount)
    {
        if (amount == 0)
        {
            return;
        }

        for (var at = linking.Start[column]; at < linking.Start[column + 1]; at++)
        {
            var row = linking.Row[at];
            touchedRows.Add(row);
            entries[row] += linking.Coefficient[at] * amount;
        }
    }

    private ExtraColumn TakeColumn(double profit, int weightRow)
    {
        var rows = new List<int>(touchedRows.Count);
        var coefficients = new List<double>(touchedRows.Count);
        foreach (var row in touchedRows)
        {
            if (Math.Abs(entries[row]) > ColumnGenerationTuning.LeastEntry)
            {
                rows.Add(row);
                coefficients.Add(entries[row]);
            }

            // This also keeps a row that was touched twice from being taken twice.
            entries[row] = 0;
        }

        touchedRows.Clear();
        return new(profit, [.. rows, weightRow], [.. coefficients, 1]);
    }
}
