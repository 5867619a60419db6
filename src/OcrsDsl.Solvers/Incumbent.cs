using System.Diagnostics.CodeAnalysis;

namespace OcrsDsl.Solvers;

/// <summary>The best plan and the best bound so far. It takes no plan that it has not checked against the model.</summary>
internal sealed class Incumbent(Model model, Objective objective, SolveOptions options, bool mustBeWhole = true)
{
    /// <summary>Rounding in the solvers leaves this much of a gap even at a true optimum.</summary>
    public const double Rounding = 1e-9;

    // A region is cut off a little inside that gap, so that a finished search counts as proved.
    private const double LeastCutoffGap = Rounding / 2;

    // A row may be broken by this much, which is a little more than the solvers allow themselves.
    private const double RowTolerance = 1e-6;

    // A value nearer to zero than this is a solver's noise, and should not show in a plan.
    private const double Noise = 1e-9;

    public double[]? Values { get; private set; }

    public double Profit { get; private set; } = double.NegativeInfinity;

    public double Bound { get; private set; } = double.PositiveInfinity;

    /// <summary>The gap asked for. The gap reached is in <see cref="Progress"/>.</summary>
    public double Gap => options.Gap;

    [MemberNotNullWhen(true, nameof(Values))]
    public bool HasPlan => Values is not null;

    public bool IsProved => Progress.Gap <= options.Gap + Rounding;

    public bool IsInfeasible => !HasPlan && double.IsNegativeInfinity(Bound);

    public SolveProgress Progress => new(HasPlan ? Profit : null, Math.Max(Bound, Profit));

    /// <summary>A part of the search whose bound is at most this cannot stand in the way of proving a gap.</summary>
    public double Cutoff(double gap)
    {
        if (!HasPlan)
        {
            return double.NegativeInfinity;
        }

        var allowance = Math.Max(gap, LeastCutoffGap) * Magnitude.Of(Profit);
        if (Profit < 0)
        {
            // The gap is a share of the bound, which for a loss is the smaller of the two in size.
            allowance *= 1 - gap;
        }

        return Profit + allowance;
    }

    /// <summary>Keeps the values if they are a plan and earn more than the best so far.</summary>
    public bool Offer(double[] candidate)
    {
        var values = Tidied(candidate);
        var profit = objective.At(values);
        var isBetterPlan = profit > Profit && AllRowsHold(values);
        if (!isBetterPlan)
        {
            return false;
        }

        Values = values;
        Profit = profit;
        options.Progress?.Invoke(Progress);
        return true;
    }

    /// <summary>Keeps a proved limit on profit if it is lower than the best so far.</summary>
    public void Limit(double bound)
    {
        if (bound < Bound)
        {
            Bound = bound;
            options.Progress?.Invoke(Progress);
        }
    }

    public void MarkInfeasible() => Limit(double.NegativeInfinity);

    private static double WithoutNegativeZero(double value) => value + 0.0;

    private double[] Tidied(double[] candidate)
    {
        var columns = model.Columns;
        var values = new double[columns.Count];
        for (var column = 0; column < values.Length; column++)
        {
            var value = Math.Abs(candidate[column]) < Noise ? 0 : candidate[column];
            if (mustBeWhole && columns.IsWhole[column])
            {
                value = Math.Round(value);
            }

            var withinBounds = Math.Min(Math.Max(value, columns.Lower[column]), columns.Upper[column]);
            values[column] = WithoutNegativeZero(withinBounds);
        }

        return values;
    }

    private bool AllRowsHold(double[] values)
    {
        var rows = model.Rows;
        for (var row = 0; row < rows.Count; row++)
        {
            var activity = 0.0;
            var size = 0.0;
            for (var at = rows.Start[row]; at < rows.Start[row + 1]; at++)
            {
                var term = rows.Coefficient[at] * values[rows.Column[at]];
                activity += term;
                size += Math.Abs(term);
            }

            var breach = Math.Max(rows.Lower[row] - activity, activity - rows.Upper[row]);
            if (breach > RowTolerance + (Rounding * size))
            {
                return false;
            }
        }

        return true;
    }
}
