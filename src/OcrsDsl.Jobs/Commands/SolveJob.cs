using OcrsDsl.Planning;

namespace OcrsDsl.Jobs;

/// <summary>Finds prices and flows, with a proved gap.</summary>
/// <param name="File">The scenario.</param>
public sealed record SolveJob(string File) : SolvingJob
{
    /// <summary>The seed to draw demand with, or null to take it as the scenario states it.</summary>
    public int? Seed { get; init; }

    /// <summary>The folder for tables and the report, or null for none.</summary>
    public string? Folder { get; init; }

    private protected override ExitStatus Run(Inputs inputs, Terminal terminal)
    {
        var formulation = inputs.Catalogue.Formulation(Model);
        var network = ReadNetwork(inputs);
        inputs.WarnOfUnusedRules();
        var delivery = inputs.DeliveryTo(Folder);
        var options = OptionsOn(terminal);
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
}
