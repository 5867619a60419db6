namespace OcrsDsl.Reports;

/// <summary>The figures that the terminal and the pages both show.</summary>
internal static class Overviews
{
    /// <summary>Revenue, then each cost with its sign.</summary>
    public static IReadOnlyList<MoneyLine> Money(Earnings earnings) =>
        [
            new("revenue", earnings.Revenue),
            new("repositioning cost", -earnings.RepositioningCost),
            new("penalty", -earnings.Penalty),
            .. earnings.RuleCosts.Select(cost => new MoneyLine(Show.Words(cost.Name), -cost.Amount)),
        ];

    public static TextTable Methods(SimulationResult simulation) =>
        TextTable.Of(
            simulation.Scores,
            new("method", score => score.Method),
            new("profit", score => Show.Estimate(score.Profit, amount => Show.Amount(amount, beside: score.Profit?.Mean))),
            new("loss to hindsight", score => score.IsHindsight ? Show.Missing : Show.Estimate(score.Loss, Show.Loss)),
            new("service level", score => Show.Percent(score.ServiceLevel)),
            new("empties moved", score => Show.Containers(score.Mean(run => run.Repositioned)))
        );

    public static TextTable Methods(StudyResult study) =>
        new(
            ["method", "median loss to optimal", "worst loss", "runs without a plan"],
            [.. study.Experiment.Methods.Select(method => OverAllCells(method, study))]
        );

    private static string[] OverAllCells(string method, StudyResult study)
    {
        var scores = study.Cells.Select(cell => cell.ScoreOf(method)).OfType<Score>().ToList();
        var losses = scores.Select(score => score.Loss?.Mean).OfType<double>().Order().ToList();
        double? worst = losses.Count == 0 ? null : losses[^1];

        var runs = scores.SelectMany(score => score.Runs).ToList();
        var withoutPlan = runs.Count(run => !run.HasPlan);
        return [method, Show.Loss(Median(losses)), Show.Loss(worst), $"{Show.Count(withoutPlan)} of {Show.Count(runs.Count)}"];
    }

    private static double? Median(List<double> sorted) =>
        sorted.Count == 0 ? null : (sorted[sorted.Count / 2] + sorted[(sorted.Count - 1) / 2]) / 2;
}

/// <summary>A named sum of money, negative for a cost.</summary>
internal sealed record MoneyLine(string Name, double Amount);
