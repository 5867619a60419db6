namespace OcrsDsl.Solvers;

/// <summary>Turns prices into a plan: with them held, the model is a linear program.</summary>
internal sealed class PricedFlows(Decomposition decomposition, Incumbent best, Budget budget) : IDisposable
{
    private LinearProgram? program;

    /// <summary>
    /// Tries each blend's mean price by volume and, if that has no plan, its plain mean, which always fits the rows.
    /// Says whether the best plan improved.
    /// </summary>
    public bool TryBlends(Region region)
    {
        if (!region.HasBlends)
        {
            return false;
        }

        var profitBefore = best.Profit;
        var hasPlan = TryPrices(MeanPricesByVolume(region), region.Duals);
        if (!hasPlan)
        {
            TryPrices(MeanPrices(region), region.Duals);
        }

        return best.Profit > profitBefore;
    }

    /// <summary>Tries both means of a region's blends, since either may earn more.</summary>
    public void TryBothMeans(Region region)
    {
        TryPrices(MeanPricesByVolume(region), region.Duals);
        TryPrices(MeanPrices(region), region.Duals);
    }

    /// <summary>Puts forward the best plan at these prices, and says whether there is one.</summary>
    /// <param name="prices">A price for each block.</param>
    /// <param name="guess">Duals that hint at which columns will pay.</param>
    public bool TryPrices(double[] prices, double[]? guess)
    {
        var priced = ProblemAt(prices);
        program ??= new LinearProgram(priced, budget, guess);
        program.Adopt(priced);
        program.Solve();
        if (!program.HasValues)
        {
            return false;
        }

        best.Consider(program.Values);
        return true;
    }

    /// <summary>Of the best plans at the best prices, takes one that a tie-break likes best. No prices can be tried after this.</summary>
    public void Settle(TieBreak ties)
    {
        if (!best.HasPlan || program is null)
        {
            return;
        }

        var plan = best.Values;
        program.Adopt(ProblemAt(Array.ConvertAll(decomposition.Blocks, block => plan[block.PriceColumn])));
        if (program.Solve() == Outcome.Optimal)
        {
            ties.Settle(program, decomposition.Linking, best);
        }
    }

    public void Dispose() => program?.Dispose();

    private static double[] MeanPrices(Region region) => Array.ConvertAll(region.Blends, blend => blend.MeanPrice);

    // In whole units a mean lies on no peak, and loses a part of a unit in every sale.
    private static double[] MeanPricesByVolume(Region region) =>
        Array.ConvertAll(region.Blends, blend => blend.Block.SellsWholeUnits ? blend.LeadingPrice : blend.MeanPriceByVolume);

    private LinearProblem ProblemAt(double[] prices)
    {
        var priced = decomposition.Linking.WithOwnProfitsAndBounds();
        foreach (var block in decomposition.Blocks)
        {
            var price = block.Allowed(prices[block.Index]);
            priced.Lower[block.PriceColumn] = price;
            priced.Upper[block.PriceColumn] = price;
            foreach (var sale in block.Sales)
            {
                priced.Profit[sale.Column] += sale.Weight * price;
                priced.Lower[sale.Column] = sale.AmountAt(price, share: 0);
                priced.Upper[sale.Column] = block.MostOf(sale, price);
            }
        }

        return priced;
    }
}
