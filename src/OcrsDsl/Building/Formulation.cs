using OcrsDsl.Generated;
using OcrsDsl.Scenarios;

namespace OcrsDsl;

/// <summary>Parts that make a model together. The generator writes one for each <see cref="FormulationAttribute"/>.</summary>
/// <param name="name">Its name in snake_case.</param>
/// <param name="summary">Its documentation summary.</param>
/// <param name="parts">Its parts.</param>
/// <param name="pricesFrom">The formulation that sets the prices first, when the scenario gives none.</param>
public sealed class Formulation(string name, string summary, IReadOnlyList<PartType> parts, Formulation? pricesFrom = null)
{
    internal string Name => name;

    internal string Summary => summary;

    internal IReadOnlyList<PartType> Parts => parts;

    internal Formulation? PricesFrom => pricesFrom;

    /// <summary>Builds the model for a network, with the rules that its scenario switches on.</summary>
    /// <exception cref="ModelException">A declaration cannot be built for this network.</exception>
    public Model Build(Network network) => new(this, network);

    /// <summary>Builds the model without the rules that ask for parts it does not have.</summary>
    internal Model BuildWithRulesThatFit(Network network)
    {
        try
        {
            return Build(network);
        }
        catch (ModelException unfit) when (network.Layers.Any(layer => layer.Scenario.Rules.Any(rule => rule.Name == unfit.UnfitPart)))
        {
            return BuildWithRulesThatFit(network.WithEachLayer(layer => Without(layer.Scenario, unfit.UnfitPart!)));
        }
    }

    private static Scenario Without(Scenario scenario, string rule) =>
        scenario with
        {
            Rules = [.. scenario.Rules.Where(each => each.Name != rule)],
        };
}
