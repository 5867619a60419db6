using Google.OrTools.LinearSolver;
using static System.FormattableString;
using MpSolver = Google.OrTools.LinearSolver.Solver;
using MpVariable = Google.OrTools.LinearSolver.Variable;

namespace OcrsDsl.Solvers;

/// <summary>GLOP or CLP, through OR-Tools' linear solver.</summary>
internal sealed class OrToolsBackEnd : IBackEnd
{
    // No solve that is getting anywhere takes this many iterations for each row and column.
    private const long MostIterationsPerLine = 100;

    private readonly MpSolver solver;
    private readonly Google.OrTools.LinearSolver.Objective objective;
    private readonly MPSolverParameters parameters = new();
    private readonly Budget budget;
    private readonly Constraint[] rows;
    private List<MpVariable> columns = [];

    public OrToolsBackEnd(LinearProblem problem, Budget budget)
    {
        this.budget = budget;
        solver = MpSolver.CreateSolver(budget.Solver == SolverKind.Glop ? "GLOP" : "CLP");
        objective = solver.Objective();
        objective.SetMaximization();
        rows = [.. problem.RowLower.Zip(problem.RowUpper, solver.MakeConstraint)];

        // GLOP's presolve calls an unbounded program infeasible, and both solvers lose their basis to it.
        parameters.SetIntegerParam(MPSolverParameters.IntegerParam.PRESOLVE, (int)MPSolverParameters.PresolveValues.PRESOLVE_OFF);
        if (budget.Solver == SolverKind.Glop)
        {
            var mostIterations = MostIterationsPerLine * (problem.Rows + problem.Columns);
            solver.SetSolverSpecificParametersAsString(Invariant($"max_number_of_iterations: {mostIterations}"));
        }
    }

    public void Add(ColumnBatch batch)
    {
        for (var i = 0; i < batch.Count; i++)
        {
            var column = solver.MakeNumVar(batch.Lower[i], batch.Upper[i], name: "");
            columns.Add(column);
            objective.SetCoefficient(column, batch.Profit[i]);
            for (var at = batch.Start[i]; at < batch.Start[i + 1]; at++)
            {
                rows[batch.Row[at]].SetCoefficient(column, batch.Coefficient[at]);
            }
        }
    }

    public void Change(ColumnChanges changes)
    {
        for (var i = 0; i < changes.Count; i++)
        {
            var column = columns[changes.Slots[i]];
            column.SetBounds(changes.Lower[i], changes.Upper[i]);
            objective.SetCoefficient(column, changes.Profit[i]);
        }
    }

    public void ChangeRow(int row, double lower, double upper) => rows[row].SetBounds(lower, upper);

    // OR-Tools cannot delete a variable, so it stays behind at zero.
    public void Remove(bool[] isRemoved)
    {
        var kept = new List<MpVariable>();
        for (var slot = 0; slot < columns.Count; slot++)
        {
            if (isRemoved[slot])
            {
                columns[slot].SetBounds(0, 0);
            }
            else
            {
                kept.Add(columns[slot]);
            }
        }

        columns = kept;
    }

    public Outcome Solve(double floor)
    {
        if (double.IsFinite(budget.SecondsLeft))
        {
            // A limit of zero would mean none.
            var milliseconds = (long)(TimeSpan.MillisecondsPerSecond * budget.SecondsLeft);
            solver.SetTimeLimit(Math.Max(1, milliseconds));
        }

        using var stop = budget.Cancellation.Register(() => solver.InterruptSolve());
        var status = solver.Solve(parameters);
        if (status == MpSolver.ResultStatus.ABNORMAL && !budget.IsInterrupted)
        {
            solver.Reset();
            status = solver.Solve(parameters);
        }

        var iterations = status == MpSolver.ResultStatus.OPTIMAL ? solver.Iterations() : 0;
        budget.Spend(Work.OfOrToolsSolve(iterations, rows.Length, solver.NumVariables()));
        return status switch
        {
            MpSolver.ResultStatus.OPTIMAL => Outcome.Optimal,
            MpSolver.ResultStatus.INFEASIBLE => Outcome.Infeasible,
            MpSolver.ResultStatus.UNBOUNDED => Outcome.Unbounded,
            _ => Outcome.Stopped,
        };
    }

    public void Read(double[] values, double[] duals)
    {
        for (var slot = 0; slot < values.Length; slot++)
        {
            values[slot] = columns[slot].SolutionValue();
        }

        for (var row = 0; row < duals.Length; row++)
        {
            duals[row] = rows[row].DualValue();
        }
    }

    public void Dispose()
    {
        parameters.Dispose();
        solver.Dispose();
    }
}
