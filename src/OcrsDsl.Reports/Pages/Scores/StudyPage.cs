using OcrsDsl.Planning;
using OcrsDsl.Scenarios;

namespace OcrsDsl.Reports;

/// <summary>What study.liquid shows. The axis with the most values runs along each chart, and the others make the panels.</summary>
internal sealed record StudyPage(
    string Finished,
    string Draws,
    IReadOnlyList<CellFigures> FailedCells,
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

    public string CautionCount => Wording.Count(Cautions.Count, "caution");

    public bool AreCautionsOpen => Cautions.Count <= MostOpenCautions;

    public static string Write(StudyResult study)
    {
        var along = AxisAlongCharts(study);
        var groups = study.Cells.GroupBy(cell => PanelTitle(study, cell, along)).ToList();
        var easel = new Easel();

        StudyPanel PanelOf(IGrouping<string, CellFigures> cells) =>
            StudyPanel.Of(Capitalised(cells.Key), CasesOf(study, cells, along), [.. cells], study.Experiment.Methods, easel);

        var page = new StudyPage(
            Sentences.Finished(study),
            Sentences.Draws(study.Experiment),
            FailedCells: [.. study.Cells.Where(cell => cell.Failure is not null)],
            Overviews.Methods(study),
            study.Cautions,
            Panels: [.. groups.Take(MostPanels).Select(PanelOf)],
            PanelsLeftOut: Math.Max(0, groups.Count - MostPanels)
        );
        return Html.Page(study.Name, "study", page);
    }

    // Of axes with equally many values, the last. A study without axes has none.
    private static int? AxisAlongCharts(StudyResult study)
    {
        if (study.Axes.Count == 0)
        {
            return null;
        }

        int ValuesOn(int axis) => study.Cells.DistinctBy(cell => cell.Labels[axis]).Count();
        return Enumerable.Range(0, study.Axes.Count).Reverse().MaxBy(ValuesOn);
    }

    private static string PanelTitle(StudyResult study, CellFigures cell, int? along)
    {
        var settings = study.Axes.Zip(cell.Labels, (axis, label) => $"{Show.Words(axis)} {label}");
        var others = settings.Where((_, axis) => axis != along);
        return string.Join(", ", others.DefaultIfEmpty("results"));
    }

    private static Cases CasesOf(StudyResult study, IEnumerable<CellFigures> cells, int? along) =>
        along is { } axis
            ? new(Show.Words(study.Axes[axis]), [.. cells.Select(cell => cell.Labels[axis])])
            : new("", [.. cells.Select(_ => "")]);

    private static string Capitalised(string text) => char.ToUpperInvariant(text[0]) + text[1..];
}
