namespace OcrsDsl.Solvers;

/// <summary>Finds each sale's own rows, which hold only it and its price.</summary>
internal sealed class OwnRows
{
    private const int NoRow = -1;

    // Each sale's rows are a chain, from its first row on.
    private readonly int[] firstOfSale;
    private readonly int[] nextOfRow;

    public OwnRows(Rows rows, int[] priceOfSale)
    {
        firstOfSale = new int[priceOfSale.Length];
        nextOfRow = new int[rows.Count];
        Array.Fill(firstOfSale, NoRow);
        for (var row = rows.Count - 1; row >= 0; row--)
        {
            if (rows.ColumnsOf(row) is [var first, var second] && (priceOfSale[first] == second || priceOfSale[second] == first))
            {
                var sale = priceOfSale[first] == second ? first : second;
                nextOfRow[row] = firstOfSale[sale];
                firstOfSale[sale] = row;
            }
        }
    }

    public IEnumerable<int> Of(int sale)
    {
        for (var row = firstOfSale[sale]; row != NoRow; row = nextOfRow[row])
        {
            yield return row;
        }
    }
}
