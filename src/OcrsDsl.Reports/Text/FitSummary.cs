using static System.FormattableString;

namespace OcrsDsl.Reports;

/// <summary>An estimated elasticity as a few lines for a terminal.</summary>
internal static class FitSummary
{
    // What fits on a screen.
    private const int MostLanes = 12;

    public static string Of(PriceResponse response)
    {
        var pooled = response.Elasticity;
        var direction = pooled.Estimate >= 0 ? "less" : "more";
        var lanes = response.HasTypes ? "pairs of lane and type" : "lanes";
        List<string> lines =
        [
            Invariant($"elasticity {pooled.Estimate:F2} (95% interval {Interval(pooled)})"),
            Invariant($"A price 1% above the going one came with about {Math.Abs(pooled.Estimate):F1}% {direction} demand."),
            Invariant($"It rests on {response.LanesUsed:N0} {lanes} over {response.PeriodsUsed:N0} periods, ")
                + "with what they share in a period taken out.",
            "",
            .. Lanes(response.Lanes),
        ];
        return string.Join("\n", lines) + "\n";
    }

    private static IEnumerable<string> Lanes(IReadOnlyList<LaneElasticity> lanes)
    {
        if (lanes.Count == 0)
        {
            return ["No lane says enough for an estimate of its own."];
        }

        const string Heading = "surest lanes";
        var surest = lanes.OrderBy(lane => lane.Elasticity.High - lane.Elasticity.Low).Take(MostLanes).ToList();
        var width = surest.Select(NameOf).Append(Heading).Max(name => name.Length);
        var rows = surest.Select(lane =>
            Invariant($"{NameOf(lane).PadRight(width)}   {lane.Elasticity.Estimate, 10:F2}   {Interval(lane.Elasticity)}")
        );
        string[] more = lanes.Count > MostLanes ? [Invariant($"and {lanes.Count - MostLanes:N0} more; --json gives them all.")] : [];
        return [$"{Heading.PadRight(width)}   elasticity   95% interval", .. rows, .. more];
    }

    private static string NameOf(LaneElasticity lane) => $"{lane.Origin}>{lane.Destination} {lane.Type}".TrimEnd();

    private static string Interval(Elasticity elasticity) => Invariant($"{elasticity.Low:F2} to {elasticity.High:F2}");
}
