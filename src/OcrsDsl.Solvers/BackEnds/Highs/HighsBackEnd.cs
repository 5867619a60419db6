using static OcrsDsl.Solvers.HighsNative;

namespace OcrsDsl.Solvers;

/// <summary>HiGHS as a simplex solver. It minimises, so profits and duals change sign here.</summary>
internal sealed unsafe class HighsBackEnd(LinearProblem problem, Budget budget) : IBackEnd
{
    // Stands for no limit on cost, since an option is set as text and has to be a number.
    private const double NoCostLimit = 1e30;

    // With more new columns than this for each row, the last basis is worth less than a fresh start from the interior.
    private const double MostNewColumnsPerRow = 0.1;

    private readonly HighsInstance highs = new(problem, shouldStop: () => budget.IsInterrupted);
    private int columnCount;
    private int columnsSinceSolve;
    private double lastFloor = double.NegativeInfinity;

    public void Add(ColumnBatch batch)
    {
        highs.Add(batch);
        columnCount += batch.Count;
        columnsSinceSolve += batch.Count;
    }

    public void Change(ColumnChanges changes)
    {
        Check(ChangeCosts(highs.Handle, changes.Count, changes.Slots, HighsInstance.CostsOf(changes.Profit)));
        Check(ChangeBounds(highs.Handle, changes.Count, changes.Slots, changes.Lower, changes.Upper));
    }

    public void ChangeRow(int row, double lower, double upper) => Check(ChangeRowBounds(highs.Handle, row, lower, upper));

    public void Remove(bool[] isRemoved)
    {
        Check(DeleteColumns(highs.Handle, HighsInstance.MaskOf(isRemoved)));
        columnCount -= isRemoved.Count(removed => removed);
    }

    public Outcome Solve(double floor)
    {
        if (floor != lastFloor)
        {
            lastFloor = floor;
            highs.Set("objective_bound", Math.Min(-floor, NoCostLimit));
        }

        var startsAfresh = problem.IsWideAndTall && columnsSinceSolve > MostNewColumnsPerRow * problem.Rows;
        columnsSinceSolve = 0;
        if (startsAfresh && RunInteriorPoint() == HighsStatus.Optimal)
        {
            return Outcome.Optimal;
        }

        // A worn basis can leave the solver undecided. From a fresh one it seldom is.
        var status = RunSimplex();
        if (!IsDecided(status) && !budget.IsInterrupted)
        {
            Check(ClearSolver(highs.Handle));
            status = RunSimplex();
        }

        return status switch
        {
            HighsStatus.Optimal => Outcome.Optimal,
            HighsStatus.EmptyModel => OutcomeWithoutColumns(),
            HighsStatus.Infeasible => Outcome.Infeasible,
            HighsStatus.Unbounded => Outcome.Unbounded,
            _ => Outcome.Stopped,
        };
    }

    public void Read(double[] values, double[] duals)
    {
        Check(GetSolution(highs.Handle, values, reducedCosts: null, activities: null, duals));
        for (var row = 0; row < duals.Length; row++)
        {
            duals[row] = columnCount == 0 ? 0 : -duals[row];
        }
    }

    /// <summary>The basis of the last solve.</summary>
    public (int[] OfSlots, int[] OfRows) ReadStatuses()
    {
        var ofSlots = new int[columnCount];
        var ofRows = new int[problem.Rows];
        Check(GetBasis(highs.Handle, ofSlots, ofRows));
        return (ofSlots, ofRows);
    }

    /// <summary>Makes the next solve start from a basis, and says whether HiGHS took it.</summary>
    public bool TrySetStatuses(int[] ofSlots, int[] ofRows)
    {
        var isTaken = SetBasis(highs.Handle, ofSlots, ofRows) == 0;
        if (isTaken)
        {
            columnsSinceSolve = 0;
        }

        return isTaken;
    }

    public void Dispose() => highs.Dispose();

    private static bool IsDecided(HighsStatus status) =>
        status is HighsStatus.Optimal or HighsStatus.Infeasible or HighsStatus.EmptyModel or HighsStatus.BelowFloor;

    private Outcome OutcomeWithoutColumns()
    {
        var rowsAllowZero = problem.RowLower.All(lower => lower <= 0) && problem.RowUpper.All(upper => upper >= 0);
        return rowsAllowZero ? Outcome.Optimal : Outcome.Infeasible;
    }

    // It ends by crossing over to a basis, from which later solves start. Any verdict but optimal is left to the simplex method.
    private HighsStatus RunInteriorPoint()
    {
        highs.Set("solver", "ipm");
        var status = highs.Solve();
        budget.Spend(Work.OfInteriorPoint(Math.Max(highs.WholeInfo("ipm_iteration_count") ?? 0, 0), columnCount));
        highs.Set("solver", "simplex");
        return status;
    }

    private HighsStatus RunSimplex()
    {
        var status = highs.Solve();
        var iterations = Math.Max(highs.WholeInfo("simplex_iteration_count") ?? 0, 0);
        budget.Spend(Work.OfHighsSolve(iterations, problem.Rows, columnCount));
        return status;
    }
}
