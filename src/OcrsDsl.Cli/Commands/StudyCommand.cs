namespace OcrsDsl.Cli;

internal sealed class StudyCommand : ToolCommand
{
    private readonly Argument<string> file;
    private readonly Option<string> folder;
    private readonly Option<string[]> only,
        sbatch;
    private readonly Option<double?> jobs,
        share,
        shares;
    private readonly Option<bool> slurm,
        printScripts,
        merge;

    public StudyCommand(Terminal terminal)
        : base(
            terminal,
            "study",
            "Runs a sweep of train-and-test experiments. Run again, it resumes.",
            "study fleet.study.yaml --out results",
            "study paper.study.yaml --out results --only case=1,2,price_sensitivity=1",
            "study fleet.study.yaml --out results --slurm --sbatch=--time=30"
        )
    {
        file = Argument<string>("FILE", "The study.");
        folder = Option<string>("--out", "DIR", "Where the finished cells, tables, workbook and report.html go.");
        folder.Required = true;
        only = Option<string[]>("--only", "AXIS=VALUE,...", "Runs and reports only the cells with these values.");
        jobs = JobsOption();
        slurm = Option<bool>("--slurm", null, "Submits the cells as a Slurm job array, and a job that merges them.");
        printScripts = Option<bool>("--print-scripts", null, "Prints the Slurm scripts, and submits nothing.");
        sbatch = Option<string[]>("--sbatch", "OPTION", "Passed on to sbatch, as in --sbatch=--partition=short. May be repeated.");
        TakeRules();

        // What the Slurm scripts call.
        (share, shares, merge) = (
            Number("--share", "I", new(Whole: true), null),
            Number("--shares", "N", new(1, Limits.StudyCells, Whole: true), null),
            Option<bool>("--merge", null, null)
        );
    }

    protected override int Run(ParseResult parsed)
    {
        var (catalogue, path) = (CatalogueOf(parsed), parsed.GetRequiredValue(folder));
        var study = new StudyReader(parsed.GetRequiredValue(file), catalogue.Schemas, Files).Read().Only(parsed.GetValue(only) ?? []);
        Terminal.Report(study.Warnings);
        if (parsed.GetValue(slurm) || parsed.GetValue(printScripts))
        {
            return Submit(parsed, study, path);
        }

        var (results, part) = (Folder(path), (int?)parsed.GetValue(share));
        var run = new StudyRun(part is null ? study : study.Share(part.Value, (int?)parsed.GetValue(shares) ?? 1), catalogue, path);
        using var hint = Terminal.Cancellation.Register(() => Terminal.Say("Finished cells are kept. Run the same command to resume."));
        var cells = parsed.GetValue(merge)
            ? run.Collect()
            : run.Run((int?)parsed.GetValue(jobs) ?? Environment.ProcessorCount, Progress, Terminal.Cancellation);
        Terminal.Warn(Summaries.Few(Summaries.Cautions(study, cells)));
        foreach (var cell in cells.Where(cell => cell.Failure is not null))
        {
            Terminal.Report(cell.Failure!, $"The cell {cell.Title} failed. ");
        }

        if (part is null)
        {
            Deliver(Summaries.Of(study, cells), results, () => ResultFiles.Of(study, cells, catalogue));
        }

        return cells.Select(cell => cell.Failure is null ? ExitStatus.Done : ExitStatus.Of(cell.Failure)).DefaultIfEmpty().Max();
    }

    private void Progress(StudyProgress now)
    {
        if (now is { Latest: null, Done: > 0 })
        {
            Terminal.Say(Invariant($"{now.Done} of {now.Total} cells are saved already."));
        }

        Terminal.Progress(() =>
            Invariant($"{now.Done} of {now.Total} cells")
            + (now.Left is { } left ? Invariant($", about {(int)left.TotalMinutes} min {left.Seconds} s left") : "")
        );
    }

    private int Submit(ParseResult parsed, Study study, string path)
    {
        string[] self =
            Path.GetFileNameWithoutExtension(Environment.ProcessPath) == "ocrs"
                ? [Environment.ProcessPath!]
                : [Environment.ProcessPath!, typeof(Tool).Assembly.Location];
        string[] command =
        [
            .. self,
            "study",
            Path.GetFullPath(parsed.GetRequiredValue(file)),
            "--out",
            Path.GetFullPath(path),
            .. (parsed.GetValue(only) ?? []).SelectMany(filter => new[] { "--only", filter }),
            .. RuleFiles(parsed).SelectMany(rules => new[] { "--rules", Path.GetFullPath(rules) }),
        ];
        var cluster = new Slurm(command, study.Cells.Count, Slurm.ArrayLimit());
        if (parsed.GetValue(printScripts))
        {
            Terminal.Output.Write(string.Join("\n", cluster.Scripts.Select(script => $"# ---- {script.Name}\n{script.Text}")));
            return ExitStatus.Done;
        }

        new OutputFolder(path).Check();
        var (array, merging) = cluster.Submit(path, parsed.GetValue(sbatch) ?? []);
        Terminal.Output.Write(
            $"Submitted {Wording.Count(study.Cells.Count, "cell")} as job array {array} of {Wording.Count(cluster.Tasks, "task")}. Job {merging} then writes the results to {path}.\n"
        );
        return ExitStatus.Done;
    }
}
