using System.Runtime.CompilerServices;

namespace OcrsDsl.Solvers;

/// <summary>
/// The primal-dual hybrid gradient method on the linking rows, restarted from its average. Each column's step is
/// in proportion to its size, since a port may be ten thousand times busier than another.
/// </summary>
internal sealed class GradientSteps
{
    private const double NearShare = 0.05;
    private const double Adaptation = 0.35;

    private readonly Decomposition decomposition;
    private readonly LinearProblem linking;
    private readonly int[] sales;
    private readonly double[] values;
    private readonly double[] sizes;
    private readonly double[] steps;
    private readonly double[] activity;
    private readonly double[] wantedAtZero;
    private readonly double usualPrice;
    private double[] curvatures = [];
    private double balance = 0.3;

    public GradientSteps(Decomposition decomposition)
    {
        (this.decomposition, linking) = (decomposition, decomposition.Linking);
        sales = [.. decomposition.Blocks.SelectMany(block => block.Sales.Select(sale => sale.Column))];
        (values, sizes, steps) = (new double[linking.Columns], new double[linking.Columns], new double[linking.Columns]);
        (Duals, activity, wantedAtZero) = (
            new double[linking.Rows],
            new double[linking.Rows],
            new double[decomposition.Blocks.Max(block => block.Sales.Length)]
        );
        Prices = [.. decomposition.Blocks.Select(block => (block.Range.Low + block.Range.High) / 2)];

        var worth = 0.0;
        foreach (var block in decomposition.Blocks)
        {
            foreach (var sale in block.Sales)
            {
                sizes[sale.Column] = Math.Max(Math.Abs(sale.Most.At(Prices[block.Index])), 1e-9);
                worth += sizes[sale.Column] * Math.Abs(sale.Weight * Prices[block.Index]);
            }
        }

        usualPrice = Math.Max(worth / sales.Sum(sale => sizes[sale]), 1e-9);
        var volume = Load(sales, column => sizes[column]);
        var least = 1e-3 * volume.Average();
        foreach (var column in decomposition.Others)
        {
            values[column] = Math.Min(Math.Max(0, linking.Lower[column]), linking.Upper[column]);
            sizes[column] = linking
                .Row[linking.Start[column]..linking.Start[column + 1]]
                .Select(row => volume[row])
                .Where(rowVolume => rowVolume > 0)
                .DefaultIfEmpty(least)
                .Min();
        }
    }

    public double[] Prices { get; }

    public double[] Duals { get; }

    /// <summary>Takes steps, moves to their average, and returns the work.</summary>
    public double Take(int count)
    {
        // Columns that are far from paying sit the round out.
        int[] near =
        [
            .. decomposition.Others.Where(column => values[column] != 0 || linking.ReducedProfit(column, Duals) > -NearShare * usualPrice),
        ];
        int[] moving = [.. sales, .. near];
        var crowd = Load(near, _ => 1);
        foreach (var column in sales)
        {
            steps[column] = sizes[column];
        }

        foreach (var column in near)
        {
            var rivals = 1.0;
            for (var at = linking.Start[column]; at < linking.Start[column + 1]; at++)
            {
                rivals = Math.Max(rivals, crowd[linking.Row[at]]);
            }

            steps[column] =
                linking.Lower[column] == linking.Upper[column]
                    ? 0
                    : (sizes[column] / rivals) + Math.Min(Math.Abs(values[column]), sizes[column]);
        }

        var dualSteps = Array.ConvertAll(Load(moving, column => steps[column]), load => load > 0 ? balance * usualPrice / load : 0);
        foreach (var column in moving)
        {
            var entries = 0.0;
            for (var at = linking.Start[column]; at < linking.Start[column + 1]; at++)
            {
                entries += Math.Abs(linking.Coefficient[at]);
            }

            steps[column] /= balance * usualPrice * Math.Max(entries, 1e-3);
        }

        curvatures = Array.ConvertAll(decomposition.Blocks, Curvature);
        var (valueSums, priceSums, dualSums) = (new double[moving.Length], new double[Prices.Length], new double[Duals.Length]);
        var (valuesBefore, dualsBefore) = (Array.ConvertAll(moving, column => values[column]), Duals.ToArray());
        for (var step = 0; step < count; step++)
        {
            Step(near, dualSteps);
            for (var i = 0; i < moving.Length; i++)
            {
                valueSums[i] += values[moving[i]];
            }

            Accumulate(priceSums, Prices);
            Accumulate(dualSums, Duals);
        }

        for (var i = 0; i < moving.Length; i++)
        {
            values[moving[i]] = valueSums[i] / count;
        }

        Array.ConvertAll(priceSums, sum => sum / count).CopyTo(Prices, 0);
        Array.ConvertAll(dualSums, sum => sum / count).CopyTo(Duals, 0);

        // The two sides converge fastest when they move equally far, each measured in its own steps.
        var primal = moving
            .Select((column, i) => steps[column] > 0 ? Math.Pow(values[column] - valuesBefore[i], 2) / steps[column] : 0)
            .Sum();
        var dual = dualSteps.Select((step, row) => step > 0 ? Math.Pow(Duals[row] - dualsBefore[row], 2) / step : 0).Sum();
        balance = Math.Clamp(balance * (primal > 0 && dual > 0 ? Math.Pow(dual / primal, Adaptation) : 1), 0.01, 0.4);
        return (0.01 * linking.Columns) + (0.015 * count * moving.Length);
    }

