using OcrsDsl.Planning;
using OxyPlot;

namespace OcrsDsl.Reports;

/// <summary>The charts that compare methods over some cases. Where hindsight is the only method, there is no chart of losses.</summary>
internal sealed record ScoreCharts(Chart Profit, Chart? Loss)
{
    // In pixels.
    private const int ProfitHeight = 320;
    private const int LossHeight = 280;
    private const int SpreadWidth = 860;

    public bool HasLoss => Loss is not null;

    public static ScoreCharts Of(Cases cases, IReadOnlyList<MethodScores> methods, Easel easel) =>
        new(ProfitChart(cases, methods, easel), LossChart(cases, methods, easel));

    /// <summary>Each score's profit from the 10th to the 90th percentile, with its median.</summary>
    public static Chart SpreadOf(string caption, IReadOnlyList<string> names, IReadOnlyList<Score?> scores, Easel easel)
    {
        Trace At(int percent, string name, OxyColor colour) =>
            new(name, colour, [.. scores.Select(score => score?.ProfitPercentile(percent))]);
        var low = At(10, "p10 to p90", Palette.Sky);
        var median = At(50, "p50", Palette.Ink);
        var plot = RowPlots.Ranges(names, "profit", low, At(90, "p90", low.Colour), median);
        return easel.Draw(caption, plot, ChartSize.OfBars(names.Count, SpreadWidth), key: [low, median]);
    }

    private static Chart ProfitChart(Cases cases, IReadOnlyList<MethodScores> methods, Easel easel)
    {
        var hasOtherCosts = methods.SelectMany(method => method.Scores).Any(score => score?.Mean(run => run.OtherCosts) > 0);
        var stacks = methods.Select(method => StackOf(method, hasOtherCosts)).ToList();
        var profits = stacks.Select(stack => stack[0]);
        var costs = stacks[0].Skip(1);
        return easel.Draw(
            "Profit by method, with its costs stacked above it up to revenue",
            Plots.Stacks(cases, "money", stacks),
            ChartSize.OfCases(cases, ProfitHeight),
            key: profits.Concat(costs)
        );
    }

    private static List<Trace> StackOf(MethodScores method, bool hasOtherCosts)
    {
        Trace Layer(string name, OxyColor colour, Func<Run, double> figure) =>
            new(name, colour, [.. method.Scores.Select(score => score?.Mean(figure))]);

        List<Trace> stack =
        [
            Layer(method.Name, Palette.OfMethod(method.Name), run => run.Profit),
            Layer("repositioning cost", Palette.Pale, run => run.RepositioningCost),
            Layer("penalty", Palette.Dark, run => run.Penalty),
        ];
        if (hasOtherCosts)
        {
            stack.Add(Layer("other costs", Palette.Grey, run => run.OtherCosts));
        }

        return stack;
    }

    private static Chart? LossChart(Cases cases, IReadOnlyList<MethodScores> methods, Easel easel)
    {
        var compared = methods.Where(method => method.Scores.Any(score => score is { IsHindsight: false }));
        var losses = compared.Select(PercentLost).ToList();
        if (losses.Count == 0)
        {
            return null;
        }

        return easel.Draw(
            "Profit lost against hindsight, with 95% confidence intervals (lower is better)",
            Plots.Points(cases, "% of hindsight's profit", losses),
            ChartSize.OfCases(cases, LossHeight),
            key: losses
        );
    }

    private static Trace PercentLost(MethodScores method) =>
        new(method.Name, Palette.OfMethod(method.Name), [.. method.Scores.Select(score => 100 * score?.Loss?.Mean)])
        {
            Margins = [.. method.Scores.Select(score => 100 * score?.Loss?.Margin)],
        };
}

/// <summary>A method's score in each case, or null where the case failed.</summary>
internal sealed record MethodScores(string Name, IReadOnlyList<Score?> Scores);
