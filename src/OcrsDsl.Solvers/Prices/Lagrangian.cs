namespace OcrsDsl.Solvers;

/// <summary>
/// The bound that any duals give: pay for the linking rows at those rates, and let every block and column do as
/// it likes. It is computed from the model alone, so it holds however the duals were found.
/// </summary>
internal sealed class Lagrangian(Decomposition decomposition, Budget budget)
{
    // A gain this small is the solver's rounding. On an unbounded column it would otherwise make the bound infinite.
    private const double DualTolerance = 1e-7;

    /// <summary>Each block's profit at the duals and ranges last given to <see cref="Bound"/>.</summary>
    public BlockProfit[] Blocks { get; } = [.. decomposition.Blocks.Select(block => new BlockProfit(block, decomposition.Linking))];

    /// <summary>A limit on profit with prices in these ranges. Duals of the wrong sign are set to zero.</summary>
    public double Bound(double[] duals, PriceRange[] ranges)
    {
        var bound = decomposition.Linking.Constant;
        bound = AddRowLimits(bound, duals);
        bound = AddOtherColumns(bound, duals);
        bound = AddBlocks(bound, duals, ranges);

        var otherColumns = decomposition.OtherColumns.Length;
        var blockColumns = decomposition.Linking.Columns - otherColumns;
        budget.Spend(Work.OfLagrangianBound(otherColumns, blockColumns));
        return bound;
    }

    private double AddRowLimits(double bound, double[] duals)
    {
        var linking = decomposition.Linking;
        for (var row = 0; row < linking.Rows; row++)
        {
            var limit = linking.LimitPricedBy(row, duals[row]);
            if (double.IsFinite(limit))
            {
                bound += duals[row] * limit;
            }
            else
            {
                duals[row] = 0;
            }
        }

        return bound;
    }

    private double AddOtherColumns(double bound, double[] duals)
    {
        var linking = decomposition.Linking;
        foreach (var column in decomposition.OtherColumns)
        {
            var gain = linking.ReducedProfit(column, duals);
            var bestAmount = gain > 0 ? decomposition.Ceiling[column] : linking.Lower[column];
            var counts = double.IsFinite(bestAmount) || Math.Abs(gain) > DualTolerance;
            bound += counts ? gain * bestAmount : 0;
        }

        return bound;
    }

    private double AddBlocks(double bound, double[] duals, PriceRange[] ranges)
    {
        for (var block = 0; block < Blocks.Length; block++)
        {
            Blocks[block].Evaluate(duals, ranges[block]);
            bound += Blocks[block].BestProfit;
        }

        return bound;
    }
}
