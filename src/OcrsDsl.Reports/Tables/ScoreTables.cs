namespace OcrsDsl.Reports;

/// <summary>The results of simulations and studies as tables, with a column for each axis.</summary>
internal static class ScoreTables
{
    public static Table Summary(IReadOnlyList<string> axes, IEnumerable<(IReadOnlyList<string> Labels, Score Score)> scores) =>
        new(
            "summary",
            [.. axes, .. StudyFormat.SummaryColumns],
            scores.Select(
                object?[] (each) =>
                {
                    var score = each.Score;
                    return
                    [
                        .. each.Labels,
                        score.Method,
                        score.Profit?.Mean,
                        score.Profit?.Margin,
                        score.Mean(run => run.Revenue),
                        score.Mean(run => run.RepositioningCost),
                        score.Mean(run => run.Penalty),
                        score.Mean(run => run.Repositioned),
                        score.Runs.Count,
                        score.Count(Run.Infeasible),
                        score.MaxGap,
                        score.Mean(run => run.OtherCosts),
                        score.ServiceLevel,
                        score.Count(Run.Unsolved),
                        score.RuleBreakingRuns,
                        score.Loss?.Mean,
                        score.Loss?.Margin,
                    ];
                }
            )
        );

    public static Table Runs(IReadOnlyList<string> axes, IEnumerable<(IReadOnlyList<string> Labels, Score Score)> scores) =>
        new(
            "runs",
            [.. axes, "method", "draw", "status", "profit", "repositioned", "gap", "broken_rules"],
            scores.SelectMany(each =>
                each.Score.Runs.Select(
                    object?[] (run, draw) =>
                        [
                            .. each.Labels,
                            each.Score.Method,
                            draw + 1,
                            run.Status,
                            run.HasPlan ? run.Profit : null,
                            run.HasPlan ? run.Repositioned : null,
                            run.Gap,
                            string.Join(" ", run.BrokenRules),
                        ]
                )
            )
        );

    public static Table Prices(IReadOnlyList<string> axes, IEnumerable<CellOutcome> cells) =>
        new(
            "prices",
            [.. axes, "origin", "destination", "price", "cap"],
            cells.SelectMany(cell =>
                (cell.Result?.Prices ?? []).Select(object?[] (price) => [.. cell.Cell.Labels, price.From, price.To, price.Price, price.Cap])
            )
        );

    public static Table Levels(IReadOnlyList<string> axes, IEnumerable<CellOutcome> cells) =>
        new(
            "levels",
            [.. axes, "method", "port", "reorder_point", "order_up_to"],
            cells.SelectMany(cell =>
                (cell.Result?.Levels ?? []).Select(
                    object?[] (level) => [.. cell.Cell.Labels, level.Policy, level.Port, level.ReorderPoint, level.OrderUpTo]
                )
            )
        );
}
