namespace OcrsDsl.Reports;

/// <summary>A study's report. The axis with the most values runs along each chart, and the others make the panels.</summary>
internal sealed class StudyPage(Study study, IReadOnlyList<CellOutcome> cells)
{
    private const int MostPanels = 40;
    private const int MostLanesInTable = 30;

    private readonly Page page = new(study.Name, $"{Summaries.Finished(cells)}. {Summaries.Draws(study.Experiment)}");

    public string Write()
    {
        var along = Enumerable
            .Range(0, study.Axes.Count)
            .Reverse()
            .OrderByDescending(axis => cells.DistinctBy(cell => cell.Cell.Labels[axis]).Count())
            .FirstOrDefault(-1);
        var panels = cells
            .GroupBy(cell =>
                string.Join(
                    ", ",
                    study.Axes.Zip(cell.Cell.Labels, (axis, label) => $"{Show.Words(axis)} {label}").Where((_, axis) => axis != along)
                )
            )
            .ToList();
        var cautions = Summaries.Cautions(study, cells);
        page.Section("How do the methods compare?")
            .Text(
                "optimal is hindsight: the best plan at the trained prices with all demand known. periodic and continuous also know demand, but follow a policy at trained levels. planned-flow, reorder and rolling see one period at a time."
            )
            .Cautions(cells.Where(cell => cell.Result is null).Select(cell => $"{cell.Title} failed: {cell.Failure!.Message}"))
            .Table(Summaries.StudyColumns, Summaries.StudyRows(study, cells));
        if (cautions.Count > 0)
        {
            page.Folded(
                $"{Wording.Count(cautions.Count, "caution")} about these figures",
                () => page.Cautions(cautions),
                isOpen: cautions.Count <= 5
            );
        }

        foreach (var panel in panels.Take(MostPanels))
        {
            Panel(
                panel.Key == "" ? "Results" : char.ToUpperInvariant(panel.Key[0]) + panel.Key[1..],
                along < 0 ? "" : Show.Words(study.Axes[along]),
                [.. panel.Select(cell => along < 0 ? "" : cell.Cell.Labels[along])],
                [.. panel.Select(cell => cell.Result)]
            );
        }

        return page.Cautions(
                panels.Count > MostPanels
                    ?
                    [
                        Invariant(
                            $"{panels.Count - MostPanels} more panels are left out. The tables hold every cell; --only draws a report of some."
                        ),
                    ]
                    : []
            )
            .ToString();
    }

    private void Panel(string title, string axis, List<string> cases, List<CellResult?> results)
    {
        var charts = new ScoreCharts(
            page.Section(title),
            axis,
            cases,
            [
                .. study.Experiment.Methods.Select(method =>
                    (method, (IReadOnlyList<Score?>)[.. results.Select(result => result?.ScoreOf(method))])
                ),
            ]
        );
        var prices = results.ConvertAll(result =>
            (result?.Prices ?? []).ToDictionary(price => (price.From, price.To), double? (price) => price.Price)
        );
        var lanes = results
            .SelectMany(result => result?.Prices ?? [])
            .GroupBy(price => (price.From, price.To))
            .OrderByDescending(lane => lane.Sum(price => price.Rented))
            .Select(lane => lane.Key)
            .ToList();
        List<Trace> all =
        [
            .. lanes
                .Take(MostLanesInTable)
                .Select(
                    (lane, i) =>
                        new Trace(
                            $"{lane.From} → {lane.To}",
                            Charts.Colours[i % Charts.Colours.Length],
                            [.. prices.Select(known => known.GetValueOrDefault(lane))]
                        )
                ),
        ];

        // The busiest lanes tend to run the same way at the same price, so the busiest few are shown with their reverses.
        var pairs = lanes
            .SelectMany(lane => new[] { lane, (lane.To, lane.From) })
            .Distinct()
            .Select(lane => lanes.IndexOf(lane))
            .Where(rank => rank >= 0)
            .Take(Charts.Colours.Length);
        List<Trace> shown =
        [
            .. pairs.Select(
                (rank, i) =>
                    new Trace(
                        $"{lanes[rank].From} → {lanes[rank].To}",
                        Charts.Colours[i],
                        [.. prices.Select(known => known.GetValueOrDefault(lanes[rank]))]
                    )
            ),
        ];
        page.Chart(
                $"Trained prices{(shown.Count < lanes.Count ? " on the busiest lanes and their reverses" : "")}, set side by side at each value",
                Charts.Lines(axis, cases, "money per container", shown),
                charts.Width,
                280
            )
            .Key(Trace.Key(shown))
            .Folded($"Prices on {(all.Count < lanes.Count ? "the busiest " : "all ")}{Wording.Count(all.Count, "lane")}", () =>
                page.Table([axis, .. cases], all.Select(string[] (lane) => [lane.Name, .. lane.Values.Select(Show.Price)]))
            );
        charts.Profit();
        charts.Loss();
    }
}
