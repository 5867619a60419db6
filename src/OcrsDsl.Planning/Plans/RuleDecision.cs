using OcrsDsl.Generated;

namespace OcrsDsl.Planning;

/// <summary>The values of one public variable of a rule, or of a part that is not shipped.</summary>
/// <param name="Declaration">The variable.</param>
/// <param name="Rows">Its values in every layer. Zeros are left out.</param>
internal sealed record RuleDecision(Declaration Declaration, IReadOnlyList<DecisionRow> Rows)
{
    private static readonly HashSet<PartType> ShippedParts = [.. Catalogue.Shipped.Formulations.SelectMany(each => each.Parts)];

    public string Name => Declaration.Name;

    public bool IsShipped => Catalogue.Shipped.Rules.Any(rule => rule.Declarations.Contains(Declaration));

    public static List<RuleDecision> In(Valuation plan)
    {
        var ownParts = plan.Model.Builder.PartTypes.Where(part => !ShippedParts.Contains(part));
        var shown = ownParts.SelectMany(part => part.Declarations).Where(declaration => declaration.IsPublic);
        return [.. shown.Select(variable => new RuleDecision(variable, [.. RowsOf(variable, plan)]))];
    }

    private static IEnumerable<Variables> StoresOf(Declaration variable, Model model)
    {
        var inLayers = model.Builder.Layers.SelectMany(layer => layer.AllVariables).Where(stored => stored.Declaration == variable);

        // Every layer holds the same columns for a shared variable.
        return variable.IsShared ? inLayers.Take(1) : inLayers;
    }

    private static IEnumerable<DecisionRow> RowsOf(Declaration variable, Valuation plan) =>
        from stored in StoresOf(variable, plan.Model)
        from each in stored.ValuesIn(plan.Values)
        where each.Value != 0
        select new DecisionRow(IndexField.AllOf(each.Label.Indices, Timeline.Of(plan.Network)), each.Value)
        {
            IsDueNow = IsDueNow(each.Label),
        };

    private static bool IsDueNow(Label variable)
    {
        if (variable.Period > 0)
        {
            return variable.Period == 1;
        }

        return variable.Indices.OfType<Season>().All(season => season.Periods[0].Number == 1);
    }
}

/// <summary>One value of a rule's variable, with its indices.</summary>
internal sealed record DecisionRow(IReadOnlyList<IndexField> Indices, double Value)
{
    /// <summary>Whether it is taken in period 1: it is for that period, for the season that starts then, or for no time at all.</summary>
    public bool IsDueNow { get; init; }

    /// <summary>The index with this name, or null if the variable has none.</summary>
    public object? ValueOf(string index) => Indices.FirstOrDefault(each => each.Name == index)?.Value;
}
