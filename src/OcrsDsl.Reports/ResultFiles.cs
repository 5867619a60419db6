using OcrsDsl.Planning;

namespace OcrsDsl.Reports;

/// <summary>The tables, the workbook and the page that --out writes.</summary>
internal static class ResultFiles
{
    public const string Report = "report.html";

    public static IEnumerable<OutputFile> Of(PlanResult plan, WorthResult worth, string json) =>
        [.. Files(PlanTables.Of(plan, worth), PlanPage.Write(plan, worth)), TextFile(SavedPlan.FileName, json)];

    public static IEnumerable<OutputFile> Of(PlanComparison comparison) =>
        [.. Files(ComparisonTables.Of(comparison), ComparisonPage.Write(comparison)), TextFile("comparison.json", comparison.ToJson())];

    public static IEnumerable<OutputFile> Of(SimulationResult simulation) =>
        Files(ScoreTables.Of(simulation), SimulationPage.Write(simulation));

    public static IEnumerable<OutputFile> Of(StudyResult study) => Files(ScoreTables.Of(study), StudyPage.Write(study));

    private static IEnumerable<OutputFile> Files(Table[] tables, string page) =>
        [.. tables.Select(CsvFile.Of), Workbook.Of("results.xlsx", tables), TextFile(Report, page)];

    private static OutputFile TextFile(string name, string text) => OutputFile.Text(name, output => output.Write(text));
}
