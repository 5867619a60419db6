namespace OcrsDsl.Reports;

/// <summary>Results as a few lines for a terminal.</summary>
internal static class Summaries
{
    private const int MostPortsInMatrix = 10;
    private const int MostRows = 12;

    public static readonly string[] ScoreColumns = ["method", "profit", "loss to hindsight", "service level", "empties moved"];

    public static string[] ScoreRow(Score score) =>
        [
            score.Method,
            Show.Estimate(score.Profit, amount => Show.Amount(amount, score.Profit?.Mean)),
            ReferenceEquals(score.Runs, score.Hindsight) ? Show.Missing : Show.Estimate(score.Loss, share => Show.Percent(share, 2)),
            Show.Percent(score.ServiceLevel),
            Show.Containers(score.Mean(run => run.Repositioned)),
        ];

    public static string Size(Network network) =>
        $"{Wording.Count(network.Ports.Count, "port")}, {Wording.Count(network.Lanes.Count, "lane")}, {Wording.Count(network.Periods.Count, "period")}";

    public static string Draws(Experiment experiment) =>
        Invariant(
            $"Means over {Wording.Count(experiment.TestDraws, "test draw")} with 95% confidence intervals, after training on {experiment.TrainingDraws} others (seed {experiment.Seed})."
        );

    public static string Of(PlanFigures figures)
    {
        var (plan, network) = (figures.Plan, figures.Plan.Network);
        List<string> parts =
        [
            $"{network.Scenario.Name}: {plan.Method} ({Size(network)})",
            Aligned([
                ["profit", Show.Amount(plan.Profit, plan.Revenue)],
                .. figures.Money.Select(item => new[] { "  " + item.Name, Show.Amount(item.Amount, plan.Revenue) }),
            ]),
            $"{Show.Verdict(plan)}\nIt rents {Show.Containers(figures.Lanes.Sum(lane => lane.Rented))} containers ({Show.Percent(figures.ServiceLevel)} of the demand at its prices) and moves {Show.Containers(figures.Lanes.Sum(lane => lane.Repositioned))} empties.",
            network.Ports.Count <= MostPortsInMatrix
                ? Aligned([
                    ["prices, from \\ to", .. network.Ports.Select(port => port.Code)],
                    .. network.Ports.Select(origin => PriceRow(figures, origin)),
                ])
                : Listed(
                    ["top lanes", "price", "cap", "rented"],
                    figures.Priced.ConvertAll(lane =>
                        new[] { lane.Lane.ToString(), Show.Price(lane.Price), Show.Price(lane.Lane.PriceCap), Show.Containers(lane.Rented) }
                    )
                ),
        ];
        if (plan.Levels.ToList() is [var first, ..] levels)
        {
            var shown = first.ReorderPoint is null ? 1 : 0;
            string[] headings = ["reorder point s", "order up to S"];
            parts.Add(
                Listed(
                    ["levels", .. headings[shown..]],
                    levels.ConvertAll(
                        string[] (level) =>
                            [level.Port.Code, .. new[] { level.ReorderPoint, level.OrderUpTo }[shown..].Select(Show.Containers)]
                    )
                )
            );
        }

        return string.Join("\n\n", parts) + "\n";
    }

    public static string Of(Simulation simulation) =>
        $"{simulation.Network.Scenario.Name} ({Size(simulation.Network)})\n\n{Aligned([ScoreColumns, .. simulation.Scores.Select(ScoreRow)])}\n\n{Draws(simulation.Experiment)}\nHindsight knows all demand in advance, at the same prices.\n";

    public static string Of(Study study, IReadOnlyList<CellOutcome> cells) =>
        $"{study.Name}: {Finished(cells)}\n\n{Aligned([StudyColumns, .. StudyRows(study, cells)])}\n";

    /// <summary>What a reader of a study's figures must know.</summary>
    public static List<string> Cautions(Study study, IReadOnlyList<CellOutcome> cells) =>
        [
            .. from same in cells.Where(cell => cell.Result is not null).GroupBy(cell => cell.Result!.Fingerprint)
            where same.Count() > 1
            select $"{same.ElementAt(1).Title} has the same inputs as {same.First().Title}, so an axis changes nothing there.",
            .. from cell in cells
            where cell.Result is not null
            from text in Simulation.CautionsOf(study.Experiment.Methods.Select(cell.Result!.ScoreOf), cell.Result.FailedTraining)
            select $"{cell.Title}: {text}",
        ];

    public static IEnumerable<string> Few(List<string> cautions) =>
        cautions.Count > MostRows
            ? [.. cautions[..MostRows], Invariant($"The report lists {cautions.Count - MostRows:N0} more.")]
            : cautions;

    public static string[] StudyColumns => ["method", "median loss to optimal", "worst loss", "runs without a plan"];

    public static string Finished(IReadOnlyList<CellOutcome> cells) =>
        Invariant($"{cells.Count(cell => cell.Result is not null)} of {Wording.Count(cells.Count, "cell")} finished");

    public static IEnumerable<string[]> StudyRows(Study study, IReadOnlyList<CellOutcome> cells) =>
        from method in study.Experiment.Methods
        let scores = cells.Select(cell => cell.Result?.ScoreOf(method)).OfType<Score>().ToList()
        let losses = scores.Select(score => score.Loss?.Mean).OfType<double>().Order().ToList()
        select new[]
        {
            method,
            Show.Percent(losses.Count == 0 ? null : (losses[losses.Count / 2] + losses[(losses.Count - 1) / 2]) / 2, 2),
            Show.Percent(losses.Count == 0 ? null : losses[^1], 2),
            Invariant($"{scores.Sum(score => score.Runs.Count(run => !run.HasPlan)):N0} of {scores.Sum(score => score.Runs.Count):N0}"),
        };

    private static string[] PriceRow(PlanFigures figures, Port origin) =>
        [
            origin.Code,
            .. figures.Plan.Network.Ports.Select(destination =>
                Show.Price(
                    origin
                        .Outbound.Where(lane => lane.Destination == destination)
                        .Select(lane => figures.Lanes[lane.Index].Price)
                        .FirstOrDefault()
                )
            ),
        ];

    private static string Listed(string[] heading, List<string[]> rows) =>
        Aligned([heading, .. rows.Take(MostRows)])
        + (rows.Count > MostRows ? Invariant($"\nand {rows.Count - MostRows:N0} more; --out or --json gives them all.") : "");

    private static string Aligned(List<string[]> rows)
    {
        var widths = rows[0].Select((_, column) => rows.Max(row => row[column].Length)).ToList();
        return string.Join(
            "\n",
            rows.Select(row =>
                string.Join("   ", row.Select((cell, column) => column == 0 ? cell.PadRight(widths[0]) : cell.PadLeft(widths[column])))
            )
        );
    }
}
