namespace OcrsDsl.Solvers;

/// <summary>
/// Climbs to a local peak of profit by Frank and Wolfe's method: solve the problem's tangent, and go as far towards its
/// answer as pays. Fractions are allowed.
/// </summary>
internal sealed class Climber(Objective objective, Budget budget)
{
    /// <summary>The values reached from a plan, or from nowhere. Null if there was no plan to start from and none was found.</summary>
    public double[]? Climb(LinearProblem problem, double[]? start)
    {
        // At zero a product has no slope, so without a start the first tangent is at the middle of each range.
        var at = start ?? [.. problem.Lower.Zip(problem.Upper, MiddleOf)];
        var isPlan = start is not null;
        using var program = new LinearProgram(Tangent.Of(problem, objective, at), budget);
        var workEnd = budget.Spent + budget.Share(LocalSearchTuning.ClimbShare);
        for (var step = 0; MayTake(step, workEnd); step++)
        {
            if (program.Solve() != Outcome.Optimal)
            {
                break;
            }

            // Part of the way from values that break the rows would still break them.
            var share = isPlan ? BestShareOfWay(at, program.Values) : 1;
            if (share is null)
            {
                break;
            }

            at = Towards(at, program.Values, share.Value);
            isPlan = true;
            program.Adopt(Tangent.Of(problem, objective, at));
        }

        return isPlan ? at : null;
    }

    private static double MiddleOf(double lower, double upper) =>
        double.IsFinite(upper - lower) ? (lower + upper) / 2 : Math.Clamp(0, lower, upper);

    private static double[] Towards(double[] from, double[] target, double share) =>
        [.. from.Zip(target, (old, next) => old + (share * (next - old)))];

    private bool MayTake(int step, double workEnd) =>
        step < LocalSearchTuning.MostSteps && (step < LocalSearchTuning.FewestSteps || budget.Spent < workEnd);

    /// <summary>Null if going that way gains nothing. A share s of the way gains slope * s + bend * s * s.</summary>
    private double? BestShareOfWay(double[] from, double[] target)
    {
        var bend = 0.0;
        foreach (var (left, right, coefficient) in objective.Products)
        {
            bend += coefficient * (target[left] - from[left]) * (target[right] - from[right]);
        }

        var profit = objective.At(from);
        var slope = objective.At(target) - profit - bend;
        if (slope <= LocalSearchTuning.LeastRelativeSlope * Math.Abs(profit))
        {
            return null;
        }

        return bend < 0 ? Math.Min(1, slope / (-2 * bend)) : 1;
    }
}
