namespace OcrsDsl.Solvers;

/// <summary>Solves a run of like models, each with some columns held, from the basis of the one before.</summary>
internal sealed class Replanner(SolveOptions options) : IDisposable
{
    // Earnings at the horizon count this much less than today's. It only settles ties, in favour of the sure over the forecast.
    private const double Discount = 3e-4;

    private LinearProblem? last;
    private LinearProgram? program;

    /// <summary>The best values with the columns held that have a value, or null if none were found.</summary>
    public double[]? Solve(Model model, double?[] held)
    {
        var objective = new Objective(model);
        if (objective.Products.Length > 0)
        {
            throw new ModelException("Re-planning needs a model that is linear at given prices, but a rule adds a product of variables.");
        }

        var problem = LinearProblem
            .Of(model, objective)
            .Fixing(
                Enumerable.Range(0, held.Length).Where(column => held[column] is not null),
                Array.ConvertAll(held, value => value ?? 0)
            );
        if (problem.HasWholeColumns)
        {
            var best = new Incumbent(model, objective, options);
            Solver.SolveLinear(model, problem, best, new(options, problem.Columns));
            return best.Values;
        }

        if (
            last is null
            || !problem.Start.AsSpan().SequenceEqual(last.Start)
            || !problem.Row.AsSpan().SequenceEqual(last.Row)
            || !problem.Coefficient.AsSpan().SequenceEqual(last.Coefficient)
            || problem.Rows != last.Rows
        )
        {
            program?.Dispose();
            (program, last) = (new(problem, new(options, problem.Columns)), problem);
        }

        var (labels, periods) = (model.Columns.Labels, model.Network.Periods.Count);
        program!.Adopt(
            problem with
            {
                Profit =
                [
                    .. problem.Profit.Select(
                        (profit, column) => profit > 0 ? profit * (1 - (Discount * labels[column].Period / periods)) : profit
                    ),
                ],
            }
        );
        for (var row = 0; row < problem.Rows; row++)
        {
            if (problem.RowLower[row] != last.RowLower[row] || problem.RowUpper[row] != last.RowUpper[row])
            {
                program.SetRowBounds(row, problem.RowLower[row], problem.RowUpper[row]);
            }
        }

        last = problem;
        return program.Solve() == Outcome.Optimal ? program.Values : null;
    }

    public void Dispose() => program?.Dispose();
}