    private static void Accumulate(double[] sums, double[] latest)
    {
        for (var i = 0; i < sums.Length; i++)
        {
            sums[i] += latest[i];
        }
    }

    private double[] Load(int[] columns, Func<int, double> size)
    {
        var load = new double[linking.Rows];
        foreach (var column in columns)
        {
            for (var at = linking.Start[column]; at < linking.Start[column + 1]; at++)
            {
                load[linking.Row[at]] += Math.Abs(linking.Coefficient[at]) * size(column);
            }
        }

        return load;
    }

    private void Step(int[] near, double[] dualSteps)
    {
        Array.Clear(activity);
        foreach (var column in near)
        {
            Move(
                column,
                values[column] + (steps[column] * linking.ReducedProfit(column, Duals)),
                linking.Lower[column],
                linking.Upper[column]
            );
        }

        foreach (var block in decomposition.Blocks)
        {
            Step(block);
        }

        for (var row = 0; row < Duals.Length; row++)
        {
            if (dualSteps[row] > 0 && activity[row] + (Duals[row] / dualSteps[row]) is var wanted)
            {
                Duals[row] = dualSteps[row] * (wanted - Math.Clamp(wanted, linking.RowLower[row], linking.RowUpper[row]));
            }
        }
    }

    // One cautious Newton step for the price, in which a sale that presses on a limit moves with it.
    private void Step(Block block)
    {
        var (price, slope, all, unpriced) = (Prices[block.Index], linking.Profit[block.Price], block.Sales, wantedAtZero);
        for (var i = 0; i < all.Length; i++)
        {
            ref readonly var sale = ref all[i];
            var step = steps[sale.Column];
            unpriced[i] = values[sale.Column] + (step * linking.ReducedProfit(sale.Column, Duals));
            var wanted = unpriced[i] + (step * sale.Weight * price);
            var (over, under) = (double.MaxNative(wanted - sale.Most.At(price), 0), double.MinNative(wanted - sale.Least.At(price), 0));
            slope += (sale.Weight * (wanted - over - under)) + (((over * sale.Most.Slope) + (under * sale.Least.Slope)) / step);
        }

        price = Prices[block.Index] = block.Range.Clamp(price + (slope / curvatures[block.Index]));
        for (var i = 0; i < all.Length; i++)
        {
            ref readonly var sale = ref all[i];
            Move(sale.Column, unpriced[i] + (steps[sale.Column] * sale.Weight * price), sale.Least.At(price), sale.Most.At(price));
        }
    }

    private double Curvature(Block block) =>
        1e-12
        + block.Sales.Sum(sale =>
            Math.Max(Math.Abs(sale.Most.Slope), Math.Abs(sale.Least.Slope)) is var steepest
                ? steepest * ((steepest / steps[sale.Column]) + (2 * Math.Abs(sale.Weight)))
                : 0
        );

    // The rows see the value extrapolated past the move, which is what keeps the method stable.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Move(int column, double wanted, double least, double most)
    {
        var (value, rows, coefficients, seen) = (
            double.MaxNative(double.MinNative(wanted, most), least),
            linking.Row,
            linking.Coefficient,
            activity
        );
        var ahead = (2 * value) - values[column];
        values[column] = value;
        for (int at = linking.Start[column], end = linking.Start[column + 1]; at < end; at++)
        {
            seen[rows[at]] += coefficients[at] * ahead;
        }
    }
}
