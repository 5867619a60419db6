using OcrsDsl.Generated;
using OcrsDsl.Models;
using OcrsDsl.Solvers;

namespace OcrsDsl.Planning;

/// <summary>Values containers, the rules' limits and single decisions, by solving again at a plan's prices.</summary>
internal sealed class MarginalValues : IDisposable
{
    // Each costs a solve, and nobody reads further.
    public const int MostLimits = 100;

    // Limits are ranked to this many decimals, so that rounding does not reorder equal ones.
    private const int RankingDecimals = 6;

    // A nudge in containers: too small to pass a corner of the plan, and large enough for a solver to notice.
    private const double LargestNudge = 1e-3;
    private const double NudgeShareOfFleet = 1e-6;

    private readonly Model model;
    private readonly List<int> balances;

    // Null if the model is not linear at these prices, or the solve was stopped.
    private readonly Sensitivity? sensitivity;

    private MarginalValues(Plan plan, SolveOptions options)
    {
        model = AtPricesOf(plan);
        balances = [.. RowsOf(Flows.Declared.StockBalance), .. RowsOf(Ordering.Declared.PositionBalance)];
        var openings = RowsOf(Flows.Declared.OpensWith).ToHashSet();
        var valued = openings.Concat(LimitsOfRules()).ToHashSet();

        var switches = SwitchesOf(plan);
        sensitivity = Sensitivity.At(model, label => switches.GetValueOrDefault(label.Identity), valued, balances.ToHashSet(), options);
        var worths = sensitivity?.Value(valued, MostLimits) ?? [];

        MarginalValue Named(Worth worth) => new(model.Rows.Labels[worth.Row], worth.Dual, worth.Gain);
        var limits = worths.Where(worth => !openings.Contains(worth.Row)).Select(Named);
        Containers = [.. worths.Where(worth => openings.Contains(worth.Row)).Select(Named)];
        Limits = [.. limits.OrderByDescending(value => Math.Round(value.Worth, RankingDecimals))];
    }

    /// <summary>One more container in each port's opening stock.</summary>
    public IReadOnlyList<MarginalValue> Containers { get; }

    /// <summary>One more unit of the tightest limits, the most valuable first.</summary>
    public IReadOnlyList<MarginalValue> Limits { get; }

    private Dictionary<(string Name, int Key), int> ColumnsOfFirstPeriod =>
        field ??= model
            .Columns.Labels.Index()
            .Where(each => each.Item.Period == 1)
            .ToDictionary(each => each.Item.Identity, each => each.Index);

    public static MarginalValues Of(Plan plan, SolveOptions options) => new(plan, options);

    /// <summary>What one more container adds if it turns up at a port in a period, for each type and port.</summary>
    public List<PortWorth> ByPeriod()
    {
        var nudge = Math.Min(LargestNudge, NudgeShareOfFleet * Math.Max(1, model.Network.Fleet));
        var rates = sensitivity?.RatesOfMore(balances, nudge) ?? [];

        // Under a policy a container joins the position as well as the stock, so the two rates add up.
        var byPort = new OrderedDictionary<Port, PortWorth>();
        foreach (var rate in rates)
        {
            var row = model.Rows.Labels[rate.Row];
            var port = (Port)row.Indices[0];
            byPort.TryAdd(port, new(PortName.Of(port), row.Family.Type?.Name, new double[model.Network.Periods.Count]));
            byPort[port].ByPeriod[row.Period - 1] += rate.Dual;
        }

        return [.. byPort.Values];
    }

    /// <summary>The profit lost by holding some variables of period 1 at other values.</summary>
    /// <returns>Infinity if no plan has those values, or null if the solve was not finished.</returns>
    public double? LossIfHeld(IEnumerable<(Label Variable, double Value)> held) =>
        sensitivity?.LossIfHeld([.. held.Select(each => (ColumnsOfFirstPeriod[each.Variable.Identity], each.Value))]);

    public void Dispose() => sensitivity?.Dispose();

    private static Model AtPricesOf(Plan plan) =>
        plan.Network.Scenario.HasPrices ? plan.Model : plan.Model.Formulation.Build(plan.Network.WithPricesOf(plan));

    private static Dictionary<(string Name, int Key), double> SwitchesOf(Plan plan)
    {
        var columns = plan.Model.Switched.Select(row => row.Guard.Column).Distinct();
        return columns.ToDictionary(column => plan.Model.Columns.Labels[column].Identity, column => plan.Values[column]);
    }

    private IEnumerable<int> RowsOf(Declaration constraint) =>
        from row in Enumerable.Range(0, model.Rows.Count)
        let family = model.Rows.Labels[row].Family
        where family.Declaration == constraint && !family.IsHelper
        select row;

    private IEnumerable<int> LimitsOfRules()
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
