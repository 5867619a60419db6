namespace OcrsDsl.Solvers;

/// <summary>
/// The bound that any duals give: pay for the linking rows at those rates, and let every block and column do as
/// it likes. It is computed from the model alone, so it holds however the duals were found.
/// </summary>
internal sealed class Lagrangian(Decomposition decomposition, Budget budget)
{
    private const double DualTolerance = 1e-7;

    /// <summary>Each block's profit at the duals last evaluated.</summary>
    public BlockProfit[] Blocks { get; } = [.. decomposition.Blocks.Select(block => new BlockProfit(block, decomposition.Linking))];

    /// <summary>A limit on profit with prices in these ranges. Duals of the wrong sign are set to zero.</summary>
    public double Bound(double[] duals, PriceRange[] ranges)
    {
        var linking = decomposition.Linking;
        var bound = linking.Constant;
        for (var row = 0; row < linking.Rows; row++)
        {
            var limit = duals[row] > 0 ? linking.RowUpper[row] : linking.RowLower[row];
            (duals[row], bound) = double.IsFinite(limit) ? (duals[row], bound + (duals[row] * limit)) : (0, bound);
        }

        foreach (var column in decomposition.Others)
        {
            var gain = linking.ReducedProfit(column, duals);
            var limit = gain > 0 ? decomposition.Ceiling[column] : linking.Lower[column];
            bound += double.IsFinite(limit) || Math.Abs(gain) > DualTolerance ? gain * limit : 0;
        }

        for (var block = 0; block < Blocks.Length; block++)
        {
            Blocks[block].Evaluate(duals, ranges[block]);
            bound += Blocks[block].Best;
        }

        budget.Spend((0.005 * decomposition.Others.Length) + (0.05 * (linking.Columns - decomposition.Others.Length)));
        return bound;
    }
}
