namespace OcrsDsl.Solvers;

/// <summary>
/// A model split into blocks, one for each price, and the rows that link them. A block keeps one lower and one
/// upper limit for each of its sales. Every other row links, so whatever a rule adds still binds.
/// </summary>
internal sealed class Decomposition
{
    private readonly Model model;

    public Decomposition(Model model, LinearProblem linking, Block[] blocks)
    {
        this.model = model;
        Linking = linking;
        Blocks = blocks;
        SaleColumns = [.. blocks.SelectMany(block => block.Sales).Select(sale => sale.Column)];

        var isInBlock = new bool[linking.Columns];
        foreach (var column in SaleColumns.Concat(blocks.Select(block => block.PriceColumn)))
        {
            isInBlock[column] = true;
        }

        OtherColumns = [.. linking.ColumnsWhere(column => !isInBlock[column])];
    }

    /// <summary>All rows and columns, with no profit. It is seldom needed, and made only then.</summary>
    public LinearProblem AllRows => field ??= LinearProblem.WithoutProfit(model);

    /// <summary>All columns, with only the linking rows.</summary>
    public LinearProblem Linking { get; }

    public Block[] Blocks { get; }

    /// <summary>The columns of every block's sales.</summary>
    public int[] SaleColumns { get; }

    /// <summary>The columns that are in no block: in the shipped model, stocks and empty moves.</summary>
    public int[] OtherColumns { get; }

    public int SaleCount => SaleColumns.Length;

    /// <summary>A limit on a column that some best plan keeps.</summary>
    public double CeilingOf(int column) => Math.Min(Linking.Upper[column], model.Columns.NeverAbove[column]);
}
