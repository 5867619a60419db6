using OxyPlot;

namespace OcrsDsl.Reports;

/// <summary>The charts that compare methods, over the cases of one axis.</summary>
/// <param name="page">Where they go.</param>
/// <param name="axis">What the cases are values of.</param>
/// <param name="cases">The cases.</param>
/// <param name="methods">For each method, its score in each case, or null where that failed.</param>
internal sealed class ScoreCharts(
    Page page,
    string axis,
    IReadOnlyList<string> cases,
    IReadOnlyList<(string Method, IReadOnlyList<Score?> Scores)> methods
)
{
    private static readonly OxyColor OtherCosts = OxyColor.Parse("#9AA5B1");

    public int Width => Math.Min(Page.Width, 420 + (110 * cases.Count));

    public void Profit()
    {
        var hasOtherCosts = methods.Any(method => method.Scores.Any(score => score?.Mean(run => run.OtherCosts) > 0));
        List<Trace[]> stacks =
        [
            .. methods.Select(
                Trace[] (method) =>
                {
                    Trace Layer(string name, OxyColor colour, Func<Run, double> figure) =>
                        new(name, colour, [.. method.Scores.Select(score => score?.Mean(figure))]);
                    return
                    [
                        Layer(method.Method, ColourOf(method.Method), run => run.Profit),
                        Layer("repositioning cost", Charts.Pale, run => run.RepositioningCost),
                        Layer("penalty", Charts.Dark, run => run.Penalty),
                        .. hasOtherCosts ? [Layer("other costs", OtherCosts, run => run.OtherCosts)] : Array.Empty<Trace>(),
                    ];
                }
            ),
        ];
        page.Chart(
                "Profit by method, with its costs stacked above it up to revenue",
                Charts.Stacks(axis, cases, "money", stacks),
                Width,
                320
            )
            .Key(Trace.Key(stacks.Select(stack => stack[0]).Concat(stacks[0].Skip(1))));
    }

    public void Loss()
    {
        List<Trace> traces =
        [
            .. from method in methods
            where method.Scores.Any(score => score is not null && !ReferenceEquals(score.Runs, score.Hindsight))
            select new Trace(method.Method, ColourOf(method.Method), [.. method.Scores.Select(score => 100 * score?.Loss?.Mean)])
            {
                Margins = [.. method.Scores.Select(score => 100 * score?.Loss?.Margin)],
            },
        ];
        if (traces.Count > 0)
        {
            page.Chart(
                    "Profit lost against hindsight, with 95% confidence intervals (lower is better)",
                    Charts.Points(axis, cases, "% of hindsight's profit", traces),
                    Width,
                    280
                )
                .Key(Trace.Key(traces));
        }
    }

    private static OxyColor ColourOf(string method) => Charts.Colours[Math.Max(0, Array.IndexOf(Experiment.AllMethods, method))];
}
