namespace OcrsDsl.Jobs;

/// <summary>Prints or saves a model at full precision.</summary>
/// <param name="File">The scenario.</param>
public sealed record ExportJob(string File) : Job
{
    /// <summary>The formulation; by default the optimal one.</summary>
    public string? Model { get; init; }

    /// <summary>The form to print it in.</summary>
    public ModelFormat Format { get; init; }

    /// <summary>The file to write, or null to print.</summary>
    public string? OutFile { get; init; }

    private protected override ExitStatus Run(Inputs inputs, Terminal terminal)
    {
        var formulation = inputs.Catalogue.Formulation(Model);
        var network = inputs.ReadNetwork(File);
        inputs.WarnOfUnusedRules();

        // Formulas hold no numbers, so they need no prices.
        var model =
            Format == ModelFormat.Latex ? formulation.Build(network) : Solving.Priced(formulation, network, terminal.WatchedSolve());
        terminal.Report(model.Warnings);
        if (OutFile is null)
        {
            model.Write(terminal.Output, Format);
        }
        else
        {
            inputs.Save(OutFile, output => model.Write(output, Format));
        }

        return ExitStatus.Done;
    }
}
