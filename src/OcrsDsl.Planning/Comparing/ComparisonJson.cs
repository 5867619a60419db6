using System.Text.Json.Nodes;

namespace OcrsDsl.Planning;

/// <summary>Writes a comparison as JSON, at full precision.</summary>
internal static class ComparisonJson
{
    private const int Format = 1;

    public static string Write(PlanComparison comparison) =>
        Json.Write(
            new JsonObject
            {
                ["format"] = Format,
                ["before"] = comparison.Before.Figures.Scenario,
                ["after"] = comparison.After.Figures.Scenario,
                ["currency"] = comparison.Currency,
                ["profit"] = Figures(comparison.Profit),
                ["within_gaps"] = comparison.IsWithinGaps,
                ["parts"] = Parts(comparison),
                ["items"] = Rows(comparison, comparison.ByPart),
                ["lanes"] = Json.List(comparison.ByLane, step => Figures(step, new() { ["from"] = step.From, ["to"] = step.To })),
                ["types"] = Json.List(comparison.ByType, step => Figures(step, new() { ["type"] = step.Type })),
                ["periods"] = Rows(comparison, comparison.ByPeriods),
                ["prices"] = Rows(comparison, comparison.Prices),
                ["moves"] = Rows(comparison, comparison.Moves),
                ["volumes"] = Rows(comparison, comparison.Volumes),
            }
        );

    /// <summary>The four parts as a plan states them, with costs positive, and the effect of each on profit.</summary>
    public static JsonObject Parts(PlanComparison comparison)
    {
        var parts = new JsonObject();
        foreach (var part in ProfitParts.All)
        {
            var sign = ProfitParts.SignOf(part);
            var asStated = new Difference
            {
                Before = sign * comparison.Before.Figures.PartOfProfit(part),
                After = sign * comparison.After.Figures.PartOfProfit(part),
            };
            var figures = Figures(asStated);

            // Adding zero turns -0 into 0.
            figures["effect"] = (sign * asStated.Change) + 0.0;
            parts[part] = figures;
        }

        return parts;
    }

    public static JsonArray Rows(PlanComparison comparison, IEnumerable<Difference> differences) =>
        Json.List(differences, each => Figures(each, Subject(each, comparison.Overlap.After)));

    public static JsonObject Figures(Difference difference, JsonObject? subject = null)
    {
        var row = subject ?? [];
        row["before"] = difference.Before;
        row["after"] = difference.After;
        row["change"] = difference.Change;
        return row;
    }

    private static JsonObject Subject(Difference about, Timeline timeline) =>
        Json.WithoutNulls(
            new()
            {
                ["name"] = about.Name,
                [about.To is null ? "port" : "from"] = about.From,
                ["to"] = about.To,
                ["type"] = about.Type,
                ["period"] = about.Period,
                ["date"] = Json.Date(timeline.DateOf(about.Period)),
            }
        );
}
