using OcrsDsl.Planning;

namespace OcrsDsl.Jobs;

/// <summary>Finds prices and flows, with a proved gap. A setting that is null takes the library's default.</summary>
/// <param name="File">The scenario.</param>
public sealed record SolveJob(string File) : Job
{
    /// <summary>The formulation.</summary>
    public string? Model { get; init; }

    /// <summary>The gap to prove.</summary>
    public double? Gap { get; init; }

    /// <summary>The time limit.</summary>
    public double? Seconds { get; init; }

    /// <summary>The work allowed, as a multiple of the default.</summary>
    public double? Effort { get; init; }

    /// <summary>The seed to draw demand with, or null to take it as the scenario states it.</summary>
    public int? Seed { get; init; }

    /// <summary>The solver.</summary>
    public SolverKind Solver { get; init; }

    /// <summary>Whether to print the whole plan as JSON.</summary>
    public bool AsJson { get; init; }

    /// <summary>The folder for tables and the report, or null for none.</summary>
    public string? Folder { get; init; }

    private protected override ExitStatus Run(Inputs inputs, Terminal terminal)
    {
        var formulation = inputs.Catalogue.Formulation(Model);
        var network = ReadNetwork(inputs);
        inputs.WarnOfUnusedRules();
        var delivery = inputs.DeliveryTo(Folder);
        var options = WithSettings(terminal.WatchedSolve());
        delivery.Deliver(Solving.Solve(formulation, network, options), AsJson, options);
        return ExitStatus.Done;
    }

    private Network ReadNetwork(Inputs inputs)
    {
        if (Seed is not { } seed)
        {
            return inputs.ReadNetwork(File);
        }

        var uncertain = inputs.NetworkToDraw(inputs.ReadScenario(File), drawnBy: "--seed");
        return Draws.Test(uncertain, seed, draw: 0);
    }

    private SolveOptions WithSettings(SolveOptions usual) =>
        usual with
        {
            Gap = Gap ?? usual.Gap,
            Effort = Effort,
            TimeLimit = Seconds is { } seconds ? TimeSpan.FromSeconds(seconds) : null,
            Solver = Solver,
        };
}
