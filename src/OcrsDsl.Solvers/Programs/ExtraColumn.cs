namespace OcrsDsl.Solvers;

/// <summary>A column added to a program after it was made. It lies between 0 and infinity.</summary>
internal sealed record ExtraColumn(double Profit, int[] Rows, double[] Coefficients)
{
    /// <summary>Its profit less what its entries cost at these duals.</summary>
    public double ReducedProfit(double[] duals)
    {
        var profit = Profit;
        for (var i = 0; i < Rows.Length; i++)
        {
            profit -= Coefficients[i] * duals[Rows[i]];
        }

        return profit;
    }
}
