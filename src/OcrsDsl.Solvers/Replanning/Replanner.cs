namespace OcrsDsl.Solvers;

/// <summary>Solves a run of like problems, each with some columns held, from the basis of the one before.</summary>
internal sealed class Replanner(SolveOptions options) : IDisposable
{
    // A value this near a whole number is one, but for a solver's rounding.
    private const double WholeRounding = 1e-7;

    private LinearProblem? last;
    private LinearProgram? program;

    /// <summary>The best values with the columns held that have a value.</summary>
    /// <param name="prospect">The problem.</param>
    /// <param name="held">A value for each column that is decided.</param>
    /// <param name="forgives">Whether to pass over what the held values alone break, and plan the rest as well as it can be.</param>
    public Replan Solve(Prospect prospect, double?[] held, bool forgives = false)
    {
        var problem = forgives ? Forgiving(prospect.Problem, held) : Holding(prospect.Problem, held);
        if (!problem.HasWholeColumns)
        {
            return SolveFromLastBasis(problem with { Profit = prospect.DiscountedProfit });
        }

        return forgives ? SolveUnchecked(prospect, problem) : SolveAfresh(prospect, problem);
    }

    public void Dispose() => program?.Dispose();

    private static LinearProblem Holding(LinearProblem problem, double?[] held)
    {
        var columns = Enumerable.Range(0, held.Length).Where(column => held[column] is not null);
        return problem.Fixing(columns, Array.ConvertAll(held, value => value ?? 0));
    }

    private static LinearProblem Forgiving(LinearProblem problem, double?[] held)
    {
        var forgiving = problem with
        {
            Lower = [.. problem.Lower.Select((lower, column) => held[column] ?? lower)],
            Upper = [.. problem.Upper.Select((upper, column) => held[column] ?? upper)],
            IsWhole = [.. problem.IsWhole.Select((isWhole, column) => isWhole && held[column] is null)],
            RowLower = [.. problem.RowLower.Select(_ => double.NegativeInfinity)],
            RowUpper = [.. problem.RowUpper.Select(_ => double.PositiveInfinity)],
        };
        foreach (var column in problem.ColumnsWhere(column => held[column] is null))
        {
            foreach (var row in problem.RowsOf(column))
            {
                forgiving.RowLower[row] = problem.RowLower[row];
                forgiving.RowUpper[row] = problem.RowUpper[row];
            }
        }

        return forgiving;
    }

    private Replan SolveAfresh(Prospect prospect, LinearProblem problem)
    {
        var best = new Incumbent(prospect.Model, prospect.Objective, options);
        LinearSolver.Solve(prospect.Model, problem, best, new Budget(options, problem.Columns));
        return new(best.Values, best.IsInfeasible);
    }

    // The usual search would turn down every plan for what is to be forgiven, so whole columns are rounded one at a time.
    private Replan SolveUnchecked(Prospect prospect, LinearProblem problem)
    {
        var relaxed = problem.WithOwnProfitsAndBounds() with { Profit = prospect.DiscountedProfit };
        var plan = SolveFromLastBasis(relaxed);
        var soonestFirst = problem.WholeColumns().OrderBy(column => prospect.Model.Columns.Labels[column].Period);
        foreach (var column in soonestFirst)
        {
            if (plan.Values is not { } values)
            {
                break;
            }

            plan = Rounded(relaxed, column, values) ?? plan;
        }

        return plan;
    }

    /// <summary>Holds a column at the nearer whole number that leaves a plan. Null if it is whole already.</summary>
    private Replan? Rounded(LinearProblem relaxed, int column, double[] values)
    {
        var nearer = Math.Round(values[column]);
        relaxed.Lower[column] = nearer;
        relaxed.Upper[column] = nearer;
        if (Math.Abs(values[column] - nearer) < WholeRounding)
        {
            return null;
        }

        var plan = SolveFromLastBasis(relaxed);
        if (plan.Values is not null)
        {
            return plan;
        }

        var further = nearer + Math.Sign(values[column] - nearer);
        relaxed.Lower[column] = further;
        relaxed.Upper[column] = further;
        return SolveFromLastBasis(relaxed) with { IsInfeasible = false };
    }

    private Replan SolveFromLastBasis(LinearProblem problem)
    {
        if (program is null || last is null || !problem.HasSameMatrixAs(last))
        {
            program?.Dispose();
            program = new LinearProgram(problem, new Budget(options, problem.Columns));
            last = problem;
        }

        program.Adopt(problem);
        for (var row = 0; row < problem.Rows; row++)
        {
            if (problem.RowLower[row] != last.RowLower[row] || problem.RowUpper[row] != last.RowUpper[row])
            {
                program.SetRowBounds(row, problem.RowLower[row], problem.RowUpper[row]);
            }
        }

        last = problem;
        var outcome = program.Solve();
        return new(outcome == Outcome.Optimal ? program.Values : null, outcome == Outcome.Infeasible);
    }
}
