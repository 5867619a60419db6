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

    // After this many sweeps, the columns worth sweeping are chosen afresh.
    private const int SweepsPerChoice = 20;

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

    private int sweeps;
    private long visits;

    /// <summary>Duals near these at which no unbounded column pays, if the sweeps allowed can find them.</summary>
    public double[] Mended(double[] original)
    {
        double[] duals = [.. original];
        sweeps = 0;
        visits = 0;
        while (sweeps < MostSweeps && Suspects(unbounded, duals) is { Length: > 0 } suspects)
        {
            MendAmong(suspects, duals);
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

    // As the nudges shrink, so does the set of columns that they could tip over.
    private void MendAmong(int[] columns, double[] duals)
    {
        while (sweeps < MostSweeps && Suspects(columns, duals) is { Length: > 0 } suspects)
        {
            for (var taken = 0; taken < SweepsPerChoice; taken++)
            {
                Sweep(suspects, duals);
            }
        }
    }

    /// <summary>The columns that pay, and those so near it that mending the worst could tip them over. None if none pays.</summary>
    private int[] Suspects(int[] columns, double[] duals)
    {
        visits += 2L * columns.Length;
        var worst = Slices.Select(columns, columns.Length, slice => LargestGain(slice, duals)).Max();
        return worst <= HarmlessGain ? [] : Slices.Where(columns, column => linking.ReducedProfit(column, duals) > -worst);
    }

    private double LargestGain(ReadOnlySpan<int> columns, double[] duals)
    {
        var largest = 0.0;
        foreach (var column in columns)
        {
            largest = double.MaxNative(largest, linking.ReducedProfit(column, duals));
        }

        return largest;
    }

    /// <summary>Nudges each of some columns that pays.</summary>
    private void Sweep(int[] columns, double[] duals)
    {
        sweeps++;
        visits += columns.Length;
        foreach (var column in columns)
        {
            var gain = linking.ReducedProfit(column, duals);
            if (gain > HarmlessGain)
            {
                Nudge(column, gain, duals);
            }
        }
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
