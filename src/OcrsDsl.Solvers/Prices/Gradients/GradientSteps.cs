using System.Runtime.CompilerServices;

namespace OcrsDsl.Solvers;

/// <summary>
/// The primal-dual hybrid gradient method on the linking rows, restarted from its average. In one step every column and
/// price moves the way that pays at the duals, and then every dual moves by how far its row is broken.
/// </summary>
internal sealed class GradientSteps
{
    private readonly Decomposition decomposition;
    private readonly LinearProblem linking;
    private readonly Budget budget;
    private readonly StepSizes stepSizes;
    private readonly double[] values;

    // What each row sees of the columns in this step.
    private readonly double[] activities;

    // For the block in hand, where each sale would move were the price zero.
    private readonly double[] wantedUnpriced;

    public GradientSteps(Decomposition decomposition, Budget budget)
    {
        this.decomposition = decomposition;
        this.budget = budget;
        linking = decomposition.Linking;
        stepSizes = new StepSizes(decomposition);
        activities = new double[linking.Rows];
        wantedUnpriced = new double[decomposition.Blocks.Max(block => block.Sales.Length)];
        Duals = new double[linking.Rows];
        Prices = Array.ConvertAll(decomposition.Blocks, block => block.Range.Middle);

        values = new double[linking.Columns];
        foreach (var column in decomposition.OtherColumns)
        {
            values[column] = Math.Min(Math.Max(0, linking.Lower[column]), linking.Upper[column]);
        }
    }

    public double[] Prices { get; }

    public double[] Duals { get; }

    /// <summary>Takes a round of steps, and moves to their average.</summary>
    public void Take(int count)
    {
        int[] near = [.. decomposition.OtherColumns.Where(IsNearPaying)];
        int[] moving = [.. decomposition.SaleColumns, .. near];
        stepSizes.Prepare(near, moving, values);

        var valuesBefore = Array.ConvertAll(moving, column => values[column]);
        double[] dualsBefore = [.. Duals];
        StepAndAverage(count, near, moving);

        stepSizes.Rebalance(PrimalTravel(moving, valuesBefore), DualTravel(dualsBefore));
        budget.Spend(Work.OfGradientRound(linking.Columns, count, moving.Length));
    }

    private static void Accumulate(double[] sums, double[] latest)
    {
        for (var i = 0; i < sums.Length; i++)
        {
            sums[i] += latest[i];
        }
    }

    private static void SetToAverage(double[] target, double[] sums, int count)
    {
        for (var i = 0; i < sums.Length; i++)
        {
            target[i] = sums[i] / count;
        }
    }

    private static double Travel(double distance, double step) => step > 0 ? Math.Pow(distance, 2) / step : 0;

    private bool IsNearPaying(int column) =>
        values[column] != 0 || linking.ReducedProfit(column, Duals) > -GradientTuning.NearShare * stepSizes.UsualPrice;

    private void StepAndAverage(int count, int[] near, int[] moving)
    {
        var valueSums = new double[moving.Length];
        var priceSums = new double[Prices.Length];
        var dualSums = new double[Duals.Length];
        for (var step = 0; step < count; step++)
        {
            Step(near);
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

        SetToAverage(Prices, priceSums, count);
        SetToAverage(Duals, dualSums, count);
    }

    private void Step(int[] near)
    {
        Array.Clear(activities);
        StepOtherColumns(near);
        foreach (var block in decomposition.Blocks)
        {
            StepPrice(block);
            StepSales(block);
        }

        StepDuals();
    }

    private void StepOtherColumns(int[] near)
    {
        var steps = stepSizes.OfColumns;
        foreach (var column in near)
        {
            var wanted = values[column] + (steps[column] * linking.ReducedProfit(column, Duals));
            Move(column, wanted, linking.Lower[column], linking.Upper[column]);
        }
    }

    // One cautious Newton step for the price, in which a sale that presses on a limit moves with it.
    private void StepPrice(Block block)
    {
        var steps = stepSizes.OfColumns;
        var sales = block.Sales;
        var price = Prices[block.Index];
        var slope = linking.Profit[block.PriceColumn];
        for (var i = 0; i < sales.Length; i++)
        {
            ref readonly var sale = ref sales[i];
            var step = steps[sale.Column];
            var unpriced = values[sale.Column] + (step * linking.ReducedProfit(sale.Column, Duals));
            wantedUnpriced[i] = unpriced;

            var wanted = unpriced + (step * sale.Weight * price);
            var over = double.MaxNative(wanted - sale.Most.At(price), 0);
            var under = double.MinNative(wanted - sale.Least.At(price), 0);
            var fromRevenue = sale.Weight * (wanted - over - under);
            var fromLimits = ((over * sale.Most.Slope) + (under * sale.Least.Slope)) / step;
            slope += fromRevenue + fromLimits;
        }

        Prices[block.Index] = block.Range.Clamp(price + (slope / stepSizes.Curvatures[block.Index]));
    }

    private void StepSales(Block block)
    {
        var steps = stepSizes.OfColumns;
        var sales = block.Sales;
        var price = Prices[block.Index];
        for (var i = 0; i < sales.Length; i++)
        {
            ref readonly var sale = ref sales[i];
            var wanted = wantedUnpriced[i] + (steps[sale.Column] * sale.Weight * price);
            Move(sale.Column, wanted, sale.Least.At(price), sale.Most.At(price));
        }
    }

    private void StepDuals()
    {
        var steps = stepSizes.OfDuals;
        for (var row = 0; row < Duals.Length; row++)
        {
            if (steps[row] > 0)
            {
                var wanted = activities[row] + (Duals[row] / steps[row]);
                var allowed = Math.Clamp(wanted, linking.RowLower[row], linking.RowUpper[row]);
                Duals[row] = steps[row] * (wanted - allowed);
            }
        }
    }

    // The rows see the value extrapolated past the move, which is what keeps the method stable.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Move(int column, double wanted, double least, double most)
    {
        var value = double.MaxNative(double.MinNative(wanted, most), least);
        var ahead = (2 * value) - values[column];
        values[column] = value;

        // Locals, so that the innermost loop reads no fields.
        var rows = linking.Row;
        var coefficients = linking.Coefficient;
        var seen = activities;
        var end = linking.Start[column + 1];
        for (var at = linking.Start[column]; at < end; at++)
        {
            seen[rows[at]] += coefficients[at] * ahead;
        }
    }

    private double PrimalTravel(int[] moving, double[] before)
    {
        var travel = 0.0;
        for (var i = 0; i < moving.Length; i++)
        {
            var column = moving[i];
            travel += Travel(values[column] - before[i], stepSizes.OfColumns[column]);
        }

        return travel;
    }

    private double DualTravel(double[] before)
    {
        var travel = 0.0;
        for (var row = 0; row < Duals.Length; row++)
        {
            travel += Travel(Duals[row] - before[row], stepSizes.OfDuals[row]);
        }

        return travel;
    }
}
