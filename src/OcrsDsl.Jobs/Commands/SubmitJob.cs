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
        var options = Jobs.SbatchOptions.Of(SbatchOptions);
        var clusterLimit = new SlurmLimits(SlurmCommand.Ask, Environment.UserName).MostTasks();
        var mostTasks = Math.Min(clusterLimit, options.MostTasks ?? int.MaxValue);
        var cluster = new Slurm(CommandOnNode(), cellCount, mostTasks, options.MostAtOnce);
        if (PrintOnly)
        {
            terminal.Output.Write(string.Join("\n", cluster.Scripts.Select(script => $"# ---- {script.Name}\n{script.Text}")));
            return ExitStatus.Done;
        }

        new OutputFolder(Study.Folder).Check();
        var array = cluster.SubmitCells(Study.Folder, options.ForBothJobs);
        var cells = Wording.Count(cellCount, "cell");
        var tasks = Wording.Count(cluster.Tasks, "task");

        // Said at once: if the merge is refused, the array still runs and must be found.
        terminal.Output.Write($"Submitted {cells} as job array {array} of {tasks}.\n");
        terminal.Output.Flush();

        var merge = cluster.SubmitMerge(Study.Folder, options.ForBothJobs, array);
        terminal.Output.Write($"Job {merge} then writes the results to {Study.Folder}.\n");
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
