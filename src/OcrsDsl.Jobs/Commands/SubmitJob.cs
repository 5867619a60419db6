using OcrsDsl.Planning;
using OcrsDsl.Scenarios;

namespace OcrsDsl.Jobs;

/// <summary>Submits a study to a Slurm cluster.</summary>
/// <param name="Study">The study, as it would be run here.</param>
/// <param name="Tool">The words that start this tool, with full paths.</param>
public sealed record SubmitJob(StudyJob Study, IReadOnlyList<string> Tool) : Job
{
    /// <summary>Whether to print the scripts, and submit nothing.</summary>
    public bool PrintOnly { get; init; }

    /// <summary>Options to pass on to sbatch.</summary>
    public IReadOnlyList<string> SbatchOptions { get; init; } = [];

    private protected override ExitStatus Run(Inputs inputs, Terminal terminal)
    {
        var cellCount = inputs.ReadStudy(Study.File).Only(Study.Only).Cells.Count;
        var cluster = new Slurm(CommandOnNode(), cellCount, Slurm.ArrayLimit());
        if (PrintOnly)
        {
            terminal.Output.Write(string.Join("\n", cluster.Scripts.Select(script => $"# ---- {script.Name}\n{script.Text}")));
            return ExitStatus.Done;
        }

        new OutputFolder(Study.Folder).Check();
        var ids = cluster.Submit(Study.Folder, SbatchOptions);
        var cells = Wording.Count(cellCount, "cell");
        var tasks = Wording.Count(cluster.Tasks, "task");
        terminal.Output.Write($"Submitted {cells} as job array {ids.Cells} of {tasks}. ");
        terminal.Output.Write($"Job {ids.Merge} then writes the results to {Study.Folder}.\n");
        return ExitStatus.Done;
    }

    private string[] CommandOnNode() =>
        [
            .. Tool,
            "study",
            Path.GetFullPath(Study.File),
            "--out",
            Path.GetFullPath(Study.Folder),
            .. Study.Only.SelectMany(filter => new[] { "--only", filter }),
            .. RuleFiles.SelectMany(rules => new[] { "--rules", Path.GetFullPath(rules) }),
        ];
}
