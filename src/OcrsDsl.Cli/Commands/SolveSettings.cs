using System.CommandLine;
using OcrsDsl.Jobs;

namespace OcrsDsl.Cli;

/// <summary>The options of every command that solves a scenario.</summary>
internal sealed class SolveSettings(string jsonDescription)
{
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
    private readonly Option<string> solver = Usual.Choice<SolverKind>("--solver", "The solver. Default: highs.");
    private readonly Option<bool> json = Usual.Flag("--json", jsonDescription);
    private readonly Option<string[]> rules = Usual.Rules();

    public Symbol[] Options => [model, gap, timeLimit, effort, solver, json, rules];

    public Job Applied(SolvingJob job, ParseResult parsed) =>
        job with
        {
            Model = parsed.GetValue(model),
            Gap = parsed.GetValue(gap),
            Seconds = parsed.GetValue(timeLimit),
            Effort = parsed.GetValue(effort),
            Solver = parsed.GetChoice<SolverKind>(solver),
            AsJson = parsed.GetValue(json),
            RuleFiles = parsed.GetValue(rules) ?? [],
        };
}
