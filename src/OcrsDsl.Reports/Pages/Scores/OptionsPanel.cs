using OcrsDsl.Planning;
using OcrsDsl.Scenarios;

namespace OcrsDsl.Reports;

/// <summary>The options on one axis of a study side by side, with the others held: what each earns, and how that varies.</summary>
/// <param name="Title">Where the other axes are held, or nothing if there are none.</param>
/// <param name="Spread">The options under the method that is nearest to practice.</param>
/// <param name="Options">Their figures.</param>
/// <param name="OtherMethods">The same under each other method.</param>
internal sealed record OptionsPanel(string Title, Chart Spread, TextTable Options, TextTable OtherMethods)
{
    public static OptionsPanel Of(string title, Cases options, IReadOnlyList<CellFigures> cells, IReadOnlyList<string> methods, Easel easel)
    {
        List<Option> Under(string method, string? suffix) =>
            [
                .. cells.Zip(options.Names, (cell, name) =>
                    new Option(Show.Spaced(name, suffix), cell.ScoreOf(method), cells[0].ScoreOf(method))
                ),
            ];

        // The list of all methods runs from those that know the future to the one that plans again each period.
        var practical = methods.MaxBy(method => Array.IndexOf(Experiment.AllMethods, method))!;
        var shown = Under(practical, suffix: null);
        var others = methods.Except([practical]).SelectMany(method => Under(method, $"({method})")).ToList();
        var spread = ScoreCharts.SpreadOf($"Profit under {practical}", options.Names, shown.ConvertAll(option => option.Score), easel);
        return new(title, spread, TableOf(options, shown), TableOf(options, others));
    }

    private static TextTable TableOf(Cases cases, List<Option> options)
    {
        var largest = options.Max(option => option.Score?.Profit is { } profit ? Math.Abs(profit.Mean) : (double?)null);
        string Amount(double? amount) => Show.Amount(amount, beside: largest);
        return TextTable.Of(
            options,
            new(cases.Title, option => option.Name),
            new("mean profit", option => Show.Estimate(option.Score?.Profit, Amount)),
            new($"against {cases.Names[0]}", option => Show.Estimate(option.Lead, Amount)),
            new("p10", option => Amount(option.Score?.ProfitPercentile(10))),
            new("p50", option => Amount(option.Score?.ProfitPercentile(50))),
            new("p90", option => Amount(option.Score?.ProfitPercentile(90))),
            new("service level", option => Show.Percent(option.Score?.ServiceLevel)),
            new("empties moved", option => Show.Containers(option.Score?.Mean(run => run.Repositioned))),
            new("runs", option =>
                option.Score is { } score ? $"{Show.Count(score.PlannedRuns)} of {Show.Count(score.Runs.Count)}" : "failed"
            )
        );
    }

    private sealed record Option(string Name, Score? Score, Score? First)
    {
        public Estimate? Lead => First is null || ReferenceEquals(Score, First) ? null : Score?.LeadOver(First);
    }
}
