namespace OcrsDsl.Solvers;

/// <summary>Asks how far one variable can go, whatever that earns.</summary>
internal static class Reach
{
    /// <summary>The highest value of a row's one variable, without that row and with fractions. Null if none was found.</summary>
    public static double? Without(int row, Model model, SolveOptions options)
    {
        var column = model.Rows.ColumnsOf(row)[0];
        var problem = LinearProblem.WithoutProfit(model, omits: other => other == row);
        problem.Profit[column] = 1;

        using var program = new LinearProgram(problem, new Budget(options, model.Columns.Count));
        return program.Solve() == Outcome.Optimal ? program.Values[column] : null;
    }
}
