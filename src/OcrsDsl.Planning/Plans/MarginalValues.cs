using OcrsDsl.Generated;
using OcrsDsl.Models;
using OcrsDsl.Solvers;

namespace OcrsDsl.Planning;

/// <summary>Values one more container at each port, and one more unit of the rules' tightest limits, at a plan's prices.</summary>
internal sealed record MarginalValues(IReadOnlyList<MarginalValue> Containers, IReadOnlyList<MarginalValue> Limits)
{
    // Each costs a solve, and nobody reads further.
    public const int MostLimits = 100;

    // Limits are ranked to this many decimals, so that rounding does not reorder equal ones.
    private const int RankingDecimals = 6;

    public static MarginalValues Of(Plan plan, SolveOptions options)
    {
        var model = AtPricesOf(plan);
        var openings = Enumerable.Range(0, model.Rows.Count).Where(row => IsOpeningStock(model.Rows, row)).ToHashSet();
        var valued = openings.Concat(LimitsOfRules(model)).ToHashSet();

        var switches = SwitchesOf(plan);
        var worths = Sensitivity.Of(model, label => switches.GetValueOrDefault(label.Identity), valued, MostLimits, options);

        MarginalValue Named(Worth worth) => new(model.Rows.Labels[worth.Row], worth.Dual, worth.Gain);
        var containers = worths.Where(worth => openings.Contains(worth.Row)).Select(Named);
        var limits = worths.Where(worth => !openings.Contains(worth.Row)).Select(Named);
        return new([.. containers], [.. limits.OrderByDescending(value => Math.Round(value.Worth, RankingDecimals))]);
    }

    private static Model AtPricesOf(Plan plan) =>
        plan.Network.Scenario.HasPrices ? plan.Model : plan.Model.Formulation.Build(plan.Network.WithPricesOf(plan));

    private static Dictionary<(string Name, int Key), double> SwitchesOf(Plan plan)
    {
        var columns = plan.Model.Switched.Select(row => row.Guard.Column).Distinct();
        return columns.ToDictionary(column => plan.Model.Columns.Labels[column].Identity, column => plan.Values[column]);
    }

    private static bool IsOpeningStock(Rows rows, int row) => rows.Labels[row].Family.Declaration == Flows.Declared.OpensWith;

    private static IEnumerable<int> LimitsOfRules(Model model)
    {
        var rules = model.Builder.PartTypes.Except(model.Formulation.Parts);
        var constraints = rules.SelectMany(rule => rule.Declarations).Where(declaration => declaration.Role == Role.Constraint).ToHashSet();
        var rows = model.Rows;
        for (var row = 0; row < rows.Count; row++)
        {
            var family = rows.Labels[row].Family;
            var isOfRule = !family.IsHelper && constraints.Contains(family.Declaration);
            var isLimit = rows.Lower[row] != rows.Upper[row] && rows.ColumnsOf(row).Length > 0;
            if (isOfRule && isLimit)
            {
                yield return row;
            }
        }
    }
}
