namespace OcrsDsl.Planning;

/// <summary>Splits the change in profit between two plans in several ways. The steps of each add up to that change.</summary>
internal sealed class Bridge(PlanFile before, PlanFile after, Overlap overlap)
{
    private const string Dropped = "dropped_periods";
    private const string Shared = "shared_periods";
    private const string New = "new_periods";
    private const string AtTheClose = "at_the_close";

    /// <summary>Whether both plans hold each revenue and cost by lane. A plan of release 1 does not.</summary>
    public bool IsItemised => before.Money is not null && after.Money is not null;

    public List<Difference> ByPart() => Between((plan, _) => IsItemised ? ItemsOf(plan) : PartsOf(plan));

    public List<Difference> ByLane() => Between((plan, _) => WithRest(plan, IsItemised ? LanesOf(plan) : RentalRevenueOf(plan)));

    public List<Difference> ByType() => Between((plan, _) => WithRest(plan, TypesOf(plan)));

    /// <summary>Empty where both plans cover the same periods, or one does not hold its profit by period.</summary>
    public List<Difference> ByPeriods()
    {
        var isKnown = before.MoneyByPeriod is not null && after.MoneyByPeriod is not null;
        return isKnown && !overlap.IsWhole && !overlap.HasUnlikePeriods ? Between(PeriodsOf) : [];
    }

    private static IEnumerable<(Difference, double)> PartsOf(PlanFile plan) =>
        ProfitParts.All.Select(part => (new Difference { Name = part }, plan.PartOfProfit(part)));

    private static IEnumerable<(Difference, double)> ItemsOf(PlanFile plan) =>
        plan.Money!.Select(row => (new Difference { Name = row.Name }, row.Amount));

    private static IEnumerable<(Difference, double)> LanesOf(PlanFile plan) =>
        plan.Money!.Where(row => row.From is not null).Select(row => (new Difference { From = row.From, To = row.To }, row.Amount));

    private static IEnumerable<(Difference, double)> TypesOf(PlanFile plan) =>
        plan.Money?.Where(row => row.Type is not null).Select(row => (new Difference { Type = row.Type }, row.Amount)) ?? [];

    private static IEnumerable<(Difference, double)> RentalRevenueOf(PlanFile plan)
    {
        var prices = plan.Prices.ToLookup(row => (row.From, row.To, row.Type, row.Season), row => row.Price);
        return from row in plan.Rentals
            let price = prices[(row.From, row.To, row.Type, plan.SeasonOf(row.Period))].FirstOrDefault()
            select (new Difference { From = row.From, To = row.To }, price * row.Containers);
    }

    // The rest of the profit is a step that is about nothing in particular.
    private static List<(Difference, double)> WithRest(PlanFile plan, IEnumerable<(Difference, double)> figures)
    {
        List<(Difference About, double Amount)> known = [.. figures];
        var rest = plan.Profit - known.Sum(figure => figure.Amount);

        // Taking a large sum from an equal one leaves rounding, which is no step.
        var isRounding = !new Difference { Before = plan.Profit - rest, After = plan.Profit }.IsChange;
        return isRounding ? known : [.. known, (new Difference(), rest)];
    }

    private IEnumerable<(Difference, double)> PeriodsOf(PlanFile plan, bool isBefore)
    {
        string StretchOf(int? period) =>
            period switch
            {
                null => AtTheClose,
                { } own when isBefore => overlap.Holds(own - overlap.Shift) ? Shared : Dropped,
                { } own => overlap.Holds(own) ? Shared : New,
            };

        return plan.MoneyByPeriod!.Select(row => (new Difference { Name = StretchOf(row.Period) }, row.Amount));
    }

    private List<Difference> Between(Func<PlanFile, bool, IEnumerable<(Difference, double)>> figures) =>
        Difference.Between(figures(before, true), figures(after, false));
}
