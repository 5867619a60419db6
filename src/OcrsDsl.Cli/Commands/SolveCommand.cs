using System.CommandLine;
using OcrsDsl.Jobs;

namespace OcrsDsl.Cli;

internal sealed class SolveCommand : ToolCommand
{
    private readonly Argument<string> file = Usual.Scenario();
    private readonly Option<string> model = Usual.Model();
    private readonly Option<double?> gap = Usual.Number(
        "--gap",
        "G",
        NumberRange.Fraction,
        "The gap to prove, as a fraction. Default: 0.001."
    );
    private readonly Option<double?> timeLimit = Usual.Number(
        "--time-limit",
        "SECONDS",
        NumberRange.Seconds,
        "Searches this long at most, in place of the default effort."
    );
    private readonly Option<double?> effort = Usual.Number(
        "--effort",
        "TIMES",
        NumberRange.Multiple,
        "The work allowed, as a multiple of the default. Unlike a time limit, it gives the same plan on every run."
    );
    private readonly Option<int?> seed = Usual.Count("--seed", NumberRange.Seed, "Draws demand from its mean and stddev.");
    private readonly Option<string> solver = Usual.Choice<SolverKind>("--solver", "The solver. Default: highs.");
    private readonly Option<bool> json = Usual.Flag("--json", "Prints the whole plan as JSON.");
    private readonly Option<string> folder = Usual.Folder();
    private readonly Option<string[]> rules = Usual.Rules();

    public SolveCommand()
        : base("solve", "Finds prices and flows, with a proved gap.") =>
        Take(file, model, gap, timeLimit, effort, seed, solver, json, folder, rules);

    public override IReadOnlyList<string> Examples =>
        [
            "solve network.scenario.yaml --out plan",
            "solve network.scenario.yaml --model continuous --time-limit 30",
            "solve network.scenario.yaml --seed 7 --gap 0.0001 --json",
        ];

    public override Job JobOf(ParseResult parsed) =>
        new SolveJob(parsed.GetRequiredValue(file))
        {
            Model = parsed.GetValue(model),
            Gap = parsed.GetValue(gap),
            Seconds = parsed.GetValue(timeLimit),
            Effort = parsed.GetValue(effort),
            Seed = parsed.GetValue(seed),
            Solver = parsed.GetChoice<SolverKind>(solver),
            AsJson = parsed.GetValue(json),
            Folder = parsed.GetValue(folder),
            RuleFiles = parsed.GetValue(rules) ?? [],
        };
}
