using OcrsDsl.Planning;

namespace OcrsDsl.Reports;

/// <summary>What a plan earns, and how sure that is.</summary>
internal sealed record EarningsSection(
    IReadOnlyList<Tile> Tiles,
    string Verdict,
    bool KnewDemand,
    Chart Waterfall,
    TextTable Money,
    TextTable Types,
    TextTable Decisions
)
{
    public static EarningsSection Of(PlanResult plan, Easel easel)
    {
        var lines = Overviews.Money(plan.Earnings);
        var plot = RowPlots.Waterfall(
            [.. lines.Select(line => line.Name), "profit"],
            Units.Of(plan).MoneyHeading,
            [.. lines.Select(line => line.Amount)]
        );
        return new(
            Tiles:
            [
                new("Profit", Show.Spaced(plan.Currency, Show.Amount(plan.Earnings.Profit))),
                new("Proved upper limit", Show.Amount(plan.Proof.Bound)),
                new("Gap", Show.Gap(plan.Proof.Gap)),
                new("Demand served", Show.Percent(plan.ServiceLevel)),
            ],
            Sentences.Verdict(plan),
            KnewDemand: plan.WasSolved,
            Waterfall: easel.Draw("From revenue to profit", plot, ChartSize.OfBars(lines.Count + 1, ChartSize.HalfWidth)),
            Money: MoneyTable(plan.Earnings),
            Overviews.Types(plan),
            Overviews.Decisions(plan)
        );
    }

    private static TextTable MoneyTable(Earnings earnings)
    {
        // A revenue such as the value of the fleet can be negative.
        var revenue = Overviews.Money(earnings).Sum(line => Math.Max(0, line.Amount));
        return TextTable.Of(
            Overviews.Money(earnings).Append(new MoneyLine("profit", earnings.Profit)),
            new("", line => line.Name),
            new("amount", line => Show.Amount(line.Amount, beside: revenue)),
            new("of revenue", line => Show.Percent(revenue > 0 ? line.Amount / revenue : null))
        );
    }
}
