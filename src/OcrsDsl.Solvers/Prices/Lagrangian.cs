namespace OcrsDsl.Solvers;

/// <summary>
/// The bound that any duals give: pay for the linking rows at those rates, and let every block and column do as
/// it likes. It is computed from the model alone, so it holds however the duals were found.
/// </summary>
internal sealed class Lagrangian(Decomposition decomposition, Budget budget)
{
    // A gain this small is the solver's rounding. On an unbounded column it would otherwise make the bound infinite.
    private const double DualTolerance = 1e-7;

    /// <summary>Each block's profit at the duals and ranges last given to <see cref="Bound"/>, which writes over them to save memory.</summary>
    public BlockProfit[] LastBounded { get; } = [.. decomposition.Blocks.Select(block => new BlockProfit(block, decomposition.Linking))];

    /// <summary>A limit on profit with prices in these ranges. Duals of the wrong sign are set to zero, in the caller's array.</summary>
    public double Bound(double[] duals, PriceRange[] ranges)
    {
        var ofRows = OfRowLimits(duals);

        var otherColumns = decomposition.OtherColumns.Length;
        var blockColumns = decomposition.Linking.Columns - otherColumns;
        var ofOtherColumns = Slices.Select(decomposition.OtherColumns, otherColumns, slice => OfOtherColumns(slice, duals));
        var ofBlocks = Slices.Select(decomposition.Blocks, blockColumns, slice => OfBlocks(slice, duals, ranges));
        budget.Spend(Work.OfLagrangianBound(otherColumns, blockColumns));
        budget.Spend(Work.OfTryingWholeSales(LastBounded.Sum(block => block.SalesTried)));
        return decomposition.Linking.Constant + ofRows + ofOtherColumns.Sum() + ofBlocks.Sum();
    }

    private double OfRowLimits(double[] duals)
    {
        var bound = 0.0;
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

    private double OfOtherColumns(ReadOnlySpan<int> columns, double[] duals)
    {
        var bound = 0.0;
        var linking = decomposition.Linking;
        foreach (var column in columns)
        {
            var gain = linking.ReducedProfit(column, duals);
            var bestAmount = gain > 0 ? decomposition.CeilingOf(column) : linking.Lower[column];
            var counts = double.IsFinite(bestAmount) || Math.Abs(gain) > DualTolerance;
            bound += counts ? gain * bestAmount : 0;
        }

        return bound;
    }

    private double OfBlocks(ReadOnlySpan<Block> blocks, double[] duals, PriceRange[] ranges)
    {
        var bound = 0.0;
        foreach (var block in blocks)
        {
            LastBounded[block.Index].Evaluate(duals, ranges[block.Index]);
            bound += LastBounded[block.Index].BestProfit;
        }

        return bound;
    }
}
