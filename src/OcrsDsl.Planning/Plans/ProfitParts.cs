using OcrsDsl.Generated;
using OcrsDsl.Models;

namespace OcrsDsl.Planning;

/// <summary>The four parts of profit, by their names in JSON.</summary>
internal static class ProfitParts
{
    public const string Revenue = "revenue";
    public const string RepositioningCost = "repositioning_cost";
    public const string Penalty = "penalty";
    public const string OtherCosts = "other_costs";

    public static IReadOnlyList<string> All { get; } = [Revenue, RepositioningCost, Penalty, OtherCosts];

    /// <summary>+1 for the part that adds to profit, and -1 for a cost.</summary>
    public static int SignOf(string part) => part == Revenue ? 1 : -1;

    public static string Of(Declaration money) =>
        money.Original switch
        {
            { Role: Role.Revenue } => Revenue,
            var cost when cost == Flows.Declared.RepositioningCost => RepositioningCost,
            var cost when cost == Imbalance.Declared.SurplusPenalty => Penalty,
            _ => OtherCosts,
        };
}
