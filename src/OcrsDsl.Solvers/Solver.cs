namespace OcrsDsl.Solvers;

/// <summary>Picks the method from what a model holds, never from the names of its constraints.</summary>
internal sealed class Solver
{
    // Finding prices for fractional containers gets this share of the budget. Making the containers whole is the harder part.
    private const double FractionalShare = 1.0 / 3;

    // Beyond either of these sizes, SCIP's root alone outlasts the default effort.
    private const int MostWholeColumnsForScip = 60;
    private const int MostColumnsForScip = 500;

    // With more than the default effort to spend, it is worth trying up to this size.
    private const int MostColumnsForScipAtLength = 5_000;

    private readonly Model model;
    private readonly Objective objective;
    private readonly Incumbent best;
    private readonly Budget budget;
    private readonly TieBreak? ties;

    private Solver(Model model, SolveOptions options, TieBreak? ties)
    {
        this.ties = ties;
        this.model = model;
        budget = new Budget(options, model.Columns.Count);
        objective = new Objective(model);
        best = new Incumbent(model, objective, options);
    }

    // The price search has problems of its own, so this one is made only if it is needed.
    private LinearProblem Problem => field ??= LinearProblem.Of(model, objective);

    // With numbers too far apart for SCIP, the usual methods run in its place.
    private bool GoesToScip => budget.Solver == SolverKind.Scip && GeneralSearch.CanBeTrustedWith(Problem);

    private bool IsWorthScip
    {
        get
        {
            var isSmall = Problem.Columns <= MostColumnsForScip && Problem.WholeColumns().Count() <= MostWholeColumnsForScip;
            var hasLong = budget.Share(1) > Work.Default(Problem.Columns);
            return isSmall || (hasLong && Problem.Columns <= MostColumnsForScipAtLength);
        }
    }

    /// <param name="model">The model.</param>
    /// <param name="options">When to stop.</param>
    /// <param name="ties">Chooses among the best plans at the prices found, or null to take any.</param>
    public static Incumbent Solve(Model model, SolveOptions options, TieBreak? ties = null)
    {
        var solver = new Solver(model, options, ties);
        if (solver.objective.Products.Length == 0)
        {
            solver.SolveWithoutProducts();
        }
        else
        {
            solver.SolveWithProducts();
        }

        if (ties is { IsSettled: false })
        {
            ties.SettleAfresh(model, solver.objective, solver.best, solver.budget);
        }

        return solver.best;
    }

    // SCIP cannot tell a model with no plan from one with unbounded profit, so whatever it leaves open is solved again.
    private void SolveWithoutProducts()
    {
        if (GoesToScip && !Problem.HasWholeColumns)
        {
            Take(Scip.Search(Problem, products: [], start: null, best.GapAskedFor, budget.WorkLeft, budget.Renewed()), provesBound: true);
        }

        if (!best.IsProved)
        {
            LinearSolver.Solve(model, Problem, best, budget, ties);
        }
    }

    private void SolveWithProducts()
    {
        var decomposition = GoesToScip ? null : Decomposer.Decompose(model, objective);
        if (decomposition is null)
        {
            SolveAnyProducts();
        }
        else if (decomposition.Linking.HasWholeColumns)
        {
            SolvePricesAndWholeNumbers(decomposition);
        }
        else
        {
            new PriceSearch(decomposition, best, budget).Run(ties);
        }

        // Here the bounds rest on every NeverAbove, and the plan has just shown one to be false.
        if (best.HasPlan && StatedLimits.PassedBy(model, best.Values).Intersect(StatedLimits.Doubtful(model)).Any())
        {
            best.ForgetBounds();
        }
    }

    private void SolveAnyProducts()
    {
        // SCIP as shipped has no solver for local optima, and without a start may never find a plan.
        NewLocalSearch().Run();
        if (!best.IsInfeasible)
        {
            ImproveWithScip();
        }
    }

    // Prices and the bound come from fractional containers; the plan from whole ones at those prices.
    private void SolvePricesAndWholeNumbers(Decomposition decomposition)
    {
        var fractional = new Incumbent(
            new PlanCheck(model, allowsFractions: true),
            objective.At,
            new SolveOptions { Gap = best.GapAskedFor }
        );
        var part = budget.Part(FractionalShare);
        new PriceSearch(decomposition, fractional, part).Run();
        budget.Spend(part.Spent);
        best.TightenBound(fractional.Progress.Bound);

        // On a menu, or in a network with whole data, the plan is often whole already.
        if (fractional.HasPlan && model.Switched.Count == 0)
        {
            best.Consider(fractional.Values);
        }

        if (fractional.HasPlan && !best.IsProved)
        {
            NewLocalSearch().MakeWhole(fractional.Values);
        }

        if (!best.IsSettled && (!best.HasPlan || IsWorthScip))
        {
            ImproveWithScip();
        }
    }

    private LocalSearch NewLocalSearch() => new(model, Problem, objective, best, budget);

    /// <summary>Spends the rest of the budget on bettering the best plan and its bound.</summary>
    private void ImproveWithScip()
    {
        if (budget.IsInterrupted || (best.HasPlan && budget.IsSpent))
        {
            return;
        }

        var isTrusted = GeneralSearch.CanBeTrustedWith(Problem);
        var result = Scip.Search(Problem, objective.Products, best.Values, best.GapAskedFor, budget.WorkLeft, budget);
        Take(result, provesBound: isTrusted);
        if (result.MayBeUnbounded && isTrusted && best.HasPlan && double.IsPositiveInfinity(best.Bound))
        {
            throw Refusals.UnboundedProfit();
        }

        // The rows are linear, so whether any plan exists is settled without the products.
        if (!best.HasPlan && Feasibility.HasPlan(model, Problem, budget.Renewed()) == false)
        {
            best.MarkInfeasible();
        }
    }

    private void Take(SearchResult result, bool provesBound)
    {
        if (provesBound && !result.IsInfeasible)
        {
            best.TightenBound(result.Bound);
        }

        // SCIP's own values can lean on a large constant, or lie inside a margin for no gain.
        if (result.Values is { } values && (model.Switched.Count > 0 || !best.Consider(values)) && objective.Products.Length > 0)
        {
            new LocalSearch(model, Problem, objective, best, budget.WithGrace()).SolveAgainAt(values[..Problem.Columns]);
        }
    }
}
