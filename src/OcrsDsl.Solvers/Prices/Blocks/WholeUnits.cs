namespace OcrsDsl.Solvers;

/// <summary>
/// Lets a block know that its sales are whole numbers, which tightens the bound: a part of a unit of demand earns nothing. Its
/// price can then rise at no loss until some sale would lose a unit, so only those prices need be on its menu.
/// </summary>
internal static class WholeUnits
{
    // With more units than this, a part of one is too small a share to matter.
    private const int MostUnits = 100_000;

    /// <summary>The block, knowing of its whole units if it has them and they are simple enough to count.</summary>
    public static Block NotedIn(Block block, LinearProblem linking)
    {
        if (block.Range.IsEmpty || !Array.TrueForAll(block.Sales, sale => IsSimple(sale, linking)))
        {
            return block;
        }

        if (block.Menu is not null)
        {
            return block with { SellsWholeUnits = true };
        }

        var price = block.PriceColumn;
        var canRiseFreely = linking.RowsOf(price).IsEmpty && linking.Profit[price] >= 0 && !linking.IsWhole[price];
        if (!canRiseFreely || block.Sales.Sum(sale => -sale.Most.Slope * block.Range.Width) > MostUnits)
        {
            return block;
        }

        var prices = block.Sales.SelectMany(sale => LastPricesOfUnits(sale, block.Range)).Append(block.Range.High);
        return block.With(new PriceMenu([.. prices.Distinct().Order()])) with { SellsWholeUnits = true };
    }

    private static bool IsSimple(Sale sale, LinearProblem linking)
    {
        var hasWholeLeast = sale.Least is { Slope: 0, AtZero: >= 0 } && double.IsInteger(sale.Least.AtZero);
        return linking.IsWhole[sale.Column] && sale.Weight > 0 && sale.Most.Slope <= 0 && hasWholeLeast;
    }

    private static IEnumerable<double> LastPricesOfUnits(Sale sale, PriceRange range)
    {
        for (var units = sale.MostWholeUnitsAt(range.Low); units > sale.MostWholeUnitsAt(range.High); units--)
        {
            yield return range.Clamp((units - sale.Most.AtZero) / sale.Most.Slope);
        }
    }
}
