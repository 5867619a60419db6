using OcrsDsl.Reports;

namespace OcrsDsl.Jobs;

/// <summary>Says what changed between two plans, and why.</summary>
/// <param name="Before">A scenario, a saved plan, or a folder of results that holds one.</param>
/// <param name="After">Likewise.</param>
public sealed record CompareJob(string Before, string After) : SolvingJob
{
    /// <summary>The folder for tables and the report, or null for none.</summary>
    public string? Folder { get; init; }

    private protected override ExitStatus Run(Inputs inputs, Terminal terminal)
    {
        // Both are read before either is solved, so that a fault in the second shows at once.
        var formulation = inputs.Catalogue.Formulation(Model);
        Side[] sides = [Read(Before, inputs), Read(After, inputs)];
        var scenarios = sides.Count(side => side.Saved is null);
        if (scenarios > 0)
        {
            inputs.WarnOfUnusedRules();
        }

        SavedPlan Solved(Side side)
        {
            var plan = Solving.Solve(formulation, side.Network!, OptionsOn(terminal, shareOfTime: 1.0 / scenarios));
            terminal.Report(plan.Warnings);
            return SavedPlan.Of(plan, side.Path);
        }

        var delivery = inputs.DeliveryTo(Folder);
        var plans = Array.ConvertAll(sides, side => side.Saved ?? Solved(side));
        var comparison = new PlanComparison(plans[0], plans[1]);
        delivery.Deliver(AsJson ? comparison.ToJson() : new ComparisonText(comparison).Summary(), () => ResultFiles.Of(comparison));
        return ExitStatus.Done;
    }

    private static Side Read(string path, Inputs inputs)
    {
        var inFolder = Path.Combine(path, SavedPlan.FileName);
        var file = File.Exists(inFolder) ? inFolder : path;
        return SavedPlan.IsIn(file) ? new(file, SavedPlan.Load(file), Network: null) : new(file, Saved: null, inputs.ReadNetwork(file));
    }

    private sealed record Side(string Path, SavedPlan? Saved, Network? Network);
}
