namespace OcrsDsl.Planning;

/// <summary>Puts the actions of all types in order, and tries the plan without each.</summary>
internal sealed class ActionList
{
    // Each costs a solve, and a page shows fewer.
    private const int MostTriedOfEachKind = 50;

    private readonly Plan plan;
    private readonly MarginalValues values;

    public ActionList(Plan plan, IReadOnlyList<PortWorth> worths, MarginalValues values)
    {
        this.plan = plan;
        this.values = values;
        var worthsByType = worths.ToLookup(worth => worth.Type);
        var layers = plan.Layers.Select(layer => new FirstPeriod(layer, plan.Ledger, worthsByType[layer.Network.Type?.Name])).ToList();
        var kinds = layers.SelectMany(layer => layer.Actions()).ToLookup(each => each.Action.Kind);

        var hasNewMoves = kinds[ActionKind.BookEmpties].Any(move => move.Otherwise is not null);
        GainOfEmpties = hasNewMoves ? LossIf(layers.SelectMany(layer => layer.WithoutNewMoves())) : null;
        Actions = [.. Enum.GetValues<ActionKind>().SelectMany(kind => LargestFirst(kinds[kind]))];
    }

    public IReadOnlyList<PlanAction> Actions { get; }

    /// <summary>How much less the best plan earns with no new empties in period 1; infinite if there is no such plan.</summary>
    public double? GainOfEmpties { get; }

    private IEnumerable<PlanAction> LargestFirst(IEnumerable<Decided> ofOneKind) =>
        ofOneKind
            .OrderByDescending(each => Math.Abs(each.Action.Amount))
            .Select((each, rank) => rank < MostTriedOfEachKind ? WithGain(each) : each.Action);

    private PlanAction WithGain(Decided decided)
    {
        var loss = decided.Otherwise is { } otherwise ? LossIf([otherwise]) : null;
        return loss is double.PositiveInfinity ? decided.Action with { IsForced = true } : decided.Action with { Gain = loss };
    }

    private double? LossIf(IEnumerable<Alternative> alternatives)
    {
        // A method that decided period by period did not weigh its actions against the best plan.
        if (plan.Method != plan.Model.Name)
        {
            return null;
        }

        var labels = plan.Model.Columns.Labels;
        var loss = values.LossIfHeld(alternatives.Select(each => (labels[((Variable.Decision)each.Variable).Column], each.Value)));

        // Switches are held as the plan has them. That no plan is left then does not prove that there is none.
        return loss is double.PositiveInfinity && plan.Model.Switched.Count > 0 ? null : loss;
    }
}

/// <summary>An action, with what it would be not to take it. That is null where the plan would be the same.</summary>
internal sealed record Decided(PlanAction Action, Alternative? Otherwise);

/// <summary>Another value for a variable of period 1.</summary>
internal sealed record Alternative(Variable Variable, double Value);
