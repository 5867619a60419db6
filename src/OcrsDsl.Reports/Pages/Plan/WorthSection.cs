using OcrsDsl.Planning;

namespace OcrsDsl.Reports;

/// <summary>What one more container, or one more unit of a limit, is worth.</summary>
/// <param name="KeepsOrderPeriods">Whether orders were held to their periods.</param>
/// <param name="DualsOnly">How many of the values are duals, for want of a second solve.</param>
/// <param name="Containers">Null if a container adds nothing at any port.</param>
/// <param name="Limits">Null if no limit holds profit back.</param>
/// <param name="HasRules">Whether the scenario switches any rule on.</param>
internal sealed record WorthSection(bool KeepsOrderPeriods, int DualsOnly, Chart? Containers, TextTable? Limits, bool HasRules)
{
    // Less money than this is rounding noise.
    private const double NoWorth = 1e-6;

    public bool IsContainerWorthAnything => Containers is not null;

    public bool IsLimitWorthAnything => Limits is not null;

    public static WorthSection Of(PlanResult plan, WorthResult worth, Easel easel)
    {
        var limits = worth.Limits.Where(limit => limit.Worth > NoWorth).Take(Selection.MostInBrief).ToList();
        return new(
            worth.KeepsOrderPeriods,
            DualsOnly: worth.Containers.Concat<UnitWorth>(limits).Count(value => value.Gain is null),
            Containers: ContainerChart(plan, worth.Containers, easel),
            Limits: limits.Count > 0 ? LimitTable(limits, Units.Of(plan)) : null,
            plan.HasRules
        );
    }

    private static Chart? ContainerChart(PlanResult plan, IReadOnlyList<ContainerWorth> all, Easel easel)
    {
        var top = all.OrderByDescending(value => value.Worth).Take(Selection.MostBars).ToList();
        if (!top.Exists(value => Math.Abs(value.Worth) > NoWorth))
        {
            return null;
        }

        var ports = new Selection(top.Count, all.Count, plan.HasTypes ? "stock" : "port").Phrase("where it is worth most");
        var worths = new Trace("", Palette.Green, [.. top.Select(value => value.Worth)]);
        var plot = RowPlots.Bars(top.ConvertAll(value => Show.Port(value.Port, value.Type)), "added profit", [worths]);
        return easel.Draw($"One more container in opening stock, at {ports}", plot, ChartSize.OfBars(top.Count, ChartSize.HalfWidth));
    }

    private static TextTable LimitTable(List<LimitWorth> limits, Units units) =>
        TextTable.Of(
            limits,
            new("limit", limit => Show.Words(limit.Constraint)),
            new("where", limit => limit.Where),
            new(units.TimeHeading, limit => units.Cell(limit.Period)),
            new("added profit", limit => Show.Price(limit.Worth))
        );
}
