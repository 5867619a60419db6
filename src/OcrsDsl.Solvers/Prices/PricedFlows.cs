namespace OcrsDsl.Solvers;

/// <summary>Turns prices into a plan: with them held, the model is a linear program.</summary>
internal sealed class PricedFlows(Decomposition decomposition, Incumbent best, Budget budget) : IDisposable
{
    private LinearProgram? program;

    /// <summary>Tries the prices of a blend, weighted by volume and, failing that, by weight alone, which always fits the rows.</summary>
    public bool Try(Region region, bool bothWays = false)
    {
        var profit = best.Profit;
        if (region.Blend.Length > 0 && (!Try([.. region.Blend.Select(used => MeanPrice(used, byVolume: true))], region.Duals) || bothWays))
        {
            Try([.. region.Blend.Select(used => MeanPrice(used, byVolume: false))], region.Duals);
        }

        return best.Profit > profit;
    }

    /// <summary>Offers the best plan at these prices, and says whether there is one.</summary>
    public bool Try(double[] prices, double[]? guess)
    {
        var linking = decomposition.Linking;
        double[] profit = [.. linking.Profit],
            lower = [.. linking.Lower],
            upper = [.. linking.Upper];
        foreach (var block in decomposition.Blocks)
        {
            var price = lower[block.Price] = upper[block.Price] = block.Range.Clamp(prices[block.Index]);
            foreach (var sale in block.Sales)
            {
                (profit[sale.Column], lower[sale.Column], upper[sale.Column]) = (
                    linking.Profit[sale.Column] + (sale.Weight * price),
                    sale.At(price, 0),
                    sale.At(price, 1)
                );
            }
        }

        var priced = linking with { Profit = profit, Lower = lower, Upper = upper };
        (program ??= new(priced, budget, guess)).Adopt(priced);
        program.Solve();
        if (program.HasValues)
        {
            best.Offer(program.Values);
        }

        return program.HasValues;
    }

    public static double MeanPrice(List<Blended> used, bool byVolume)
    {
        var weights = used.ConvertAll(each => each.Weight * (byVolume ? Math.Abs(each.Offer.Volume) + 1e-9 : 1));
        return used.Select((each, i) => weights[i] * each.Offer.Price).Sum() / weights.Sum();
    }

    public void Dispose() => program?.Dispose();
}
