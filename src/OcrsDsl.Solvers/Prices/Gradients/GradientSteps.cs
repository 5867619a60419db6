namespace OcrsDsl.Solvers;

/// <summary>
/// The primal-dual hybrid gradient method on the linking rows, in rounds of Halpern's iteration. In one step every column and
/// price moves the way that pays at the duals, and then every dual moves by how far its row is broken.
/// </summary>
internal sealed class GradientSteps
{
    private readonly Decomposition decomposition;
    private readonly LinearProblem linking;
    private readonly Budget budget;
    private readonly StepSizes stepSizes;
    private readonly double[] values;
    private readonly float[] roundedDuals;

    // Their number follows from the model and not from the machine, so the sums are the same with any number of threads.
    private readonly StepShare[] shares;

    public GradientSteps(Decomposition decomposition, Budget budget)
    {
        this.decomposition = decomposition;
        this.budget = budget;
        linking = decomposition.Linking;
        stepSizes = new StepSizes(decomposition);
        roundedDuals = new float[linking.Rows];
        Duals = new double[linking.Rows];
        Prices = new double[decomposition.Blocks.Length];

        shares = new StepShare[Slices.CountFor(decomposition.SaleCount)];
        Slices.ForEach(shares.Length, i => shares[i] = new(linking, decomposition.Blocks[RangeOf(i, decomposition.Blocks.Length)]));

        values = new double[linking.Columns];
        foreach (var column in decomposition.OtherColumns)
        {
            values[column] = Math.Min(Math.Max(0, linking.Lower[column]), linking.Upper[column]);
        }
    }

    public double[] Prices { get; }

    public double[] Duals { get; }

    public void TakeRound(int count)
    {
        var near = NearPaying();
        stepSizes.Prepare(near, values);
        Slices.ForEach(shares.Length, i => shares[i].Load(near.AsSpan(RangeOf(i, near.Length)), values, stepSizes.OfColumns));

        double[] anchor = [.. Duals];
        for (var step = 0; step < count; step++)
        {
            var stride = Stride.Of(step, count);
            Slices.ForEach(shares.Length, i => shares[i].Step(roundedDuals, stride));
            StepDuals(stride, anchor);
        }

        Slices.ForEach(shares.Length, i => shares[i].Store(values, Prices));
        stepSizes.Rebalance(shares.Sum(share => share.Travel), DualTravel(anchor));
        budget.Spend(Work.OfGradientRound(linking.Columns, count, decomposition.SaleCount + near.Length));
    }

    private Range RangeOf(int share, int items) => Slices.RangeOf(share, shares.Length, items);

    private int[] NearPaying()
    {
        var least = -GradientTuning.NearShare * stepSizes.UsualPrice;
        return Slices.Where(decomposition.OtherColumns, column => values[column] != 0 || linking.ReducedProfit(column, Duals) > least);
    }

    private void StepDuals(Stride stride, double[] anchor)
    {
        var steps = stepSizes.OfDuals;
        for (var row = 0; row < Duals.Length; row++)
        {
            if (steps[row] == 0)
            {
                continue;
            }

            var wanted = Duals[row] / steps[row];
            foreach (var share in shares)
            {
                wanted += share.Activities[row];
            }

            var allowed = double.ClampNative(wanted, linking.RowLower[row], linking.RowUpper[row]);
            Duals[row] = stride.Next(steps[row] * (wanted - allowed), Duals[row], anchor[row]);
            roundedDuals[row] = (float)Duals[row];
        }
    }

    private double DualTravel(double[] before)
    {
        var travel = 0.0;
        for (var row = 0; row < Duals.Length; row++)
        {
            var step = stepSizes.OfDuals[row];
            travel += step > 0 ? Math.Pow(Duals[row] - before[row], 2) / step : 0;
        }

        return travel;
    }
}
