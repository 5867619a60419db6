using OcrsDsl.Planning;
using OcrsDsl.Scenarios;

namespace OcrsDsl.Reports;

/// <summary>The results of simulations and studies as tables. A study's tables start with a column for each axis.</summary>
internal static class ScoreTables
{
    // A study of release 1 may have an axis with one of these names, so the study reader does not hold them.
    private static readonly string[] FurtherSummaryColumns = ["untrained_runs", "planned_runs", "p10", "p50", "p90"];

    public static Table[] Of(SimulationResult simulation)
    {
        var scores = InOnlyCell(simulation.Scores);
        var lanes = NameColumns.OfLane<InCell<TrainedPrice>>(row => new(simulation.Ports[row.Item.From], simulation.Ports[row.Item.To]));
        var prices = Prices(lanes, InOnlyCell(simulation.Prices));
        var levels = Levels(axes: [], InOnlyCell(simulation.Levels));
        return [Summary(axes: [], scores), Runs(axes: [], scores), prices, levels];
    }

    public static Table[] Of(StudyResult study)
    {
        // A failed cell keeps its rows, with no runs, so that it is seen to be missing.
        var scores = InCells(study, cell => study.Experiment.Methods.Select(method => cell.ScoreOf(method) ?? new Score(method, [], [])));
        Column<InCell<TrainedPrice>>[] lanes =
        [
            .. NameColumns.OfAxes<InCell<TrainedPrice>>(study.Axes, row => row.Labels),
            new("origin", row => row.Item.From),
            new("destination", row => row.Item.To),
        ];
        var prices = Prices(lanes, InCells(study, cell => cell.Prices));
        var levels = Levels(study.Axes, InCells(study, cell => cell.Levels));
        return [Summary(study.Axes, scores), prices, levels, Runs(study.Axes, scores)];
    }

    private static Table Summary(IReadOnlyList<string> axes, List<InCell<Score>> scores) =>
        new(
            "summary",
            [.. axes, .. StudyFormat.SummaryColumns, .. FurtherSummaryColumns],
            scores.Select(row => SummaryRow(row.Labels, row.Item))
        );

    // The study reader holds the names of these columns, since no axis may take one.
    private static object?[] SummaryRow(IReadOnlyList<string> labels, Score score) =>
        [
            .. labels,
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
            score.Count(Run.Untrained),
            score.PlannedRuns,
            score.ProfitPercentile(10),
            score.ProfitPercentile(50),
            score.ProfitPercentile(90),
        ];

    private static Table Runs(IReadOnlyList<string> axes, List<InCell<Score>> scores)
    {
        static IEnumerable<RunRow> RowsOf(InCell<Score> score) =>
            score.Item.Runs.Select((run, i) => new RunRow(score.Labels, score.Item.Method, Draw: i + 1, run));

        return Table.Of(
            "runs",
            scores.SelectMany(RowsOf),
            [
                .. NameColumns.OfAxes<RunRow>(axes, row => row.Labels),
                new("method", row => row.Method),
                new("draw", row => row.Draw),
                new("status", row => row.Run.Status),
                new("profit", row => row.Run.HasPlan ? row.Run.Profit : null),
                new("repositioned", row => row.Run.HasPlan ? row.Run.Repositioned : null),
                new("gap", row => row.Run.Gap),
                new("broken_rules", row => string.Join(" ", row.Run.BrokenRules)),
            ]
        );
    }

    private static Table Prices(Column<InCell<TrainedPrice>>[] lanes, List<InCell<TrainedPrice>> prices) =>
        Table.Of(
            "prices",
            prices,
            [
                .. lanes,
                new("price", row => row.Item.Price),
                new("cap", row => row.Item.Cap),
                .. IfAny(prices, "type", row => row.Item.Type),
                .. IfAny(prices, "season", row => row.Item.Season),
            ]
        );

    private static Table Levels(IReadOnlyList<string> axes, List<InCell<TrainedLevel>> levels) =>
        Table.Of(
            "levels",
            levels,
            [
                .. NameColumns.OfAxes<InCell<TrainedLevel>>(axes, row => row.Labels),
                new("method", row => row.Item.Policy),
                new("port", row => row.Item.Port),
                new("reorder_point", row => row.Item.ReorderPoint),
                new("order_up_to", row => row.Item.OrderUpTo),
                .. IfAny(levels, "type", row => row.Item.Type),
            ]
        );

    private static Column<T>[] IfAny<T>(List<T> rows, string heading, Func<T, string?> name) =>
        NameColumns.OnlyIf<T>(rows.Exists(row => name(row) is not null), new(heading, name));

    private static List<InCell<T>> InOnlyCell<T>(IEnumerable<T> items) => [.. items.Select(item => new InCell<T>(Labels: [], item))];

    private static List<InCell<T>> InCells<T>(StudyResult study, Func<CellFigures, IEnumerable<T>> items) =>
        [.. from cell in study.Cells from item in items(cell) select new InCell<T>(cell.Labels, item)];

    private sealed record InCell<T>(IReadOnlyList<string> Labels, T Item);

    private sealed record RunRow(IReadOnlyList<string> Labels, string Method, int Draw, Run Run);
}
