using System.Runtime.InteropServices;
using OcrsDsl.Scenarios;
using static OcrsDsl.Solvers.HighsNative;

namespace OcrsDsl.Solvers;

/// <summary>HiGHS, on one thread so that results repeat. It minimises, so profits and duals change sign here.</summary>
internal sealed unsafe class HighsBackEnd : IBackEnd
{
    private const int SimplexInterrupt = 1,
        MipInterrupt = 6;
    private const int EmptyModel = 6,
        Optimal = 7,
        Infeasible = 8,
        InfeasibleOrUnbounded = 9,
        Unbounded = 10,
        BelowFloor = 11;
    private const int FeasibleSolution = 2;
    private const string PrimalOrDual = "0",
        Dual = "1",
        AnyWeights = "-1",
        Devex = "1";

    // Each iteration of a whole-number search also pays for cuts, propagation and heuristics.
    private const double SearchOverhead = 4;

    private readonly nint highs = Create();
    private readonly LinearProblem problem;
    private readonly Budget budget;
    private GCHandle<HighsBackEnd> self;
    private Func<nint, bool> shouldStop;
    private int columns;
    private double lastFloor = double.NegativeInfinity;

    public HighsBackEnd(LinearProblem problem, Budget budget)
    {
        (this.problem, this.budget, self, shouldStop) = (problem, budget, new(this), _ => budget.IsInterrupted);
        Set("output_flag", "false");
        Set("threads", "1");
        Set("presolve", "off");

        // After columns are added, the primal simplex method is twice as fast on five ports, and far slower on fifty.
        Set("simplex_strategy", problem.IsWide ? Dual : PrimalOrDual);
        Set("simplex_dual_edge_weight_strategy", problem.IsWide ? Devex : AnyWeights);
        Check(AddRows(highs, problem.Rows, problem.RowLower, problem.RowUpper, 0, null, null, null));
        Check(SetCallback(highs, &Poll, GCHandle<HighsBackEnd>.ToIntPtr(self)));
        Check(StartCallback(highs, SimplexInterrupt));
    }

    /// <summary>Searches a problem with whole columns for at most this much work.</summary>
    public static WholeResult SolveWhole(
        LinearProblem problem,
        double[]? start,
        double gap,
        double work,
        Budget budget,
        Action<double>? onBound
    )
    {
        using var solver = new HighsBackEnd(problem, budget);
        var (highs, spent) = (solver.highs, 0.0);
        var perIteration = SearchOverhead * Budget.OfIteration(problem.Rows, problem.Columns);
        solver.Add(new(problem.Profit, problem.Lower, problem.Upper, problem.Start, problem.Row, problem.Coefficient));
        Check(ChangeIntegrality(highs, 0, problem.Columns - 1, [.. problem.IsWhole.Select(whole => whole ? 1 : 0)]));
        Check(ChangeOffset(highs, -problem.Constant));
        Check(StartCallback(highs, MipInterrupt));
        solver.Set("presolve", "on");
        solver.Set("simplex_strategy", Dual);
        solver.Set("mip_rel_gap", Numbers.Exact(gap));
        solver.Set("mip_abs_gap", Numbers.Exact(Incumbent.Rounding));
        solver.Set("mip_feasibility_tolerance", "1e-8");
        solver.Set("time_limit", Numbers.Exact(Math.Clamp(budget.SecondsLeft, 0, 1e9)));
        if (start is not null)
        {
            Check(SetSolution(highs, start, null, null, null));
        }

        solver.shouldStop = data =>
        {
            if (data != 0)
            {
                spent = perIteration * Math.Max(0, *(long*)CallbackItem(data, "mip_total_lp_iterations"));
                onBound?.Invoke(-*(double*)CallbackItem(data, "mip_dual_bound"));
            }

            return spent > work || budget.IsInterrupted;
        };

        _ = Run(highs);
        budget.Spend(spent + (200 * perIteration));
        var values =
            GetInfo(highs, "primal_solution_status", out int found) == 0 && found == FeasibleSolution ? new double[problem.Columns] : null;
        if (values is not null)
        {
            Check(GetSolution(highs, values, null, null, null));
        }

        var bound =
            GetModelStatus(highs) is Infeasible or InfeasibleOrUnbounded ? double.NegativeInfinity
            : GetInfo(highs, "mip_dual_bound", out double least) == 0 ? -least
            : double.PositiveInfinity;
        return new(values, bound);
    }

    public void Add(ColumnBatch columns)
    {
        Check(
            AddColumns(
                highs,
                columns.Profit.Length,
                Negated(columns.Profit),
                columns.Lower,
                columns.Upper,
                columns.Row.Length,
                columns.Start,
                columns.Row,
                columns.Coefficient
            )
        );
        this.columns += columns.Profit.Length;
    }

    public void Change(int[] slots, ColumnBatch columns)
    {
        Check(ChangeCosts(highs, slots.Length, slots, Negated(columns.Profit)));
        Check(ChangeBounds(highs, slots.Length, slots, columns.Lower, columns.Upper));
    }

    public void ChangeRow(int row, double lower, double upper) => Check(ChangeRowBounds(highs, row, lower, upper));

    public void Remove(bool[] removed)
    {
        Check(DeleteColumns(highs, Array.ConvertAll(removed, goes => goes ? 1 : 0)));
        columns -= removed.Count(goes => goes);
    }

    public Outcome Solve(double floor)
    {
        if (floor != lastFloor)
        {
            Set("objective_bound", Numbers.Exact(Math.Min(-(lastFloor = floor), 1e30)));
        }

        // A worn basis can leave the solver undecided. From a fresh one it seldom is.
        var status = RunSimplex();
        if (status is not (Optimal or Infeasible or EmptyModel or BelowFloor) && !budget.IsInterrupted)
        {
            Check(ClearSolver(highs));
            status = RunSimplex();
        }

        return status switch
        {
            Optimal => Outcome.Optimal,
            EmptyModel => problem.RowLower.All(lower => lower <= 0) && problem.RowUpper.All(upper => upper >= 0)
                ? Outcome.Optimal
                : Outcome.Infeasible,
            Infeasible => Outcome.Infeasible,
            Unbounded => throw IBackEnd.Unbounded,
            _ => Outcome.Stopped,
        };
    }

    public void Read(double[] values, double[] duals)
    {
        Check(GetSolution(highs, values, null, null, duals));
        for (var row = 0; row < duals.Length; row++)
        {
            duals[row] = columns == 0 ? 0 : -duals[row];
        }
    }

    public void Dispose()
    {
        Destroy(highs);
        self.Dispose();
    }

    private static double[] Negated(double[] profits) => Array.ConvertAll(profits, profit => -profit);

    private static void Check(int status)
    {
        if (status < 0)
        {
            throw new ModelException(
                "HiGHS refused the model, which happens when a coefficient is above 1e15. Use larger units, such as thousands of containers."
            );
        }
    }

    [UnmanagedCallersOnly]
    private static void Poll(int kind, nint message, nint data, int* interrupt, nint state)
    {
        if (interrupt is not null)
        {
            *interrupt = GCHandle<HighsBackEnd>.FromIntPtr(state).Target.shouldStop(kind == MipInterrupt ? data : 0) ? 1 : 0;
        }
    }

    private void Set(string option, string value) => Check(SetOption(highs, option, value));

    private int RunSimplex()
    {
        _ = Run(highs);
        var iterations = GetInfo(highs, "simplex_iteration_count", out int count) == 0 ? Math.Max(count, 0) : 0;
        budget.Spend(Budget.OfSolve(iterations, problem.Rows, columns));
        return GetModelStatus(highs);
    }
}
