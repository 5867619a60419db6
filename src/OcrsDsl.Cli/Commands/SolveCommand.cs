namespace OcrsDsl.Cli;

internal sealed class SolveCommand : ToolCommand
{
    private readonly Argument<string> file;
    private readonly Option<string> model,
        solver,
        folder;
    private readonly Option<double?> gap,
        timeLimit,
        effort,
        seed;
    private readonly Option<bool> json;

    public SolveCommand(Terminal terminal)
        : base(
            terminal,
            "solve",
            "Finds prices and flows, with a proved gap.",
            "solve network.scenario.yaml --out plan",
            "solve network.scenario.yaml --model continuous --time-limit 30",
            "solve network.scenario.yaml --seed 7 --gap 0.0001 --json"
        )
    {
        file = Argument<string>("FILE", "The scenario.");
        model = ModelOption();
        gap = Number("--gap", "G", new(0, 1), "The gap to prove, as a fraction. Default: 0.001.");
        timeLimit = Number("--time-limit", "SECONDS", new(0, 1e8), "Searches this long at most, in place of the default effort.");
        effort = Number(
            "--effort",
            "TIMES",
            new(0),
            "The work allowed, as a multiple of the default. Unlike a time limit, it gives the same plan on every run."
        );
        seed = SeedOption("Draws demand from its mean and stddev.");
        solver = Choice("--solver", Enum.GetNames<SolverKind>().Select(name => name.ToLowerInvariant()), "The solver. Default: highs.");
        json = Option<bool>("--json", null, "Prints the whole plan as JSON.");
        folder = Option<string>("--out", "DIR", "Writes tables, a workbook and report.html there.");
        TakeRules();
    }

    protected override int Run(ParseResult parsed)
    {
        var draw = (int?)parsed.GetValue(seed);
        var network = Load(parsed.GetRequiredValue(file), CatalogueOf(parsed), draw is null ? null : "--seed");
        var results = Folder(parsed.GetValue(folder));
        var options = Defaults();
        options = options with
        {
            Gap = parsed.GetValue(gap) ?? options.Gap,
            Effort = parsed.GetValue(effort),
            TimeLimit = parsed.GetValue(timeLimit) is { } seconds ? TimeSpan.FromSeconds(seconds) : null,
            Solver = parsed.GetValue(solver) is { } name ? Enum.Parse<SolverKind>(name, ignoreCase: true) : options.Solver,
        };
        var plan = Solving.Solve(
            Catalogue.Formulation(parsed.GetValue(model)),
            draw is null ? network : Draws.Test(network, draw.Value, 0),
            options
        );
        return Deliver(plan, parsed.GetValue(json), results, options);
    }
}
