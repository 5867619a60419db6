using OcrsDsl.Planning;

namespace OcrsDsl.Reports;

/// <summary>The figures that the terminal and the pages both show.</summary>
internal static class Overviews
{
    /// <summary>Each revenue, then each cost with its sign.</summary>
    public static IReadOnlyList<MoneyLine> Money(Earnings earnings) =>
        [
            new(earnings.RuleRevenues.Count > 0 ? "rental revenue" : "revenue", earnings.RentalRevenue),
            .. earnings.RuleRevenues.Select(revenue => new MoneyLine(Show.Words(revenue.Name), revenue.Amount)),
            new("repositioning cost", -earnings.RepositioningCost),
            new("penalty", -earnings.Penalty),
            .. earnings.RuleCosts.Select(cost => new MoneyLine(Show.Words(cost.Name), -cost.Amount)),
        ];

    public static TextTable Types(PlanResult plan)
    {
        var lanes = plan.Lanes.ToLookup(lane => lane.Type);
        string Profit(double amount) => Show.Amount(amount, beside: plan.Earnings.Revenue);
        var ofTypes = TextTable.Of(
            plan.Types,
            new("type", type => type.Name),
            new("profit", type => Profit(type.Profit)),
            new("rented", type => Show.Containers(lanes[type.Name].Sum(lane => lane.Rented))),
            new("empties moved", type => Show.Containers(lanes[type.Name].Sum(lane => lane.Repositioned)))
        );
        if (plan.SharedProfit is not { } shared)
        {
            return ofTypes;
        }

        string[] sharedRow = ["shared by all", Profit(shared), Show.Missing, Show.Missing];
        return ofTypes with { Rows = [.. ofTypes.Rows, sharedRow] };
    }

    public static TextTable Decisions(PlanResult plan)
    {
        static string Total(IEnumerable<DecisionRow> rows) => Show.Containers(rows.Sum(row => row.Value));
        return TextTable.Of(
            plan.Decisions,
            new("decisions of rules", decision => Show.Words(decision.Name)),
            new(Units.Of(plan).Now, decision => Total(decision.Rows.Where(row => row.IsDueNow))),
            new("in all", decision => Total(decision.Rows))
        );
    }

    /// <summary>What a price is to be judged by: the going price if the plan has any, or else the cap.</summary>
    public static TextColumn<PriceResult> ReferencePrice(PlanResult plan) =>
        plan.HasGoingPrices ? new("going", price => Show.Price(price.GoingPrice)) : new("cap", price => Show.Price(price.Cap));

    public static TextTable Methods(SimulationResult simulation) =>
        TextTable.Of(
            simulation.Scores,
            new("method", score => score.Method),
            new(Show.ProfitIn(simulation.Currency), score =>
                Show.Estimate(score.Profit, amount => Show.Amount(amount, beside: score.Profit?.Mean))
            ),
            new("loss to hindsight", score => score.IsHindsight ? Show.Missing : Show.Estimate(score.Loss, Show.Loss)),
            new("service level", score => Show.Percent(score.ServiceLevel)),
            new("empties moved", score => Show.Containers(score.Mean(run => run.Repositioned))),
            new("p10", score => Percentile(score, 10)),
            new("p50", score => Percentile(score, 50)),
            new("p90", score => Percentile(score, 90)),
            new("runs", score => $"{Show.Count(score.PlannedRuns)} of {Show.Count(score.Runs.Count)}")
        );

    public static TextTable Methods(StudyResult study) =>
        new(
            ["method", "median loss to optimal", "worst loss", "runs without a plan", "of them infeasible"],
            [.. study.Experiment.Methods.Select(method => OverAllCells(method, study))]
        );

    private static string[] OverAllCells(string method, StudyResult study)
    {
        var scores = study.Cells.Select(cell => cell.ScoreOf(method)).OfType<Score>().ToList();
        var losses = scores.Select(score => score.Loss?.Mean).OfType<double>().Order().ToList();
        double? worst = losses.Count == 0 ? null : losses[^1];

        var runs = scores.SelectMany(score => score.Runs).ToList();
        var withoutPlan = runs.Count(run => !run.HasPlan);
        var share = $"{Show.Count(withoutPlan)} of {Show.Count(runs.Count)}";
        var infeasible = scores.Sum(score => score.Count(Run.Infeasible));
        return [method, Show.Loss(Median(losses)), Show.Loss(worst), share, Show.Count(infeasible)];
    }

    private static string Percentile(Score score, int percent) => Show.Amount(score.ProfitPercentile(percent), beside: score.Profit?.Mean);

    private static double? Median(List<double> sorted) =>
        sorted.Count == 0 ? null : (sorted[sorted.Count / 2] + sorted[(sorted.Count - 1) / 2]) / 2;
}

/// <summary>A named sum of money, negative for a cost.</summary>
internal sealed record MoneyLine(string Name, double Amount);
