using OcrsDsl.Planning;

namespace OcrsDsl.Reports;

/// <summary>What simulation.liquid shows.</summary>
internal sealed record SimulationPage(
    string Size,
    string Draws,
    IReadOnlyList<string> Cautions,
    TextTable Methods,
    ScoreCharts Charts,
    Chart Spread
)
{
    public static string Write(SimulationResult simulation)
    {
        var easel = new Easel();
        var oneCase = new Cases("method", [""]);
        var methods = simulation.Scores.Select(score => new MethodScores(score.Method, [score]));
        var page = new SimulationPage(
            Show.Size(simulation.Size),
            Show.Spaced(Sentences.Draws(simulation), Sentences.MoneyIn(simulation.Currency)),
            simulation.Cautions,
            Overviews.Methods(simulation),
            ScoreCharts.Of(oneCase, [.. methods], easel),
            ScoreCharts.SpreadOf("Profit by method", [.. simulation.Scores.Select(score => score.Method)], simulation.Scores, easel)
        );
        return Html.Page(simulation.Scenario, "simulation", page);
    }
}
