using System.Diagnostics.CodeAnalysis;

namespace OcrsDsl.Solvers;

/// <summary>
/// The best plan and the best bound so far. It takes no plan that it has not checked against the model, and keeps no bound
/// that a checked plan beats.
/// </summary>
internal sealed class Incumbent(PlanCheck check, Func<double[], double> profitOf, SolveOptions options)
{
    /// <summary>Rounding in the solvers leaves this much of a gap even at a true optimum.</summary>
    public const double Rounding = 1e-9;

    /// <summary>A bound further than this share below a checked plan is wrong, and not just rounded.</summary>
    public const double BoundRounding = 1e-6;

    // A region is cut off a little inside that gap, so that a finished search counts as proved.
    private const double LeastCutoffGap = Rounding / 2;

    // Each is lower than the one before, which is what is left if a plan disproves it.
    private readonly Stack<double> bounds = new([double.PositiveInfinity]);

    public Incumbent(Model model, Objective objective, SolveOptions options)
        : this(new PlanCheck(model), objective.At, options) { }

    public double[]? Values { get; private set; }

    public double Profit { get; private set; } = double.NegativeInfinity;

    public double Bound => bounds.Peek();

    /// <summary>The gap reached is in <see cref="Progress"/>.</summary>
    public double GapAskedFor => options.Gap;

    [MemberNotNullWhen(true, nameof(Values))]
    public bool HasPlan => Values is not null;

    public bool IsProved => Progress.Gap <= options.Gap + Rounding;

    public bool IsInfeasible => double.IsNegativeInfinity(Bound);

    /// <summary>Whether there is nothing left to search for.</summary>
    public bool IsSettled => IsProved || IsInfeasible;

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
    public bool Consider(double[] candidate)
    {
        var values = check.Tidied(candidate);
        var profit = profitOf(values);
        var isBetterPlan = profit > Profit && check.Passes(values);
        if (!isBetterPlan)
        {
            return false;
        }

        Values = values;
        Profit = profit;
        while (IsDisproved(Bound))
        {
            bounds.Pop();
        }

        options.Progress?.Invoke(Progress);
        return true;
    }

    /// <summary>Takes a plan that is better in some other way, if it earns as much but for rounding.</summary>
    public bool Prefer(double[] candidate)
    {
        var values = check.Tidied(candidate);
        var profit = profitOf(values);
        var isAsGood = profit >= Profit - (LeastCutoffGap * Magnitude.Of(Profit)) && !IsDisprovedBy(profit, Bound) && check.Passes(values);
        if (isAsGood)
        {
            Values = values;
            Profit = profit;
        }

        return isAsGood;
    }

    /// <summary>An incumbent for another search of the same model, which knows nothing yet and reports to no one.</summary>
    public Incumbent Blank() => new(check, profitOf, options with { Progress = null });

    /// <summary>Takes the plan and the bound of a search among more plans, in place of the bounds so far.</summary>
    public void Widen(Incumbent wider)
    {
        ForgetBounds();
        if (wider.HasPlan)
        {
            Consider(wider.Values);
        }

        TightenBound(wider.Bound);
    }

    /// <summary>Keeps a proved limit on profit if it is lower than the best so far.</summary>
    public void TightenBound(double bound)
    {
        if (bound < Bound && !IsDisproved(bound))
        {
            bounds.Push(bound);
            options.Progress?.Invoke(Progress);
        }
    }

    /// <summary>Shows the bound of a search that is still running, without keeping it.</summary>
    public void Foresee(double bound)
    {
        if (HasPlan && bound < Bound && !IsDisproved(bound))
        {
            options.Progress?.Invoke(new(Profit, Math.Max(bound, Profit)));
        }
    }

    public void MarkInfeasible() => TightenBound(double.NegativeInfinity);

    public void ForgetBounds()
    {
        bounds.Clear();
        bounds.Push(double.PositiveInfinity);
    }

    private static bool IsDisprovedBy(double profit, double bound) => bound < profit - (BoundRounding * Magnitude.Of(profit));

    private bool IsDisproved(double bound) => HasPlan && IsDisprovedBy(Profit, bound);
}
