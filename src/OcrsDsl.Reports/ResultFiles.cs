namespace OcrsDsl.Reports;

/// <summary>Everything that --out writes.</summary>
internal static class ResultFiles
{
    public const string Report = "report.html";

    public static IEnumerable<OutputFile> Of(PlanFigures figures, SolveOptions options)
    {
        var (plan, worth) = (figures.Plan, MarginalValues.Of(figures.Plan, options with { TimeLimit = null, Effort = null }));
        return
        [
            .. Files(PlanTables.Of(figures, worth), new PlanPage(figures, worth).Write()),
            OutputFile.Text("plan.json", output => output.Write(plan.ToJson())),
        ];
    }

    public static IEnumerable<OutputFile> Of(Simulation simulation)
    {
        var scores = simulation.Scores.Select(score => ((IReadOnlyList<string>)[], score));
        return Files(
            [ScoreTables.Summary([], scores), ScoreTables.Runs([], scores), PlanTables.Prices(simulation.Network)],
            SimulationPage.Write(simulation)
        );
    }

    public static IEnumerable<OutputFile> Of(Study study, IReadOnlyList<CellOutcome> cells, Catalogue catalogue)
    {
        // A failed cell keeps its rows, with no runs, so that it is seen to be missing.
        var scores = cells.SelectMany(cell =>
            study.Experiment.Methods.Select(method => (cell.Cell.Labels, cell.Result?.ScoreOf(method) ?? new Score(method, [], [])))
        );
        Table[] tables =
        [
            ScoreTables.Summary(study.Axes, scores),
            ScoreTables.Prices(study.Axes, cells),
            ScoreTables.Levels(study.Axes, cells),
            ScoreTables.Runs(study.Axes, scores),
        ];
        var taken = new HashSet<string>(StringComparer.OrdinalIgnoreCase);
        return
        [
            .. Files(tables, new StudyPage(study, cells).Write()),
            .. cells.Where(cell => cell.Result is not null).SelectMany(cell => Trained(cell, FolderOf(cell, taken), catalogue)),
        ];
    }

    private static IEnumerable<OutputFile> Files(Table[] tables, string report) =>
        [
            .. tables.Select(table => table.Csv),
            Workbook.Of("results.xlsx", tables),
            OutputFile.Text(Report, output => output.Write(report)),
        ];

    private static IEnumerable<OutputFile> Trained(CellOutcome cell, string folder, Catalogue catalogue)
    {
        const string Parent = "cell.yaml";
        yield return OutputFile.Text(Path.Combine(folder, Parent), new ScenarioWriter(cell.Cell.Scenario).Write);
        foreach (var policy in cell.Result!.Levels.Select(level => level.Policy).Prepend(Comparison.Hindsight).Distinct())
        {
            yield return OutputFile.Text(Path.Combine(folder, policy + ".yaml"), output =>
                new ScenarioWriter(cell.Result.Trained(new(cell.Cell.Scenario, catalogue.Rules), policy)).WriteAsChildOf(Parent, output)
            );
        }
    }

    private static string FolderOf(CellOutcome cell, HashSet<string> taken)
    {
        var plain = string.Concat(
                string.Join("_", cell.Cell.Labels.DefaultIfEmpty("base"))
                    .Take(80)
                    .Select(c => char.IsLetterOrDigit(c) || c is '.' or '_' ? c : '-')
            )
            .Trim('.')
            .PadRight(1, '-');
        return Path.Combine(
            "trained",
            Enumerable.Range(1, int.MaxValue - 1).Select(i => i == 1 ? plain : Invariant($"{plain}~{i}")).First(taken.Add)
        );
    }
}
