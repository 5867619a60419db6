namespace OcrsDsl.Solvers;

/// <summary>
/// Nudges duals until no unbounded column pays, since one that does would make their bound useless. Each such
/// column moves its rows' duals a little more than far enough, and the quieter rows give way most.
/// </summary>
internal sealed class DualRepair(Decomposition decomposition, Budget budget)
{
    // Moving just far enough would leave a column to be undone by the next nudge of one of its rows.
    private const double Overshoot = 1.3;

    // Nudges can chase each other without end. The next round of steps brings other duals to try.
    private const int MostSweeps = 300;

    // A gain this small is well inside what the Lagrangian puts down to rounding.
    private const double HarmlessGain = 1e-9;

    // Every row counts as this share of the mean volume busier than it is, so that an idle row does not take the whole nudge.
    private const double IdleVolumeShare = 1e-2;

    // Keeps a row's give finite where no row has any volume.
    private const double LeastVolume = 1e-9;

    private readonly LinearProblem linking = decomposition.Linking;
    private readonly int[] unbounded = UnboundedColumns(decomposition);

    // How readily each row's dual gives way.
    private readonly double[] give = GiveOfRows(decomposition);

    /// <summary>Duals near these at which no unbounded column pays, if the sweeps allowed can find them.</summary>
    public double[] Mended(double[] original)
    {
        double[] duals = [.. original];
        var sweeps = 0;
        var visits = 0L;
        while (sweeps < MostSweeps)
        {
            var suspects = Suspects(duals);
            visits += unbounded.Length;
            if (suspects.Length == 0)
            {
                break;
            }

            var hasMoved = true;
            while (hasMoved && sweeps < MostSweeps)
            {
                hasMoved = Sweep(suspects, duals);
                sweeps++;
                visits += suspects.Length;
            }
        }

        budget.Spend(Work.OfPricingColumns(visits));
        return duals;
    }

    private static int[] UnboundedColumns(Decomposition decomposition) =>
        [.. decomposition.OtherColumns.Where(column => !double.IsFinite(decomposition.Linking.Upper[column]))];

    private static double[] GiveOfRows(Decomposition decomposition)
    {
        var linking = decomposition.Linking;
        var volumes = new double[linking.Rows];
        foreach (var block in decomposition.Blocks)
        {
            foreach (var sale in block.Sales)
            {
                var demand = sale.Most.At(block.Range.Low);
                for (var at = linking.Start[sale.Column]; at < linking.Start[sale.Column + 1]; at++)
                {
                    volumes[linking.Row[at]] += Math.Abs(linking.Coefficient[at] * demand);
                }
            }
        }

        var idleVolume = IdleVolumeShare * volumes.Average();
        return Array.ConvertAll(volumes, volume => 1 / Math.Sqrt(volume + idleVolume + LeastVolume));
    }

    /// <summary>The columns that pay, and those so near it that mending the worst could tip them over. None if none pays.</summary>
    private int[] Suspects(double[] duals)
    {
        var gains = Array.ConvertAll(unbounded, column => linking.ReducedProfit(column, duals));
        var worst = gains.DefaultIfEmpty().Max();
        return worst <= HarmlessGain ? [] : [.. unbounded.Where((_, i) => gains[i] > -worst)];
    }

    /// <summary>Nudges each of some columns that pays, and says whether any did.</summary>
    private bool Sweep(int[] columns, double[] duals)
    {
        var hasMoved = false;
        foreach (var column in columns)
        {
            var gain = linking.ReducedProfit(column, duals);
            if (gain > HarmlessGain)
            {
                Nudge(column, gain, duals);
                hasMoved = true;
            }
        }

        return hasMoved;
    }

    private void Nudge(int column, double gain, double[] duals)
    {
        var rows = linking.RowsOf(column);
        var coefficients = linking.CoefficientsOf(column);
        var totalGive = 0.0;
        for (var i = 0; i < rows.Length; i++)
        {
            totalGive += give[rows[i]] * coefficients[i] * coefficients[i];
        }

        for (var i = 0; i < rows.Length; i++)
        {
            var row = rows[i];
            var dual = duals[row] + (Overshoot * gain * give[row] * coefficients[i] / totalGive);
            var hasRightSign = double.IsFinite(linking.LimitPricedBy(row, dual));
            duals[row] = hasRightSign ? dual : 0;
        }
    }
}
