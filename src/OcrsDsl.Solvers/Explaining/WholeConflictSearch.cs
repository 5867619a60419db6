namespace OcrsDsl.Solvers;

/// <summary>
/// Finds a conflict that only whole numbers cause. Fractions would do, so there are no duals to ask. Instead, halves
/// of the constraints are left out for as long as the rest conflict.
/// </summary>
internal sealed class WholeConflictSearch(Model model, bool distrustsConstants, Budget budget)
{
    private int searches;

    /// <summary>A conflict. If the search is stopped it is a longer one, since the rows still in doubt stay in it.</summary>
    public Conflict Run()
    {
        var needed = Needed(kept: [], candidates: ConstraintsByPeriod());
        int[] rows = [.. needed.SelectMany(constraint => constraint).Order()];
        return new(rows, Bounds: [], Shortfall(rows));
    }

    /// <summary>The rows of each constraint as it was declared, which stay or go together. The earliest come first.</summary>
    private List<int[]> ConstraintsByPeriod()
    {
        var labels = model.Rows.Labels;
        var constraints = Enumerable
            .Range(0, model.Rows.Count)
            .GroupBy(row => (labels[row].Family.Declaration, labels[row].Key))
            .Select(rows => rows.ToArray());
        return [.. constraints.OrderBy(rows => labels[rows[0]].Period)];
    }

    /// <summary>Of candidates that conflict together with the constraints kept, those that the conflict needs.</summary>
    private List<int[]> Needed(List<int[]> kept, List<int[]> candidates)
    {
        if (candidates.Count <= 1 || searches >= ConflictTuning.MostSearches || budget.IsInterrupted)
        {
            return candidates;
        }

        var half = candidates.Count / 2;
        var early = candidates[..half];
        var late = candidates[half..];

        var neededLate = NeededUnlessInConflict([.. kept, .. early], late);
        if (neededLate.Count == 0)
        {
            return Needed(kept, early);
        }

        var neededEarly = NeededUnlessInConflict([.. kept, .. neededLate], early);
        return [.. neededEarly, .. neededLate];
    }

    private List<int[]> NeededUnlessInConflict(List<int[]> kept, List<int[]> candidates)
    {
        searches++;
        return AreInConflict(kept) ? [] : Needed(kept, candidates);
    }

    private bool AreInConflict(List<int[]> constraints)
    {
        if (budget.IsInterrupted)
        {
            return false;
        }

        var rows = constraints.SelectMany(constraint => constraint).ToHashSet();
        var problem = LinearProblem.WithoutProfit(model, omits: row => !rows.Contains(row), stays: _ => true);
        if (distrustsConstants)
        {
            return Feasibility.HasPlan(model, problem, budget.Allowing(ConflictTuning.WorkPerSearch), row => !rows.Contains(row)) == false;
        }

        return GeneralSearch.Run(problem, start: null, gap: 0, ConflictTuning.WorkPerSearch, budget).IsInfeasible;
    }

    private double? Shortfall(int[] rows)
    {
        if (distrustsConstants || budget.IsInterrupted)
        {
            return null;
        }

        var elastic = new ElasticProblem(model, rows);
        var result = GeneralSearch.Run(elastic.Problem, start: null, gap: 0, ConflictTuning.WorkForShortfall, budget);
        if (result.Values is null)
        {
            return null;
        }

        var leastGive = -result.Bound;
        var isProved = ElasticProblem.GiveIn(result.Values) - leastGive < ConflictTuning.ShortfallTolerance;
        return isProved && leastGive > 0 ? leastGive : null;
    }
}
