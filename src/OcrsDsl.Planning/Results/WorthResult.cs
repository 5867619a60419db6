namespace OcrsDsl.Planning;

/// <summary>What scarce things are worth to a plan, and so why it acts. It costs solves, so it is made only when asked for.</summary>
/// <param name="Containers">For each port, or for none if this could not be worked out.</param>
/// <param name="Limits">The rules' tightest limits, the most valuable first.</param>
/// <param name="KeepsOrderPeriods">Whether orders were held to the periods that they have in the plan.</param>
internal sealed record WorthResult(IReadOnlyList<ContainerWorth> Containers, IReadOnlyList<LimitWorth> Limits, bool KeepsOrderPeriods)
{
    /// <summary>For each type and port, or for none if this could not be worked out.</summary>
    public IReadOnlyList<PortWorth> ByPeriod { get; init; } = [];

    /// <summary>What to do in period 1.</summary>
    public IReadOnlyList<PlanAction> Actions { get; init; } = [];

    /// <inheritdoc cref="ActionList.GainOfEmpties"/>
    public double? GainOfEmpties { get; init; }

    public static WorthResult Of(Plan plan, SolveOptions options)
    {
        // The limits were set for the search for the plan, which may have used them up.
        using var values = MarginalValues.Of(plan, options with { TimeLimit = null, Effort = null });
        var byPeriod = values.ByPeriod();
        var actions = new ActionList(plan, byPeriod, values);
        var keepsOrderPeriods = plan.Model.Switched.Count > 0;
        return new([.. values.Containers.Select(OfContainer)], [.. values.Limits.Select(OfLimit)], keepsOrderPeriods)
        {
            ByPeriod = byPeriod,
            Actions = actions.Actions,
            GainOfEmpties = actions.GainOfEmpties,
        };
    }

    public static WorthResult ByDefaultSolver(Plan plan, CancellationToken cancellation) => Of(plan, new() { Cancellation = cancellation });

    private static ContainerWorth OfContainer(MarginalValue value) =>
        new(PortName.Of((Port)value.Row.Indices[0]), value.Dual, value.Gain, value.Row.Family.Type?.Name);

    private static LimitWorth OfLimit(MarginalValue value)
    {
        var row = value.Row;
        int? period = row.Period > 0 ? row.Period : null;
        return new(row.Family.Name, row.Subject, period, value.Dual, value.Gain);
    }
}

/// <summary>What one more of something is worth.</summary>
/// <param name="Dual">The rate at the plan itself.</param>
/// <param name="Gain">The gain from one whole unit, found by solving again; null where that was not done or has no plan.</param>
internal abstract record UnitWorth(double Dual, double? Gain)
{
    public double Worth => Gain ?? Dual;
}

/// <summary>One more container in a port's opening stock.</summary>
internal sealed record ContainerWorth(PortName Port, double Dual, double? Gain, string? Type = null) : UnitWorth(Dual, Gain);

/// <summary>One more unit of a rule's limit. One that spans the horizon has no period.</summary>
internal sealed record LimitWorth(string Constraint, string Where, int? Period, double Dual, double? Gain) : UnitWorth(Dual, Gain);

/// <summary>The rate at which one more container of a type adds to profit, by the period in which it turns up at a port.</summary>
internal sealed record PortWorth(PortName Port, string? Type, double[] ByPeriod);
