namespace OcrsDsl.Solvers;

/// <summary>Where HiGHS ended one linear program. A model that differs only in its numbers is solved from there in far fewer steps.</summary>
/// <param name="Columns">HiGHS's status of each of the problem's columns.</param>
/// <param name="Rows">Its status of each row.</param>
/// <param name="Work">What it took to get there from cold.</param>
internal sealed record Basis(int[] Columns, int[] Rows, double Work)
{
    /// <summary>The status of a column at its lower limit, as is each that the solver was not handed.</summary>
    public const int AtLower = 0;

    /// <summary>Null if the model has products, or no best plan even with fractions, or is quicker solved from cold.</summary>
    public static Basis? Of(Model model, SolveOptions options)
    {
        var objective = new Objective(model);
        if (objective.Products.Length > 0)
        {
            return null;
        }

        var problem = LinearProblem.Of(model, objective);
        using var program = new LinearProgram(problem, new Budget(options, problem.Columns));
        return program.FindBasis();
    }

    public bool Fits(LinearProblem problem) => Columns.Length == problem.Columns && Rows.Length == problem.Rows;
}
