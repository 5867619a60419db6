namespace OcrsDsl.Solvers;

/// <summary>Finds the blocks of a model from the shape of its products and rows.</summary>
internal static class Decomposer
{
    private const int NoPrice = -1;

    /// <summary>The decomposition, or null unless each product pairs a bounded price with a bounded column that is in no other.</summary>
    public static Decomposition? Decompose(Model model, Objective objective)
    {
        var priceOfSale = PriceOfEachSale(objective);
        if (priceOfSale is null)
        {
            return null;
        }

        var rows = model.RowsToSolve;
        var ownRows = new OwnRows(rows, priceOfSale);
        var bounds = LinearProblem.Of(model, objective, omits: row => rows.ColumnsOf(row).Length > 1);
        var linkingRows = new LinkingRows(model);
        var menus = new MenuFinder(model, bounds);
        var blocks = new List<Block>();

        // The objective puts the price on the left of each product.
        foreach (var products in objective.Products.GroupBy(product => product.Left))
        {
            var builder = new BlockBuilder(model, bounds, priceColumn: products.Key, linkingRows);
            foreach (var (_, sale, weight) in products)
            {
                builder.AddSale(sale, weight, ownRows.Of(sale));
            }

            var block = builder.Build(index: blocks.Count);
            if (!IsBounded(block))
            {
                return null;
            }

            var menu = block.Range.IsEmpty ? null : menus.MenuOf(block.PriceColumn, block.Range);
            blocks.Add(menu is null ? block : block.With(menu));
        }

        var linking = linkingRows.ToProblem(objective);
        return new(model, linking, [.. blocks.Select(block => WholeUnits.NotedIn(block, linking))]);
    }

    /// <summary>For each column, the price that it is sold at. Null if a sale has two prices, or is a price itself.</summary>
    private static int[]? PriceOfEachSale(Objective objective)
    {
        var priceOfSale = new int[objective.Linear.Length];
        Array.Fill(priceOfSale, NoPrice);
        foreach (var (price, sale, _) in objective.Products)
        {
            if (priceOfSale[sale] != NoPrice)
            {
                return null;
            }

            priceOfSale[sale] = price;
        }

        return Array.TrueForAll(objective.Products, product => priceOfSale[product.Left] == NoPrice) ? priceOfSale : null;
    }

    private static bool IsBounded(Block block) =>
        double.IsFinite(block.Range.Width) && block.Sales.All(sale => double.IsFinite(sale.Room.AtZero));
}
