namespace OcrsDsl.Solvers;

/// <summary>Solves a run of like problems, each with some columns held, from the basis of the one before.</summary>
internal sealed class Replanner(SolveOptions options) : IDisposable
{
    // A value this near a whole number is one, but for a solver's rounding.
    private const double WholeRounding = 1e-7;

    private LinearProblem? last;
    private LinearProgram? program;

    /// <summary>The best values, with each column held that has a value.</summary>
    public Replan Solve(Prospect prospect, double?[] held)
    {
        var problem = Holding(prospect.Problem, held) with { Profit = prospect.DiscountedProfit };
        if (!problem.HasWholeColumns)
        {
            var plan = SolveFromLastBasis(prospect.Cushions.AddTo(problem));
            return plan.Values is null ? plan : plan with { Values = prospect.Cushions.Merged(plan.Values) };
        }

        var best = new Incumbent(new PlanCheck(prospect.Model), problem.ProfitAt, options);
        LinearSolver.Solve(prospect.Model, problem, best, new Budget(options, problem.Columns));
        return new(best.Values, best.IsInfeasible);
    }

    /// <summary>Likewise, but passes over whatever the held values alone break.</summary>
    public Replan SolveForgiving(Prospect prospect, double?[] held) =>
        SolveByRounding(prospect, Forgiving(prospect.Problem, held) with { Profit = prospect.DiscountedProfit });

    /// <summary>Any values at all, with each column held that has a value.</summary>
    public Replan FindAny(Prospect prospect, double?[] held) =>
        SolveByRounding(prospect, Holding(prospect.Problem, held) with { Profit = new double[held.Length] });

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

    // The usual search checks its plans against all the declarations, and would turn down any of a problem that leaves some out.
    private Replan SolveByRounding(Prospect prospect, LinearProblem problem)
    {
        var narrowing = problem.WithWholeBounds();
        var plan = SolveFromLastBasis(narrowing);
        var soonestFirst = problem.WholeColumns().OrderBy(column => prospect.Model.Columns.Labels[column].Period);
        foreach (var column in soonestFirst)
        {
            if (plan.Values is not { } values)
            {
                break;
            }

            plan = Rounded(narrowing, column, values[column]) ?? plan;
        }

        return plan;
    }

    /// <summary>Holds a column at the nearer whole number that leaves a plan. Null if it is whole already.</summary>
    private Replan? Rounded(LinearProblem narrowing, int column, double value)
    {
        // The bounds are whole, so both neighbours of a value between them lie within them.
        var nearer = Math.Round(value);
        narrowing.Lower[column] = nearer;
        narrowing.Upper[column] = nearer;
        if (Math.Abs(value - nearer) < WholeRounding)
        {
            return null;
        }

        var plan = SolveFromLastBasis(narrowing);
        if (plan.Values is not null)
        {
            return plan;
        }

        var further = nearer + Math.Sign(value - nearer);
        narrowing.Lower[column] = further;
        narrowing.Upper[column] = further;

        // Earlier roundings may be to blame, so a dead end proves nothing.
        return SolveFromLastBasis(narrowing) with
        {
            IsInfeasible = false,
        };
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
