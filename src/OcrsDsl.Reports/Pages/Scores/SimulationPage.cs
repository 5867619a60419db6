using OcrsDsl.Planning;

namespace OcrsDsl.Reports;

/// <summary>What simulation.liquid shows.</summary>
internal sealed record SimulationPage(string Size, string Draws, IReadOnlyList<string> Cautions, TextTable Methods, ScoreCharts Charts)
{
    public static string Write(SimulationResult simulation)
    {
        var oneCase = new Cases("method", [""]);
        var methods = simulation.Scores.Select(score => new MethodScores(score.Method, [score]));
        var page = new SimulationPage(
            Show.Size(simulation.Size),
            Sentences.Draws(simulation),
            simulation.Cautions,
            Overviews.Methods(simulation),
            ScoreCharts.Of(oneCase, [.. methods], new Easel())
        );
        return Html.Page(simulation.Scenario, "simulation", page);
    }
}
