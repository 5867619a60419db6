using System.CommandLine;
using OcrsDsl.Jobs;

namespace OcrsDsl.Cli;

internal sealed class StudyCommand : ToolCommand
{
    private readonly Argument<string> file = Usual.File("FILE", "The study.");
    private readonly Option<string> folder = Usual.Folder("Where the finished cells, tables, workbook and report.html go.");
    private readonly Option<string[]> only = Usual.Repeated(
        "--only",
        "AXIS=VALUE,...",
        "Runs and reports only the cells with these values."
    );
    private readonly Option<int?> cores = Usual.Cores();
    private readonly Option<bool> slurm = Usual.Flag("--slurm", "Submits the cells as a Slurm job array, and a job that merges them.");
    private readonly Option<bool> printScripts = Usual.Flag("--print-scripts", "Prints the Slurm scripts, and submits nothing.");
    private readonly Option<string[]> sbatch = Usual.Repeated(
        "--sbatch",
        "OPTION",
        "Passed on to sbatch, as in --sbatch=--partition=short. May be repeated."
    );
    private readonly Option<string[]> rules = Usual.Rules();

    // What the Slurm scripts call.
    private readonly Option<int?> share = Usual.Count("--share", NumberRange.Share, description: null);
    private readonly Option<int?> shares = Usual.Count("--shares", NumberRange.Shares, description: null);
    private readonly Option<bool> merge = new("--merge") { Hidden = true };

    public StudyCommand()
        : base("study", "Runs a sweep of train-and-test experiments. Run again, it resumes.")
    {
        folder.Required = true;
        Take(file, folder, only, cores, slurm, printScripts, sbatch, rules, share, shares, merge);
    }

    public override IReadOnlyList<string> Examples =>
        [
            "study fleet.study.yaml --out results",
            "study paper.study.yaml --out results --only case=1,2,price_sensitivity=1",
            "study fleet.study.yaml --out results --slurm --sbatch=--time=30",
        ];

    public override Job JobOf(ParseResult parsed)
    {
        var study = new StudyJob(parsed.GetRequiredValue(file), parsed.GetRequiredValue(folder))
        {
            Only = parsed.GetValue(only) ?? [],
            Cores = parsed.GetValue(cores),
            Share = parsed.GetValue(share),
            Shares = parsed.GetValue(shares),
            MergeOnly = parsed.GetValue(merge),
            RuleFiles = parsed.GetValue(rules) ?? [],
        };
        if (!parsed.GetValue(slurm) && !parsed.GetValue(printScripts))
        {
            return study;
        }

        return new SubmitJob(study, Tool.Invocation())
        {
            PrintOnly = parsed.GetValue(printScripts),
            SbatchOptions = parsed.GetValue(sbatch) ?? [],
            RuleFiles = study.RuleFiles,
        };
    }
}
