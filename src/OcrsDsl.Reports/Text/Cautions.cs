using OcrsDsl.Planning;
using OcrsDsl.Scenarios;

namespace OcrsDsl.Reports;

/// <summary>What a reader of the figures must know.</summary>
internal static class Cautions
{
    // More would push the results off the screen.
    private const int MostInTerminal = 12;

    public static IReadOnlyList<string> Of(PlanResult plan) => [.. plan.BrokenRules.Select(rule => Broken(plan.Method, rule))];

    public static IReadOnlyList<string> Few(IReadOnlyList<string> cautions)
    {
        var leftOut = cautions.Count - MostInTerminal;
        return leftOut > 0 ? [.. cautions.Take(MostInTerminal), $"The report lists {Show.Count(leftOut)} more."] : cautions;
    }

    private static string Broken(string method, BrokenRule rule)
    {
        var rows = Wording.Count(rule.Rows, "row");
        var amount = Show.Containers(rule.WorstAmount);
        return $"{method} breaks {rule.Name} in {rows}, at worst {rule.WorstRow} by {amount}. Its profit may be out of reach.";
    }
}
