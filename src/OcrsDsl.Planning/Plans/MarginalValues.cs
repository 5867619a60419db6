using OcrsDsl.Generated;
using OcrsDsl.Solvers;

namespace OcrsDsl.Planning;

/// <summary>What one more of something would add to profit.</summary>
/// <param name="Row">The limit that would move.</param>
/// <param name="Dual">The rate at the plan itself.</param>
/// <param name="Gain">The gain from one whole unit, found by solving again; null where that was not done or has no plan.</param>
internal sealed record MarginalValue(Label Row, double Dual, double? Gain)
{
    public double Worth => Gain ?? Dual;
}

/// <summary>Values one more container at each port, and one more unit of the rules' tightest limits, at a plan's prices.</summary>
internal sealed record MarginalValues(IReadOnlyList<MarginalValue> Containers, IReadOnlyList<MarginalValue> Limits)
{
    public const int MostLimits = 100;

    public static MarginalValues Of(Plan plan, SolveOptions options)
    {
        var model = plan.Network.Scenario.HasPrices ? plan.Model : plan.Model.Formulation.Build(plan.Network.WithPrices(plan.PriceOn));
        var switches = plan
            .Model.Switched.Select(row => row.Guard.Column)
            .Distinct()
            .ToDictionary(column => plan.Model.Columns.Labels[column].Identity, column => plan.Values[column]);
        var ofRules = model
            .Builder.PartTypes.Except(model.Formulation.Parts)
            .SelectMany(rule => rule.Declarations)
            .Where(declaration => declaration.Role == Role.Constraint)
            .ToHashSet();
        var rows = model.Rows;
        bool IsOpening(int row) => rows.Labels[row].Family.Declaration == Flows.Declared.OpensWith;
        bool IsLimit(int row) =>
            rows.Labels[row].Family is { IsHelper: false } family
            && ofRules.Contains(family.Declaration)
            && rows.Lower[row] != rows.Upper[row]
            && rows.ColumnsOf(row).Length > 0;

        var worths = Sensitivity
            .Of(
                model,
                label => switches.GetValueOrDefault(label.Identity),
                Enumerable.Range(0, rows.Count).Where(row => IsOpening(row) || IsLimit(row)).ToHashSet(),
                MostLimits,
                options
            )
            .ToLookup(worth => IsOpening(worth.Row), worth => new MarginalValue(rows.Labels[worth.Row], worth.Dual, worth.Gain));
        return new([.. worths[true]], [.. worths[false].OrderByDescending(value => Math.Round(value.Worth, 6))]);
    }
}
