namespace OcrsDsl.Solvers;

/// <summary>
/// A model split into blocks, one for each price, and the rows that link them. A block keeps one lower and one
/// upper limit for each of its sales. Every other row links, so whatever a rule adds still binds.
/// </summary>
internal sealed class Decomposition
{
    private Decomposition(LinearProblem whole, LinearProblem linking, Block[] blocks, List<double> neverAbove)
    {
        (Whole, Linking, Blocks) = (whole, linking, blocks);
        var inBlocks = blocks.SelectMany(block => block.Sales.Select(sale => sale.Column).Append(block.Price)).ToHashSet();
        Others = [.. Enumerable.Range(0, linking.Columns).Where(column => !inBlocks.Contains(column))];
        Ceiling = [.. linking.Upper.Zip(neverAbove, Math.Min)];
    }

    /// <summary>All rows, with no profit.</summary>
    public LinearProblem Whole { get; }

    /// <summary>All columns, with only the linking rows.</summary>
    public LinearProblem Linking { get; }

    public Block[] Blocks { get; }

    /// <summary>The columns that are in no block.</summary>
    public int[] Others { get; }

    /// <summary>For each column, a limit that some best plan keeps.</summary>
    public double[] Ceiling { get; }

    /// <summary>The decomposition, or null unless each product pairs a bounded price with a bounded column that is in no other.</summary>
    public static Decomposition? Find(Model model, Objective objective)
    {
        var (rows, columns) = (model.Rows, model.Columns);
        var prices = objective.Products.Select(product => product.Left).ToHashSet();
        var priceOf = new Dictionary<int, (int Price, double Weight)>();
        foreach (var (price, sale, weight) in objective.Products)
        {
            if (prices.Contains(sale) || !priceOf.TryAdd(sale, (price, weight)))
            {
                return null;
            }
        }

        bool Sells(int sale, int price) => priceOf.TryGetValue(sale, out var owner) && owner.Price == price;
        var ownRows = Enumerable
            .Range(0, rows.Count)
            .Select(row =>
                (
                    Row: row,
                    Sale: rows.ColumnsOf(row) is [var first, var second]
                        ? (
                            Sells(first, second) ? first
                            : Sells(second, first) ? second
                            : -1
                        )
                        : -1
                )
            )
            .Where(own => own.Sale >= 0)
            .ToLookup(own => own.Sale, own => own.Row);

        var whole = LinearProblem.Of(rows, columns, new double[columns.Count], 0);
        var (linking, inBlock, blocks) = (new Rows(), new bool[rows.Count], new List<Block>());
        foreach (var group in priceOf.GroupBy(pair => pair.Value.Price))
        {
            var limits = new SaleLimits(model, whole, group.Key, linking);
            Sale[] sales = [.. group.Select(pair => limits.Of(pair.Key, pair.Value.Weight, ownRows[pair.Key], inBlock))];
            if (!double.IsFinite(limits.Range.Width) || sales.Any(sale => !double.IsFinite(sale.Most.AtZero - sale.Least.AtZero)))
            {
                return null;
            }

            blocks.Add(new(blocks.Count, group.Key, limits.Range, sales));
        }

        var surplus = linking.Count;
        var terms = new Terms();
        foreach (var row in Enumerable.Range(0, rows.Count).Where(row => !inBlock[row]))
        {
            linking.Add(rows.Labels[row], rows.TermsOf(row, terms), rows.Lower[row], rows.Upper[row]);
        }

        return new(
            whole,
            LinearProblem.Of(linking, columns, objective.Linear, objective.Constant, stays: row => row < surplus),
            [.. blocks],
            columns.NeverAbove
        );
    }
}
