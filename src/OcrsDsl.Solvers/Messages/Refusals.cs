namespace OcrsDsl.Solvers;

/// <summary>Every reason that this project gives for not solving a model.</summary>
internal static class Refusals
{
    public static ModelException UnboundedProfit() =>
        new("Profit has no upper limit: a revenue grows with a variable that nothing bounds. Give it AtMost, or a constraint.");

    public static ModelException HighsRefusedModel() =>
        new("HiGHS refused the model, which happens when a coefficient is above 1e15. Use larger units, such as thousands of containers.");

    public static ModelException ReplanningNeedsLinearModel() =>
        new("Re-planning needs a model that is linear at given prices, but a rule adds a product of variables.");

    public static InvalidOperationException ScipModelUnreadable() => new("OR-Tools could not read the model written for SCIP.");

    public static InvalidOperationException ScipRefusedModel(string reason) => new($"SCIP refused the model: {reason}");
}
