namespace OcrsDsl.Solvers;

/// <summary>Chooses among equally good plans by a second aim, so that the solver's whim does not. It serves one solve.</summary>
/// <param name="weights">Of the best plans, one with the least total weight is taken.</param>
internal sealed class TieBreak(IEnumerable<(int Column, double Weight)> weights)
{
    // A dual or reduced profit this small is the solver's rounding, and marks a tie.
    private const double TieTolerance = 1e-7;

    // So is this share of the largest dual, where money is counted in large numbers.
    private const double ShareLostInDuals = 1e-13;

    // Ties among whole numbers need a search of their own. It gets about two seconds, and is not begun if its root needs more.
    private const double WorkForWholeNumbers = 2e6;

    private readonly (int Column, double Weight)[] weights = [.. weights];

    public bool IsSettled { get; private set; }

    /// <summary>Of a model's best plans, one with the least total weight. Null if it has no plan.</summary>
    public static Incumbent? Solve(Model model, IEnumerable<(int Column, double Weight)> weights, SolveOptions options)
    {
        var best = Solver.Solve(model, options, new TieBreak(weights));
        return best.HasPlan ? best : null;
    }

    /// <summary>Puts forward the best plan of a program that has just been solved. The program is of no more use afterwards.</summary>
    /// <param name="solved">The program.</param>
    /// <param name="problem">Gives the limits of its rows.</param>
    /// <param name="best">The best plan so far.</param>
    public void Settle(LinearProgram solved, LinearProblem problem, Incumbent best)
    {
        var firstPlan = solved.Values;
        IsSettled = best.Prefer(LeastAmongBest(solved, problem)) || best.Consider(firstPlan);
    }

    /// <summary>Settles the ties of a plan that no one program made, with its prices and switches held.</summary>
    public void SettleAfresh(Model model, Objective objective, Incumbent best, Budget budget)
    {
        if (!best.HasPlan || WeightOf(best.Values) == 0 || budget.IsInterrupted)
        {
            return;
        }

        var switches = model.Switched.Select(row => row.Guard.Column);
        var held = Tangent.WithLeftFactorsHeld(model, objective, best.Values).WithWholeBounds().Fixing(switches, best.Values);
        var problem = held.ClearOfMargins(model);
        using var program = new LinearProgram(problem, budget);
        if (program.SolveOrFindUnbounded() != Outcome.Optimal)
        {
            return;
        }

        var least = LeastAmongBest(program, problem);
        var isWhole = problem.WholeColumns().All(column => Dive.IsWhole(least[column]));
        IsSettled = isWhole && best.Prefer(least);
        if (!IsSettled && problem.HasWholeColumns && Work.OfSearchRoot(problem) < WorkForWholeNumbers)
        {
            SettleAmongWholeNumbers(problem, best, budget);
        }
    }

    private double WeightOf(double[] values) => weights.Sum(each => each.Weight * values[each.Column]);

    private double[] AimFor(int columns)
    {
        var profits = new double[columns];
        foreach (var (column, weight) in weights)
        {
            profits[column] -= weight;
        }

        return profits;
    }

    // Every best plan leaves the rows with a dual, and the columns with a reduced profit, where this one has them.
    private double[] LeastAmongBest(LinearProgram solved, LinearProblem problem)
    {
        var firstPlan = solved.Values;
        var tolerance = TieTolerance + (ShareLostInDuals * solved.Duals.Select(Math.Abs).DefaultIfEmpty().Max());
        for (var row = 0; row < problem.Rows; row++)
        {
            var dual = solved.Duals[row];
            var limit = problem.LimitPricedBy(row, dual);
            if (Math.Abs(dual) > tolerance && double.IsFinite(limit))
            {
                solved.SetRowBounds(row, limit, limit);
            }
        }

        var aim = AimFor(problem.Columns);
        for (var column = 0; column < problem.Columns; column++)
        {
            if (Math.Abs(solved.ReducedProfit(column)) > tolerance)
            {
                solved.SetBounds(column, firstPlan[column], firstPlan[column]);
            }

            solved.SetProfit(column, aim[column]);
        }

        return solved.SolveOrFindUnbounded() == Outcome.Optimal ? solved.Values : firstPlan;
    }

    private void SettleAmongWholeNumbers(LinearProblem problem, Incumbent best, Budget budget)
    {
        var asGood = problem.Seeking(AimFor(problem.Columns), floor: best.Profit);
        var result = GeneralSearch.Run(asGood, best.Values, gap: 0, WorkForWholeNumbers, budget);
        if (result.Values is { } values && WeightOf(values) < WeightOf(best.Values!))
        {
            best.Prefer(values);
        }
    }
}
