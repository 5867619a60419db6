namespace OcrsDsl.Solvers;

/// <summary>Finds why a model has no plan.</summary>
internal sealed class ConflictFinder(Model model, SolveOptions options)
{
    // Always HiGHS and the default effort, so that the explanation does not depend on how the model was solved.
    private readonly Budget budget = new(
        new SolveOptions { Cancellation = options.Cancellation, TimeLimit = options.TimeLimit },
        model.Columns.Count
    );

    // Then no row is read with the constant that switches it.
    private readonly bool distrustsConstants =
        !GeneralSearch.CanBeTrustedWith(LinearProblem.WithoutProfit(model)) || StatedLimits.Doubtful(model).Any();

    /// <summary>A conflict, or null if the search for one was stopped.</summary>
    public Conflict? Find() => AmongBounds() ?? AmongFractions() ?? AmongWholeNumbers();

    private Conflict? AmongBounds()
    {
        var columns = model.Columns;
        for (var column = 0; column < columns.Count; column++)
        {
            if (columns.Lower[column] > columns.Upper[column])
            {
                ColumnBound[] both = [new(column, IsUpper: false), new(column, IsUpper: true)];
                return new(Rows: [], both, Shortfall: columns.Lower[column] - columns.Upper[column]);
            }
        }

        return null;
    }

    // Let every row give way by one common amount and make that least. The rows with duals at a vertex of this
    // program are a conflict from which no row can be left out (Gleeson and Ryan, 1990).
    private Conflict? AmongFractions()
    {
        // The switched rows come last.
        var rowCount = distrustsConstants ? model.Rows.Count - model.Switched.Count : model.Rows.Count;
        var elastic = new ElasticProblem(model, Enumerable.Range(0, rowCount));
        using var program = new LinearProgram(elastic.Problem, budget);
        if (program.Solve() != Outcome.Optimal)
        {
            return null;
        }

        var give = -program.Profit;
        if (give < ConflictTuning.LeastGive)
        {
            return null;
        }

        var largestDual = program.Duals.Max(Math.Abs);
        var leastDual = ConflictTuning.LeastRowShare * largestDual;
        var rows = elastic.ModelRows.Where((_, side) => Math.Abs(program.Duals[side]) > leastDual);
        var bounds = BoundsThatBind(program, leastGain: ConflictTuning.LeastBoundShare * largestDual);
        return new([.. rows.Distinct()], bounds, Shortfall: give / largestDual);
    }

    private List<ColumnBound> BoundsThatBind(LinearProgram program, double leastGain)
    {
        var bounds = new List<ColumnBound>();
        for (var column = 0; column < model.Columns.Count; column++)
        {
            var gain = program.ReducedProfit(column);
            if (Math.Abs(gain) > leastGain)
            {
                bounds.Add(new(column, IsUpper: gain > 0));
            }
        }

        return bounds;
    }

    private Conflict? AmongWholeNumbers()
    {
        if (!model.Columns.IsWhole.Contains(true) || budget.IsInterrupted)
        {
            return null;
        }

        return new WholeConflictSearch(model, distrustsConstants, budget).Run();
    }
}
