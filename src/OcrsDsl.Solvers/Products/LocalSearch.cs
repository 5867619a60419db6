namespace OcrsDsl.Solvers;

/// <summary>Finds and improves plans for a model with products of any shape, by linear programs alone. It proves no bound.</summary>
internal sealed class LocalSearch(Model model, LinearProblem problem, Objective objective, Incumbent best, Budget budget)
{
    private readonly Climber climber = new(objective, budget);

    public void Run()
    {
        var fractional = climber.Climb(problem, start: null);
        if (fractional is null)
        {
            CheckFeasibility();
        }
        else if (problem.HasWholeColumns)
        {
            MakeWhole(fractional);
        }
        else
        {
            best.Consider(fractional);
        }
    }

    /// <summary>Looks for a plan with whole numbers at the left factors of these values, and then ever further from them.</summary>
    public void MakeWhole(double[] fractional)
    {
        // Moving a price can pay by flipping a switch, but seldom by rounding containers another way.
        var workForMoving = model.Switched.Count > 0 ? budget.Share(LocalSearchTuning.MovingShare) : 0;
        var workEnd = budget.Spent + workForMoving;
        foreach (var reach in LocalSearchTuning.Reaches)
        {
            var hasDoneEnough = best.IsProved || (best.HasPlan && budget.Spent >= workEnd);
            if (hasDoneEnough || budget.IsInterrupted)
            {
                return;
            }

            var plan = WholePlanNear(best.Values ?? fractional, reach);
            if (plan is not null)
            {
                best.Consider(plan);
                ClimbWithWholeNumbersHeld(plan);
            }
        }
    }

    /// <summary>Puts forward the best plan with the left factors and the whole numbers that some values have.</summary>
    public void SolveAgainAt(double[] values)
    {
        var held = TangentNear(values, reach: 0);
        var found = IncumbentOf(held);
        using var exact = SwitchedProgram.Exact(model, held, budget);
        var margins = Completion.CanKeepClear(exact, values) ? Margins.KeptClear : Margins.Open;
        Completion.Offer(exact, values, margins, found);
        if (found.HasPlan)
        {
            best.Consider(found.Values);
        }
    }

    private void CheckFeasibility()
    {
        if (budget.IsInterrupted)
        {
            return;
        }

        using var program = new LinearProgram(problem with { Profit = new double[problem.Columns] }, budget);
        if (program.Solve() == Outcome.Infeasible)
        {
            best.MarkInfeasible();
        }
    }

    /// <summary>A plan of the tangent problem whose left factors are within a share of their range from some values.</summary>
    private double[]? WholePlanNear(double[] at, double reach)
    {
        var near = TangentNear(at, reach);
        var found = IncumbentOf(near);
        var part = budget.Part(reach == 0 ? LocalSearchTuning.HeldSearchShare : LocalSearchTuning.WiderSearchShare);
        LinearSolver.Solve(model, near, found, part);
        budget.Spend(part.Spent);
        return found.Values;
    }

    // A tangent's bounds are those of another problem, so they must not reach the best plan's.
    private Incumbent IncumbentOf(LinearProblem tangent) =>
        new(new PlanCheck(model), tangent.ProfitAt, new SolveOptions { Gap = best.GapAskedFor });

    private LinearProblem TangentNear(double[] at, double reach)
    {
        if (reach == 0)
        {
            return Tangent.WithLeftFactorsHeld(model, objective, at);
        }

        var near = Tangent.Of(problem, objective, at);
        foreach (var column in objective.LeftFactors())
        {
            var room = reach * WidthOfRange(column, at[column]);
            near.Lower[column] = Math.Clamp(at[column] - room, problem.Lower[column], problem.Upper[column]);
            near.Upper[column] = Math.Clamp(at[column] + room, problem.Lower[column], problem.Upper[column]);
        }

        return near;
    }

    private double WidthOfRange(int column, double value)
    {
        var width = problem.Upper[column] - problem.Lower[column];
        return double.IsFinite(width) ? width : LocalSearchTuning.SizesInOpenRange * (1 + Math.Abs(value));
    }

    private void ClimbWithWholeNumbersHeld(double[] plan)
    {
        var held = problem.Fixing(problem.WholeColumns(), plan).ClearOfMargins(model);
        if (climber.Climb(held, plan) is { } better)
        {
            best.Consider(better);
        }
    }
}
