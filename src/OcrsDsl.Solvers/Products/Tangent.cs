namespace OcrsDsl.Solvers;

/// <summary>Makes a problem with products linear near some values.</summary>
internal static class Tangent
{
    /// <summary>The problem with each product replaced by its tangent at some values. Its bounds are the caller's to change.</summary>
    public static LinearProblem Of(LinearProblem problem, Objective objective, double[] at)
    {
        var tangent = problem.WithOwnProfitsAndBounds();
        var constant = problem.Constant;
        foreach (var (left, right, coefficient) in objective.Products)
        {
            tangent.Profit[left] += coefficient * at[right];
            tangent.Profit[right] += coefficient * at[left];
            constant -= coefficient * at[left] * at[right];
            KeepNear(tangent, left, at[left]);
            KeepNear(tangent, right, at[right]);
        }

        return tangent with
        {
            Constant = constant,
        };
    }

    /// <summary>The problem with the left factor of each product held at its value, which leaves nothing to approximate.</summary>
    public static LinearProblem WithLeftFactorsHeld(Model model, Objective objective, double[] at) =>
        Of(LinearProblem.Holding(model, objective, objective.LeftFactors(), at), objective, at);

    private static void KeepNear(LinearProblem tangent, int column, double value)
    {
        tangent.Lower[column] = Math.Max(tangent.Lower[column], value - LocalSearchTuning.Farthest);
        tangent.Upper[column] = Math.Min(tangent.Upper[column], value + LocalSearchTuning.Farthest);
    }
}
