namespace OcrsDsl.Solvers;

/// <summary>
/// Nudges duals until no unbounded column pays, since one that does would make their bound useless. Each such
/// column moves its rows' duals a little more than far enough, and the quieter rows give way most.
/// </summary>
internal sealed class DualRepair
{
    private const double Overshoot = 1.3;
    private const int MostSweeps = 300;

    private readonly LinearProblem linking;
    private readonly int[] unbounded;
    private readonly double[] give;

    public DualRepair(Decomposition decomposition)
    {
        linking = decomposition.Linking;
        unbounded = [.. decomposition.Others.Where(column => !double.IsFinite(linking.Upper[column]))];
        var volume = new double[linking.Rows];
        foreach (var block in decomposition.Blocks)
        {
            foreach (var sale in block.Sales)
            {
                for (var at = linking.Start[sale.Column]; at < linking.Start[sale.Column + 1]; at++)
                {
                    volume[linking.Row[at]] += Math.Abs(linking.Coefficient[at] * sale.Most.At(block.Range.Low));
                }
            }
        }

        var least = 1e-2 * volume.Average();
        give = Array.ConvertAll(volume, each => 1 / Math.Sqrt(each + least + 1e-9));
    }

    /// <summary>Mends the duals in place, and returns the work.</summary>
    public double Mend(double[] duals)
    {
        var (suspects, visits) = (new List<int>(), 0L);
        for (var sweep = 0; sweep < MostSweeps; )
        {
            var gains = Array.ConvertAll(unbounded, column => linking.ReducedProfit(column, duals));
            var worst = gains.DefaultIfEmpty().Max();
            visits += unbounded.Length;
            if (worst <= 1e-9)
            {
                break;
            }

            suspects.Clear();
            suspects.AddRange(unbounded.Where((_, i) => gains[i] > -worst));
            for (var moved = true; moved && sweep < MostSweeps; sweep++, visits += suspects.Count)
            {
                moved = false;
                foreach (var column in suspects)
                {
                    moved |= Mend(column, duals);
                }
            }
        }

        return 0.005 * visits;
    }

    private bool Mend(int column, double[] duals)
    {
        var gain = linking.ReducedProfit(column, duals);
        if (gain <= 1e-9)
        {
            return false;
        }

        var reach = 0.0;
        for (var at = linking.Start[column]; at < linking.Start[column + 1]; at++)
        {
            reach += give[linking.Row[at]] * linking.Coefficient[at] * linking.Coefficient[at];
        }

        for (var at = linking.Start[column]; at < linking.Start[column + 1]; at++)
        {
            var row = linking.Row[at];
            var dual = duals[row] + (Overshoot * gain * give[row] * linking.Coefficient[at] / reach);
            duals[row] = double.IsFinite(dual > 0 ? linking.RowUpper[row] : linking.RowLower[row]) ? dual : 0;
        }

        return true;
    }
}
