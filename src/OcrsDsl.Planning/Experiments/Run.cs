using System.Text.Json.Serialization;

namespace OcrsDsl.Planning;

/// <summary>How one method fared on one draw. Studies save these, so a change needs a new format version.</summary>
/// <param name="Status">"planned", "infeasible", "unsolved" (the effort ran out) or "untrained".</param>
internal sealed record Run(string Status)
{
    public const string Planned = "planned";
    public const string Infeasible = "infeasible";
    public const string Unsolved = "unsolved";
    public const string Untrained = "untrained";

    public double Profit { get; init; }

    public double Revenue { get; init; }

    public double RepositioningCost { get; init; }

    public double Penalty { get; init; }

    public double OtherCosts { get; init; }

    public double Repositioned { get; init; }

    public double Rented { get; init; }

    /// <summary>The demand at the prices.</summary>
    public double Wanted { get; init; }

    /// <summary>The proved gap of a solved model, or null.</summary>
    public double? Gap { get; init; }

    /// <summary>The constraints of the scenario's rules that the method broke.</summary>
    public IReadOnlyList<string> BrokenRules { get; init; } = [];

    [JsonIgnore]
    public bool HasPlan => Status == Planned;

    public static Run Of(Plan? plan, bool isInfeasible)
    {
        if (plan is null)
        {
            return new(isInfeasible ? Infeasible : Unsolved);
        }

        var wasSolved = plan.Method == plan.Model.Name;
        return new(Planned)
        {
            Profit = plan.Profit,
            Revenue = plan.Revenue,
            RepositioningCost = plan.RepositioningCost,
            Penalty = plan.Penalty,
            OtherCosts = plan.OtherCosts,
            Repositioned = plan.Layers.SelectMany(layer => layer.Empties).Sum(flow => flow.Containers),
            Rented = plan.Layers.SelectMany(layer => layer.Rentals).Sum(flow => flow.Containers),
            Wanted = plan.Layers.Sum(layer => layer.WantedLanes.Sum(lane => layer.WantedOn(lane))),
            Gap = wasSolved ? Json.Finite(plan.Gap) : null,
            BrokenRules = [.. plan.BrokenRuleNames],
        };
    }
}
