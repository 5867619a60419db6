using OcrsDsl.Planning;

namespace OcrsDsl.Reports;

/// <summary>A value that a variable of the user's own rule takes in period 1, and which therefore stands among the actions.</summary>
internal sealed record DueDecision(string Name, DecisionRow Row)
{
    // A smaller value is a solver's rounding.
    private const double Noise = 1e-6;

    /// <summary>Its indices other than the time, in words, such as "corridor west".</summary>
    public string Subject => string.Join(", ", Row.Indices.Where(index => index.Name is not ("period" or "date")).Select(InWords));

    public string Sentence => Subject == "" ? $"{Setting}." : $"{Setting} ({Subject}).";

    private string Setting => FormattableString.Invariant($"Set {Show.Words(Name)} to {Row.Value:0.######}");

    /// <summary>Those of each variable together, the largest first.</summary>
    public static List<DueDecision> In(PlanResult plan) =>
        [
            .. from decision in plan.Decisions
            where !decision.IsShipped
            from row in decision.Rows.OrderByDescending(row => Math.Abs(row.Value))
            where row.IsDueNow && Math.Abs(row.Value) > Noise
            select new DueDecision(decision.Name, row),
        ];

    private static string InWords(IndexField index) => FormattableString.Invariant($"{Show.Words(index.Name)} {index.Value}");
}
