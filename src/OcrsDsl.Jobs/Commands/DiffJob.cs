namespace OcrsDsl.Jobs;

/// <summary>Shows what differs between two models, by family.</summary>
/// <param name="Before">A scenario, or a model saved as text.</param>
/// <param name="After">Likewise.</param>
public sealed record DiffJob(string Before, string After) : Job
{
    /// <summary>The formulation; by default that of a saved model, or else the optimal one.</summary>
    public string? Model { get; init; }

    /// <summary>Whether to list every change in full.</summary>
    public bool All { get; init; }

    private protected override ExitStatus Run(Inputs inputs, Terminal terminal)
    {
        var savedBefore = ModelText.Load(Before);
        var savedAfter = ModelText.Load(After);
        var saved = savedBefore ?? savedAfter;
        var name = Model ?? (saved is null ? null : ModelText.FormulationOf(saved));

        string TextOf(string scenario)
        {
            var model = Solving.Priced(inputs.Catalogue.Formulation(name), inputs.ReadNetwork(scenario), terminal.WatchedSolve());
            terminal.Report(model.Warnings);
            return model.ToText();
        }

        var before = ModelText.Parse(savedBefore ?? TextOf(Before), Before);
        var after = ModelText.Parse(savedAfter ?? TextOf(After), After);
        if (savedBefore is null || savedAfter is null)
        {
            inputs.WarnOfUnusedRules();
        }

        var diff = new ModelDiff(before, after);
        diff.Write(terminal.Output, All);
        if (!diff.IsEmpty)
        {
            return ExitStatus.Different;
        }

        if (savedBefore is null || savedAfter is null)
        {
            terminal.Say(WhatWasNotCompared(inputs.Catalogue.Formulation(name)));
        }

        return ExitStatus.Done;
    }

    // Scenarios that differ can give the same model.
    private static string WhatWasNotCompared(Formulation formulation) =>
        $"note: Only the {formulation.Name} model was compared. It may not read all of a scenario, such as a policy's settings "
        + "(try --model), or the mean and stddev that 'simulate' draws from.";
}
