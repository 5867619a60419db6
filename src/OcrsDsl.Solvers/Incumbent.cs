namespace OcrsDsl.Solvers;

/// <summary>The best plan and the best bound so far. It takes no plan that it has not checked against the model.</summary>
internal sealed class Incumbent(Model model, Objective objective, SolveOptions options, bool mustBeWhole = true)
{
    /// <summary>Rounding in the solvers leaves this much of a gap even at a true optimum.</summary>
    public const double Rounding = 1e-9;

    private const double Tolerance = 1e-6;

    public double[]? Values { get; private set; }

    public double Profit { get; private set; } = double.NegativeInfinity;

    public double Bound { get; private set; } = double.PositiveInfinity;

    public double Gap => options.Gap;

    public bool IsProved => Progress.Gap <= options.Gap + Rounding;

    public bool IsInfeasible => Values is null && double.IsNegativeInfinity(Bound);

    public SolveProgress Progress => new(Values is null ? null : Profit, Math.Max(Bound, Profit));

    /// <summary>A part of the search whose bound is at most this cannot stand in the way of proving a gap.</summary>
    public double Cutoff(double gap) =>
        Values is null ? Profit : Profit + (Math.Max(gap, Rounding / 2) * Math.Max(1, Math.Abs(Profit)) * (Profit < 0 ? 1 - gap : 1));

    /// <summary>Keeps the values if they are a plan and earn more than the best so far.</summary>
    public bool Offer(double[] candidate)
    {
        var columns = model.Columns;
        var values = new double[columns.Count];
        for (var column = 0; column < values.Length; column++)
        {
            var value = Math.Abs(candidate[column]) < 1e-9 ? 0 : candidate[column];
            values[column] =
                Math.Min(
                    Math.Max(mustBeWhole && columns.IsWhole[column] ? Math.Round(value) : value, columns.Lower[column]),
                    columns.Upper[column]
                ) + 0.0;
        }

        var profit = objective.At(values);
        if (!(profit > Profit) || !Holds(model.Rows, values))
        {
            return false;
        }

        (Values, Profit) = (values, profit);
        options.Progress?.Invoke(Progress);
        return true;
    }

    public void Limit(double bound)
    {
        if (!(bound < Bound))
        {
            return;
        }

        Bound = bound;
        options.Progress?.Invoke(Progress);
    }

    private static bool Holds(Rows rows, double[] values)
    {
        for (var row = 0; row < rows.Count; row++)
        {
            var (activity, size) = (0.0, 0.0);
            for (var at = rows.Start[row]; at < rows.Start[row + 1]; at++)
            {
                var term = rows.Coefficient[at] * values[rows.Column[at]];
                (activity, size) = (activity + term, size + Math.Abs(term));
            }

            if (Math.Max(rows.Lower[row] - activity, activity - rows.Upper[row]) > Tolerance + (Rounding * size))
            {
                return false;
            }
        }

        return true;
    }
}
