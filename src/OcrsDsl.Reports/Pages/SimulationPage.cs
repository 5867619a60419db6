namespace OcrsDsl.Reports;

/// <summary>A simulation's report.</summary>
internal static class SimulationPage
{
    public static string Write(Simulation simulation)
    {
        var page = new Page(simulation.Network.Scenario.Name, $"Operating under unknown demand: {Summaries.Size(simulation.Network)}.")
            .Section("What does each method earn?")
            .Text(
                "Each method sees one period's demand at a time. Hindsight knows it all in advance, at the same prices, so it is the most that any method could earn."
            )
            .Note(Summaries.Draws(simulation.Experiment))
            .Cautions(simulation.Cautions)
            .Table(Summaries.ScoreColumns, simulation.Scores.Select(Summaries.ScoreRow));
        var charts = new ScoreCharts(
            page,
            "method",
            [""],
            [.. simulation.Scores.Select(score => (score.Method, (IReadOnlyList<Score?>)[score]))]
        );
        return page.Row(() => page.Column(charts.Profit).Column(charts.Loss))
            .Note("prices.csv holds the trained prices, and runs.csv every run.")
            .ToString();
    }
}
