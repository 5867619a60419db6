namespace OcrsDsl.Solvers;

/// <summary>Picks the method from what a model holds, never from the names of its constraints.</summary>
internal sealed class Solver
{
    // Finding prices for fractional containers gets this share of the budget. Making the containers whole is the harder part.
    private const double FractionalShare = 1.0 / 3;

    // Beyond either of these sizes, SCIP's root alone outlasts the effort.
    private const int MostWholeColumnsForScip = 60;
    private const int MostColumnsForScip = 500;

    private readonly Model model;
    private readonly Objective objective;
    private readonly Incumbent best;
    private readonly Budget budget;
    private readonly LinearProblem problem;

    private Solver(Model model, SolveOptions options)
    {
        this.model = model;
        objective = new Objective(model);
        best = new Incumbent(model, objective, options);
        budget = new Budget(options, model.Columns.Count);
        problem = LinearProblem.Of(model, objective);
    }

    private bool IsScipAskedFor => budget.Solver == SolverKind.Scip;

    private bool IsSmallEnoughForScip => problem.Columns <= MostColumnsForScip && problem.WholeColumns().Count() <= MostWholeColumnsForScip;

    public static Incumbent Solve(Model model, SolveOptions options)
    {
        var solver = new Solver(model, options);
        if (solver.objective.Products.Length == 0)
        {
            solver.SolveWithoutProducts();
        }
        else
        {
            solver.SolveWithProducts();
        }

        return solver.best;
    }

    private void SolveWithoutProducts()
    {
        if (IsScipAskedFor)
        {
            ImproveWithScip();
        }
        else
        {
            LinearSolver.Solve(model, problem, best, budget);
        }
    }

    private void SolveWithProducts()
    {
        var decomposition = IsScipAskedFor ? null : Decomposer.Decompose(model, objective);
        if (decomposition is null)
        {
            SolveAnyProducts();
        }
        else if (problem.HasWholeColumns)
        {
            SolvePricesAndWholeNumbers(decomposition);
        }
        else
        {
            new PriceSearch(decomposition, best, budget).Run();
        }
    }

    private void SolveAnyProducts()
    {
        // SCIP as shipped has no solver for local optima, and without a start may never find a plan.
        new LocalSearch(model, problem, objective, best, budget).Run();
        if (!best.IsInfeasible)
        {
            ImproveWithScip();
        }
    }

    // Prices and the bound come from fractional containers; the plan from whole ones at those prices.
    private void SolvePricesAndWholeNumbers(Decomposition decomposition)
    {
        var fractional = new Incumbent(model, objective, new SolveOptions { Gap = best.Gap }, mustBeWhole: false);
        var part = budget.Part(FractionalShare);
        new PriceSearch(decomposition, fractional, part).Run();
        budget.Spend(part.Spent);
        best.Limit(fractional.Progress.Bound);
        if (fractional.HasPlan)
        {
            new LocalSearch(model, problem, objective, best, budget).MakeWhole(fractional.Values);
        }

        if (best.IsInfeasible || best.IsProved)
        {
            return;
        }

        if (!best.HasPlan || IsSmallEnoughForScip)
        {
            ImproveWithScip();
        }
    }

    private void ImproveWithScip() => Scip.Improve(problem, objective.Products, best, budget);
}
