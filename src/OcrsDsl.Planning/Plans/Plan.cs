using OcrsDsl.Generated;
using OcrsDsl.Models;
using OcrsDsl.Planning;
using OcrsDsl.Scenarios;

namespace OcrsDsl;

/// <summary>Prices and flows that were checked against their model, with a proved limit on what any plan could earn.</summary>
public sealed class Plan : Valuation
{
    internal Plan(Model model, double[] values, double bound, double gapAsked, string? method = null)
        : base(model, values)
    {
        Audit = new(model, values);
        Method = method ?? model.Name;
        Profit = Audit.Profit;
        Revenue = Audit.Total(Role.Revenue);

        // Only a method that ignores one of the scenario's rules can earn more than the bound by more than rounding.
        var rounding = (Solvers.Incumbent.BoundRounding * Math.Max(1, Math.Abs(Profit))) + Audit.ProfitRounding;
        IsAboveBound = Profit - bound > rounding;
        Bound = IsAboveBound ? bound : Math.Max(bound, Profit);
        Gap = new SolveProgress(Profit, Bound).Gap ?? double.PositiveInfinity;
        IsOptimal = Gap <= gapAsked + Solvers.Incumbent.Rounding && !IsAboveBound && Audit.Broken.Count == 0;
    }

    /// <summary>Revenue less all costs.</summary>
    public double Profit { get; }

    /// <summary>A proved upper limit on the profit of any plan for this model; infinite if none was proved.</summary>
    public double Bound { get; }

    /// <summary>(bound - profit) / max(1, |bound|).</summary>
    public double Gap { get; }

    /// <summary>Whether the gap that was asked for is proved.</summary>
    public bool IsOptimal { get; }

    /// <summary>What rentals earn, with any revenue that rules add.</summary>
    public double Revenue { get; }

    /// <summary>What the lessor pays to ship empties.</summary>
    public double RepositioningCost => TotalOf(Flows.Declared.RepositioningCost);

    /// <summary>The charge for containers that groups gain.</summary>
    public double Penalty => TotalOf(Imbalance.Declared.SurplusPenalty);

    /// <summary>The costs that rules add.</summary>
    public double OtherCosts => OtherCostsByName.Sum(cost => cost.Amount);

    /// <summary>Its money by lane, type and period, which is worked out when it is first asked for.</summary>
    internal Ledger Ledger => field ??= new(this);

    /// <summary>What may be amiss: its model's warnings, and each variable that it takes to its NeverAbove.</summary>
    public IReadOnlyList<Fault> Warnings => [.. Model.Warnings, .. StatedLimitWarnings.Of(this)];

    /// <summary>The formulation, or the method that made the plan period by period.</summary>
    internal string Method { get; }

    internal Audit Audit { get; }

    /// <summary>Whether it earns more than was proved possible, so that the plan or the proof is at fault.</summary>
    internal bool IsAboveBound { get; }

    internal IEnumerable<(string Name, double Amount)> OtherCostsByName =>
        Audit
            .Totals.Where(total =>
                total.Key.Role == Role.Cost
                && total.Key.Original != Flows.Declared.RepositioningCost
                && total.Key.Original != Imbalance.Declared.SurplusPenalty
            )
            .Select(total => (total.Key.Name, total.Value));

    /// <summary>The rows that the plan breaks by more than rounding, worst first.</summary>
    internal IEnumerable<(Label Row, double Amount)> BrokenRules =>
        Audit.Broken.OrderByDescending(breach => breach.Value).Select(breach => (breach.Key, breach.Value));

    internal IEnumerable<string> BrokenRuleNames =>
        BrokenRules.Select(broken => broken.Row.Family.Name).Distinct().Order(StringComparer.Ordinal);

    /// <summary>The plan as <c>ocrs solve --json</c> prints it.</summary>
    public string ToJson() => PlanJson.Write(this);

    /// <summary>What a cost comes to, or whatever a rule put in its place.</summary>
    private double TotalOf(Declaration cost) => Audit.Totals.Where(total => total.Key.Original == cost).Sum(total => total.Value);
}
