using OcrsDsl.Generated;
using OcrsDsl.Models;
using OcrsDsl.Scenarios;

namespace OcrsDsl.Planning;

/// <summary>The formulations and rules that the tool offers.</summary>
/// <param name="Rules">The shipped rules, with any from rule files.</param>
/// <param name="Formulations">The shipped formulations, likewise.</param>
/// <param name="RuleSources">The text of those files, since a saved result is stale once it changes.</param>
internal sealed record Catalogue(IReadOnlyList<PartType> Rules, IReadOnlyList<Formulation> Formulations, string RuleSources = "")
{
    public static Catalogue Shipped { get; } = new(ThisProject.Rules, ThisProject.Formulations);

    public IReadOnlyList<string> FormulationNames => [.. Formulations.Select(formulation => formulation.Name)];

    public IReadOnlyList<RuleSchema> Schemas => PartType.SchemasOf(Rules);

    /// <summary>The rules that come from rule files.</summary>
    public IEnumerable<PartType> OwnRules => Rules.Except(Shipped.Rules);

    /// <summary>The formulation with this name, or the optimal one if there is no name.</summary>
    public Formulation Formulation(string? name)
    {
        if (name is null)
        {
            return Optimal.Formulation;
        }

        var named = Formulations.FirstOrDefault(formulation => formulation.Name == name);
        return named ?? throw PlanningFaults.UnknownModel(name, FormulationNames);
    }
}
