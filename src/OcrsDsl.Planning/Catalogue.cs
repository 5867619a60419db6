using OcrsDsl.Generated;

namespace OcrsDsl.Planning;

/// <summary>The formulations and rules that the tool offers.</summary>
/// <param name="Rules">The shipped rules, with any from rule files.</param>
/// <param name="RuleSources">The text of those files, since a saved result is stale once it changes.</param>
internal sealed record Catalogue(IReadOnlyList<PartType> Rules, string RuleSources = "")
{
    public static Catalogue Shipped { get; } = new(ThisProject.Rules);

    public static IReadOnlyList<Formulation> Formulations { get; } = [Optimal.Formulation, Periodic.Formulation, Continuous.Formulation];

    public static IReadOnlyList<string> FormulationNames => [.. Formulations.Select(formulation => formulation.Name)];

    public IReadOnlyList<RuleSchema> Schemas => PartType.SchemasOf(Rules);

    /// <summary>The formulation with this name, or the optimal one if there is no name.</summary>
    public static Formulation Formulation(string? name)
    {
        if (name is null)
        {
            return Optimal.Formulation;
        }

        var named = Formulations.FirstOrDefault(formulation => formulation.Name == name);
        return named ?? throw PlanningFaults.UnknownModel(name, FormulationNames);
    }
}
