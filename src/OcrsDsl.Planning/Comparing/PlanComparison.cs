using OcrsDsl.Planning;
using OcrsDsl.Scenarios;

namespace OcrsDsl;

/// <summary>What changed from one plan to another. Every list holds only what changed, the largest change first.</summary>
public sealed class PlanComparison
{
    /// <summary>Compares two plans.</summary>
    /// <exception cref="ScenarioException">They are in different currencies.</exception>
    public PlanComparison(Plan before, Plan after)
        : this(SavedPlan.Of(before), SavedPlan.Of(after)) { }

    /// <summary>Compares two plans, either of which may come from a file.</summary>
    /// <exception cref="ScenarioException">They are in different currencies.</exception>
    public PlanComparison(SavedPlan before, SavedPlan after)
    {
        Before = before;
        After = after;
        Currency = CommonCurrency(before, after);
        Overlap = new(before.Figures.Timeline, after.Figures.Timeline);
        Profit = new() { Before = before.Figures.Profit, After = after.Figures.Profit };

        var bridge = new Bridge(before.Figures, after.Figures, Overlap);
        IsItemised = bridge.IsItemised;
        ByPart = bridge.ByPart();
        ByLane = bridge.ByLane();
        ByType = bridge.ByType();
        ByPeriods = bridge.ByPeriods();

        var changes = new PlanChanges(before.Figures, after.Figures, Overlap);
        Prices = changes.Prices();
        Moves = changes.Moves();
        Volumes = changes.Volumes();
    }

    /// <summary>The profit of both.</summary>
    public Difference Profit { get; }

    /// <summary>Whether the poorer plan's bound reaches the other's profit, so that the change may be the search's.</summary>
    public bool IsWithinGaps
    {
        get
        {
            var poorer = Profit.Change > 0 ? Before.Figures : After.Figures;
            return !Profit.IsChange || poorer.Bound is not { } bound || bound >= Math.Max(Profit.Before, Profit.After);
        }
    }

    /// <summary>The change in profit by revenue and cost. Costs are negative.</summary>
    public IReadOnlyList<Difference> ByPart { get; }

    /// <summary>The change in profit by lane. The step with no lane is the rest.</summary>
    public IReadOnlyList<Difference> ByLane { get; }

    /// <summary>The change in profit by container type. A plan with no types is one step with no type.</summary>
    public IReadOnlyList<Difference> ByType { get; }

    /// <summary>Prices, in the periods that the plans share.</summary>
    public IReadOnlyList<Difference> Prices { get; }

    /// <summary>Empties by lane and period, likewise.</summary>
    public IReadOnlyList<Difference> Moves { get; }

    /// <summary>Rentals, empties and the decisions of rules, added up over those periods.</summary>
    public IReadOnlyList<Difference> Volumes { get; }

    internal SavedPlan Before { get; }

    internal SavedPlan After { get; }

    internal string? Currency { get; }

    internal Overlap Overlap { get; }

    internal bool IsItemised { get; }

    /// <summary>The change in profit in the shared periods and outside them, where the horizons differ.</summary>
    internal IReadOnlyList<Difference> ByPeriods { get; }

    internal bool ShowsNothing => !Profit.IsChange && new[] { ByPart, ByLane, ByType, Prices, Moves, Volumes }.All(list => list.Count == 0);

    /// <summary>The comparison as <c>ocrs compare --json</c> prints it.</summary>
    public string ToJson() => ComparisonJson.Write(this);

    private static string? CommonCurrency(SavedPlan before, SavedPlan after)
    {
        if (before.Figures.Currency is not { } earlier || after.Figures.Currency is not { } later)
        {
            return before.Figures.Currency ?? after.Figures.Currency;
        }

        var isSame = earlier.Equals(later, StringComparison.OrdinalIgnoreCase);
        return isSame ? later : throw SavedPlanFaults.OtherCurrency(after.Name, later, earlier);
    }
}
