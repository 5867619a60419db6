namespace OcrsDsl.Solvers;

/// <summary>Finds the blocks of a model from the shape of its products and rows.</summary>
internal static class Decomposer
{
    /// <summary>The decomposition, or null unless each product pairs a bounded price with a bounded column that is in no other.</summary>
    public static Decomposition? Decompose(Model model, Objective objective)
    {
        var priceOfSale = PriceOfEachSale(objective);
        if (priceOfSale is null)
        {
            return null;
        }

        var ownRows = OwnRowsOfEachSale(model.RowsToSolve, priceOfSale);
        var allRows = LinearProblem.WithoutProfit(model);
        var linkingRows = new LinkingRows(model);
        var menus = new MenuFinder(model, allRows);
        var blocks = new List<Block>();
        foreach (var products in objective.Products.GroupBy(product => product.Left))
        {
            var builder = new BlockBuilder(model, allRows, priceColumn: products.Key, linkingRows);
            foreach (var (_, sale, weight) in products)
            {
                builder.AddSale(sale, weight, ownRows[sale]);
            }

            var block = builder.Build(index: blocks.Count);
            if (!IsBounded(block))
            {
                return null;
            }

            var menu = block.Range.IsEmpty ? null : menus.MenuOf(block.PriceColumn, block.Range);
            blocks.Add(menu is null ? block : block with { Menu = menu, Range = menu.Within(block.Range) });
        }

        return new(allRows, linkingRows.ToProblem(objective), [.. blocks], model.Columns.NeverAbove);
    }

    /// <summary>Null if a sale has two prices, or is a price itself.</summary>
    private static Dictionary<int, int>? PriceOfEachSale(Objective objective)
    {
        var prices = objective.Products.Select(product => product.Left).ToHashSet();
        var priceOfSale = new Dictionary<int, int>();
        foreach (var (price, sale, _) in objective.Products)
        {
            if (prices.Contains(sale) || priceOfSale.ContainsKey(sale))
            {
                return null;
            }

            priceOfSale.Add(sale, price);
        }

        return priceOfSale;
    }

    /// <summary>A sale's own rows hold only it and its price.</summary>
    private static ILookup<int?, int> OwnRowsOfEachSale(Rows rows, Dictionary<int, int> priceOfSale)
    {
        return Enumerable.Range(0, rows.Count).Where(row => OwnerOf(row) is not null).ToLookup(OwnerOf);

        int? OwnerOf(int row)
        {
            if (rows.ColumnsOf(row) is not [var first, var second])
            {
                return null;
            }

            if (IsSoldAt(first, second))
            {
                return first;
            }

            return IsSoldAt(second, first) ? second : null;
        }

        bool IsSoldAt(int sale, int price) => priceOfSale.TryGetValue(sale, out var itsPrice) && itsPrice == price;
    }

    private static bool IsBounded(Block block) =>
        double.IsFinite(block.Range.Width) && block.Sales.All(sale => double.IsFinite(sale.Room.AtZero));
}
