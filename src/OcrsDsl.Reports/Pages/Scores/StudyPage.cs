using OcrsDsl.Planning;
using OcrsDsl.Scenarios;

namespace OcrsDsl.Reports;

/// <summary>What study.liquid shows. The axis with the most values runs along each chart, and the others make the panels.</summary>
internal sealed record StudyPage(
    string Finished,
    string Draws,
    IReadOnlyList<CellFigures> FailedCells,
    IReadOnlyList<OptionsPanel> Options,
    int OptionsLeftOut,
    TextTable Methods,
    IReadOnlyList<string> Cautions,
    IReadOnlyList<StudyPanel> Panels,
    int PanelsLeftOut
)
{
    // More would make the page slow to open.
    private const int MostPanels = 40;

    // More would push the charts out of sight.
    private const int MostOpenCautions = 5;
    private const int MostPanelsOfOptions = 8;

    public string CautionCount => Wording.Count(Cautions.Count, "caution");

    public bool AreCautionsOpen => Cautions.Count <= MostOpenCautions;

    public static string Write(StudyResult study)
    {
        var easel = new Easel();
        var methods = study.Experiment.Methods;
        var longest = LongestAxis(study, Enumerable.Range(0, study.Axes.Count));
        var choices = longest is null ? [] : SlicesAlong(LongestAxis(study, NamedAxes(study)) ?? longest, study);
        var slices = SlicesAlong(longest, study);

        OptionsPanel OptionsOf(Slice slice) => OptionsPanel.Of(slice.Title, slice.Cases, slice.Cells, methods, easel);
        StudyPanel PanelOf(Slice slice) =>
            StudyPanel.Of(slice.Title is "" ? "Results" : slice.Title, slice.Cases, slice.Cells, methods, easel);

        var page = new StudyPage(
            Sentences.Finished(study),
            Show.Spaced(Sentences.Draws(study.Experiment), Sentences.MoneyIn(study.Currency)),
            FailedCells: [.. study.Cells.Where(cell => cell.Failure is not null)],
            Options: [.. choices.Take(MostPanelsOfOptions).Select(OptionsOf)],
            OptionsLeftOut: Math.Max(0, choices.Count - MostPanelsOfOptions),
            Overviews.Methods(study),
            study.Cautions,
            Panels: [.. slices.Take(MostPanels).Select(PanelOf)],
            PanelsLeftOut: Math.Max(0, slices.Count - MostPanels)
        );
        return Html.Page(study.Name, "study", page);
    }

    // Of axes with equally many values, the last.
    private static int? LongestAxis(StudyResult study, IEnumerable<int> axes) =>
        axes.Reverse().Cast<int?>().MaxBy(axis => ValuesOn(axis!.Value, study).Count);

    /// <summary>The axes that offer a choice between options with names, and not the values of a number.</summary>
    private static IEnumerable<int> NamedAxes(StudyResult study) =>
        from axis in Enumerable.Range(0, study.Axes.Count)
        let values = ValuesOn(axis, study)
        where values.Count > 1 && values.Exists(value => Numbers.Parse(value) is null)
        select axis;

    private static List<string> ValuesOn(int axis, StudyResult study) => [.. study.Cells.Select(cell => cell.Labels[axis]).Distinct()];

    private static List<Slice> SlicesAlong(int? axis, StudyResult study) =>
        [
            .. study
                .Cells.GroupBy(cell => OtherSettings(study, cell, axis))
                .Select(cells => new Slice(Capitalised(cells.Key), CasesOf(study, cells, axis), [.. cells])),
        ];

    private static string OtherSettings(StudyResult study, CellFigures cell, int? along)
    {
        var settings = study.Axes.Zip(cell.Labels, (axis, label) => $"{Show.Words(axis)} {label}");
        return string.Join(", ", settings.Where((_, axis) => axis != along));
    }

    private static Cases CasesOf(StudyResult study, IEnumerable<CellFigures> cells, int? along) =>
        along is { } axis
            ? new(Show.Words(study.Axes[axis]), [.. cells.Select(cell => cell.Labels[axis])])
            : new("", [.. cells.Select(_ => "")]);

    private static string Capitalised(string text) => text is "" ? "" : char.ToUpperInvariant(text[0]) + text[1..];

    /// <summary>The cells that differ on one axis only.</summary>
    private sealed record Slice(string Title, Cases Cases, IReadOnlyList<CellFigures> Cells);
}
