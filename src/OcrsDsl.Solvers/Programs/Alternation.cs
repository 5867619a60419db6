namespace OcrsDsl.Solvers;

/// <summary>Improves a plan by holding one side of every product and solving for the other. It proves nothing.</summary>
internal static class Alternation
{
    private const int Rounds = 6;

    public static void Improve(LinearProblem problem, Objective objective, Incumbent best, Budget budget)
    {
        var sides = new[] { objective.Products.Select(product => product.Left).Distinct().ToList(), [.. objective.Products.Select(product => product.Right).Distinct()] };
        var whole = Enumerable.Range(0, problem.Columns).Where(column => problem.IsWhole[column]).ToList();
        if (best.Values is null)
        {
            var anyPlan = problem with { Profit = new double[problem.Columns] };
            if (Solve(anyPlan, best, budget) == Outcome.Infeasible)
                best.Limit(double.NegativeInfinity);

            // From prices of zero nothing moves, so the middle of their range is tried too.
            double[] middle = [.. problem.Lower.Zip(problem.Upper, (lower, upper) => double.IsFinite(upper - lower) ? (lower + upper) / 2 : Math.Clamp(0, lower, upper))];
            if (best.Values is not null)
                Solve(Fixing(problem, objective, sides[0], middle), best, budget);
        }

        for (var round = 0; round < Rounds && best.Values is { } values; round++)
            Solve(Fixing(problem, objective, sides[round % 2].Union(whole), values), best, budget);
    }

    /// <summary>The linear problem that is left when columns that touch every product are held at values.</summary>
    public static LinearProblem Fixing(LinearProblem problem, Objective objective, IEnumerable<int> columns, double[] values)
    {
        var held = columns.ToHashSet();
        double[] profit = [.. problem.Profit];
        foreach (var (left, right, coefficient) in objective.Products)
            profit[held.Contains(left) ? right : left] += coefficient * values[held.Contains(left) ? left : right];
        return problem.Fixing(held, values) with { Profit = profit };
    }

    private static Outcome Solve(LinearProblem problem, Incumbent best, Budget budget)
    {
        using var program = new LinearProgram(problem, budget);
        var outcome = program.Solve();
        if (program.HasValues)
            best.Offer(program.Values);
        return outcome;
    }
}
