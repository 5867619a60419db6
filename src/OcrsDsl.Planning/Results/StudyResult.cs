using OcrsDsl.Scenarios;

namespace OcrsDsl.Planning;

/// <summary>A study's cells as plain figures.</summary>
/// <param name="Name">The study's name.</param>
/// <param name="Axes">What the cells vary.</param>
/// <param name="Experiment">The draws and the methods.</param>
/// <param name="Cells">All cells, the failed ones too.</param>
/// <param name="Cautions">What a reader of the figures must know.</param>
internal sealed record StudyResult(
    string Name,
    IReadOnlyList<string> Axes,
    Experiment Experiment,
    IReadOnlyList<CellFigures> Cells,
    IReadOnlyList<string> Cautions
)
{
    /// <summary>The currency of its cells, if they all have the same.</summary>
    public string? Currency { get; init; }

    public static StudyResult Of(Study study, IReadOnlyList<CellOutcome> cells)
    {
        var methods = study.Experiment.Methods;
        var finished = cells.Where(cell => cell.Result is not null).ToList();
        var cautions = Repeats(finished)
            .Concat(WarmedOnTests(study, finished))
            .Concat(finished.SelectMany(cell => CautionsOn(cell, methods)));
        var currencies = cells.Select(cell => cell.Cell.Scenario.Currency).Distinct().ToList();
        return new(study.Name, study.Axes, study.Experiment, [.. cells.Select(cell => FiguresOf(cell, methods))], [.. cautions])
        {
            Currency = currencies is [var only] ? only : null,
        };
    }

    private static CellFigures FiguresOf(CellOutcome cell, IReadOnlyList<string> methods)
    {
        var named = new CellFigures(cell.Title, cell.Cell.Labels);
        if (cell.Result is not { } result)
        {
            return named with { Failure = cell.Failure!.Message };
        }

        return named with
        {
            Scores = [.. methods.Select(result.ScoreOf)],
            Prices = result.Prices,
            Levels = result.Levels,
        };
    }

    private static IEnumerable<string> Repeats(List<CellOutcome> finished) =>
        from cell in finished
        group cell.Title by cell.Result!.Fingerprint into same
        let titles = same.ToList()
        where titles.Count > 1
        select $"{titles[1]} has the same inputs as {titles[0]}, so an axis changes nothing there.";

    private static IEnumerable<string> WarmedOnTests(Study study, List<CellOutcome> finished)
    {
        var cells = finished.Count(cell => !cell.Result!.OpensApartFromTests);
        if (study.Experiment.WarmUp == WarmUp.FleetConserving && cells > 0)
        {
            yield return $"Release 1 saved {Wording.Count(cells, "cell")} of this study, with an opening state taken from the test draws. "
                + "To run them again from the training draws, delete the folder 'cells'.";
        }
    }

    private static IEnumerable<string> CautionsOn(CellOutcome cell, IReadOnlyList<string> methods)
    {
        var result = cell.Result!;
        var cautions = ScoreCautions.Of(methods.Select(result.ScoreOf), result.FailedTraining, result.WideTrainingGaps, isStudy: true);
        return cautions.Select(caution => $"{cell.Title}: {caution}");
    }
}

/// <summary>One cell of a study. A failed one has no figures.</summary>
/// <param name="Title">Its name in messages.</param>
/// <param name="Labels">Its value on each axis.</param>
internal sealed record CellFigures(string Title, IReadOnlyList<string> Labels)
{
    /// <summary>Why it failed, or null if it finished.</summary>
    public string? Failure { get; init; }

    public IReadOnlyList<Score> Scores { get; init; } = [];

    public IReadOnlyList<TrainedPrice> Prices { get; init; } = [];

    public IReadOnlyList<TrainedLevel> Levels { get; init; } = [];

    public Score? ScoreOf(string method) => Scores.FirstOrDefault(score => score.Method == method);
}
