namespace OcrsDsl.Solvers;

/// <summary>Finds and improves plans for a model with products of any shape, by linear programs alone. It proves no bound.</summary>
internal sealed class LocalSearch(Model model, LinearProblem problem, Objective objective, Incumbent best, Budget budget)
{
    private const int FewestSteps = 10,
        MostSteps = 400;

    // A linearised product can grow without end where the product itself cannot.
    private const double Farthest = 1e7;

    private static readonly double[] Reaches = [0, 1.0 / 16, 1.0 / 8, 1.0 / 4, 1.0 / 2, 1];

    private readonly int[] whole = [.. Enumerable.Range(0, problem.Columns).Where(column => problem.IsWhole[column])];

    public void Run()
    {
        if (Climb(problem, null) is not { } fractional)
        {
            return;
        }

        if (whole.Length == 0)
        {
            best.Offer(fractional);
        }
        else
        {
            MakeWhole(fractional);
        }
    }

    /// <summary>Looks for a plan with whole numbers at the left factors of these values, and then ever further from them.</summary>
    public void MakeWhole(double[] fractional)
    {
        // Moving a price can pay by flipping a switch, but seldom by rounding containers another way.
        var end = budget.Spent + (model.Switched.Count > 0 ? budget.Share(0.5) : 0);
        foreach (
            var reach in Reaches.TakeWhile(_ => !budget.IsInterrupted && !best.IsProved && (best.Values is null || budget.Spent < end))
        )
        {
            if (Near(best.Values ?? fractional, reach) is not { } values)
            {
                continue;
            }

            best.Offer(values);
            if (Climb(problem.Fixing(whole, values), values) is { } better)
            {
                best.Offer(better);
            }
        }
    }

    // A plan of the linearised problem whose left factors are within a share of their range from some values.
    private double[]? Near(double[] at, double reach)
    {
        var near = Linearised(problem, at);
        foreach (var column in objective.Products.Select(product => product.Left).Distinct())
        {
            var (lower, upper) = (problem.Lower[column], problem.Upper[column]);
            var room = reach * (double.IsFinite(upper - lower) ? upper - lower : 4 * (1 + Math.Abs(at[column])));
            (near.Lower[column], near.Upper[column]) = (
                Math.Clamp(at[column] - room, lower, upper),
                Math.Clamp(at[column] + room, lower, upper)
            );
        }

        // Its bounds are those of another problem, so they must not reach the best plan's.
        var (found, share) = (new Incumbent(model, objective, new() { Gap = best.Gap }), budget.Part(reach == 0 ? 0.5 : 0.15));
        Solver.SolveLinear(model, near, found, share);
        budget.Spend(share.Spent);
        return found.Values;
    }

    // Frank and Wolfe's method: solve the linearised problem, and go as far towards its answer as pays. Fractions are allowed.
    private double[]? Climb(LinearProblem region, double[]? from)
    {
        // At zero a product has no slope, so the first linearisation is at the middle of each range.
        var at = from
            ??
            [
                .. region.Lower.Zip(region.Upper, (lower, upper) =>
                    double.IsFinite(upper - lower) ? (lower + upper) / 2 : Math.Clamp(0, lower, upper)
                ),
            ];
        using var program = new LinearProgram(Linearised(region, at), budget);
        for (
            var (step, end) = (0, budget.Spent + budget.Share(0.3));
            step < MostSteps && (step < FewestSteps || budget.Spent < end) && program.Solve() == Outcome.Optimal;
            step++
        )
        {
            var (target, profit) = (program.Values, objective.At(at));
            var bend = objective.Products.Sum(product =>
                product.Coefficient * (target[product.Left] - at[product.Left]) * (target[product.Right] - at[product.Right])
            );
            var slope = objective.At(target) - profit - bend;
            if (from is not null && slope <= 1e-7 * Math.Abs(profit))
            {
                break;
            }

            var length = from is not null && bend < 0 ? Math.Min(1, slope / (-2 * bend)) : 1;
            from = at = [.. at.Zip(target, (old, next) => old + (length * (next - old)))];
            program.Adopt(Linearised(region, at));
        }

        if (from is null && !budget.IsInterrupted && IsInfeasible(region))
        {
            best.Limit(double.NegativeInfinity);
        }

        return from;
    }

    private bool IsInfeasible(LinearProblem region)
    {
        using var program = new LinearProgram(region with { Profit = new double[region.Columns] }, budget);
        return program.Solve() == Outcome.Infeasible;
    }

    // The problem with each product replaced by its tangent at some values.
    private LinearProblem Linearised(LinearProblem region, double[] at)
    {
        double[] profit = [.. region.Profit],
            lower = [.. region.Lower],
            upper = [.. region.Upper];
        var constant = region.Constant;
        foreach (var (left, right, coefficient) in objective.Products)
        {
            profit[left] += coefficient * at[right];
            profit[right] += coefficient * at[left];
            constant -= coefficient * at[left] * at[right];
            foreach (var column in (ReadOnlySpan<int>)[left, right])
            {
                (lower[column], upper[column]) = (
                    Math.Max(lower[column], at[column] - Farthest),
                    Math.Min(upper[column], at[column] + Farthest)
                );
            }
        }

        return region with
        {
            Profit = profit,
            Constant = constant,
            Lower = lower,
            Upper = upper,
        };
    }
}
