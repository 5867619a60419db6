namespace OcrsDsl.Solvers;

/// <summary>
/// A model split into blocks, one for each price, and the rows that link them. A block keeps one lower and one
/// upper limit for each of its sales. Every other row links, so whatever a rule adds still binds.
/// </summary>
internal sealed class Decomposition
{
    public Decomposition(LinearProblem allRows, LinearProblem linking, Block[] blocks, List<double> neverAbove)
    {
        AllRows = allRows;
        Linking = linking;
        Blocks = blocks;
        SaleColumns = [.. blocks.SelectMany(block => block.Sales).Select(sale => sale.Column)];

        HashSet<int> inBlocks = [.. SaleColumns, .. blocks.Select(block => block.PriceColumn)];
        OtherColumns = [.. linking.ColumnsWhere(column => !inBlocks.Contains(column))];
        Ceiling = [.. linking.Upper.Zip(neverAbove, Math.Min)];
    }

    /// <summary>All rows and columns, with no profit.</summary>
    public LinearProblem AllRows { get; }

    /// <summary>All columns, with only the linking rows.</summary>
    public LinearProblem Linking { get; }

    public Block[] Blocks { get; }

    /// <summary>The columns of every block's sales.</summary>
    public int[] SaleColumns { get; }

    /// <summary>The columns that are in no block: in the shipped model, stocks and empty moves.</summary>
    public int[] OtherColumns { get; }

    /// <summary>For each column, a limit that some best plan keeps.</summary>
    public double[] Ceiling { get; }

    public int SaleCount => SaleColumns.Length;
}
