using OcrsDsl.Planning;

namespace OcrsDsl.Reports;

/// <summary>What a plan earns, and how sure that is.</summary>
internal sealed record EarningsSection(
    string Profit,
    string Bound,
    string Gap,
    string Served,
    IReadOnlyList<string> Cautions,
    string Verdict,
    bool KnewDemand,
    TextTable Money,
    TextTable Types,
    TextTable Decisions
)
{
    public static EarningsSection Of(PlanResult plan) =>
        new(
            Profit: Show.Amount(plan.Earnings.Profit),
            Bound: Show.Amount(plan.Proof.Bound),
            Gap: Show.Gap(plan.Proof.Gap),
            Served: Show.Percent(plan.ServiceLevel),
            Cautions: Reports.Cautions.Of(plan),
            Verdict: Sentences.Verdict(plan),
            KnewDemand: plan.WasSolved,
            Money: MoneyTable(plan.Earnings),
            Types: Overviews.Types(plan),
            Decisions: Overviews.Decisions(plan)
        );

    private static TextTable MoneyTable(Earnings earnings)
    {
        var revenue = earnings.Revenue;
        return TextTable.Of(
            Overviews.Money(earnings).Append(new MoneyLine("profit", earnings.Profit)),
            new("", line => line.Name),
            new("amount", line => Show.Amount(line.Amount, beside: revenue)),
            new("of revenue", line => Show.Percent(revenue > 0 ? line.Amount / revenue : null))
        );
    }
}
