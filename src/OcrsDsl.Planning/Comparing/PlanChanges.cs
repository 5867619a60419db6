namespace OcrsDsl.Planning;

/// <summary>What two plans do differently in the periods that they share.</summary>
internal sealed class PlanChanges(PlanFile before, PlanFile after, Overlap overlap)
{
    private const string Rentals = "rentals";
    private const string Empties = "empties";

    /// <summary>A lane that only one of the plans prices has no change of price.</summary>
    public List<Difference> Prices()
    {
        var earlier = before.Prices.ToLookup(row => (row.From, row.To, row.Type, row.Season), row => row.Price);
        var later = after.Prices.ToLookup(row => row.Season);
        var stretches = overlap.Periods.GroupBy(period => (Before: before.SeasonOf(period + overlap.Shift), After: after.SeasonOf(period)));
        var changes =
            from stretch in stretches
            from row in later[stretch.Key.After]
            from price in earlier[(row.From, row.To, row.Type, stretch.Key.Before)]
            select new Difference
            {
                From = row.From,
                To = row.To,
                Type = row.Type,
                Period = stretch.First(),
                Before = price,
                After = row.Price,
            };
        return Difference.LargestFirst(changes);
    }

    public List<Difference> Moves() => Difference.Between(MovesOf(before, overlap.Shift), MovesOf(after, shift: 0));

    /// <summary>Rentals, empties and the decisions of rules, each added up over the shared periods.</summary>
    public List<Difference> Volumes() => Difference.Between(VolumesOf(before, overlap.Shift), VolumesOf(after, shift: 0));

    private static Difference LaneOf(PlanFile.FlowRow row) =>
        new()
        {
            From = row.From,
            To = row.To,
            Type = row.Type,
        };

    private IEnumerable<(Difference, double)> MovesOf(PlanFile plan, int shift) =>
        from row in plan.Repositioning
        where overlap.Holds(row.Period - shift)
        select (LaneOf(row) with { Period = row.Period - shift }, row.Containers);

    private IEnumerable<(Difference, double)> VolumesOf(PlanFile plan, int shift)
    {
        IEnumerable<(Difference, double)> Flows(string name, IEnumerable<PlanFile.FlowRow> rows) =>
            rows.Where(row => overlap.Holds(row.Period - shift)).Select(row => (LaneOf(row) with { Name = name }, row.Containers));

        return [.. Flows(Rentals, plan.Rentals), .. Flows(Empties, plan.Repositioning), .. DecisionsOf(plan, shift)];
    }

    private IEnumerable<(Difference, double)> DecisionsOf(PlanFile plan, int shift)
    {
        // Release 1 saved no decisions, which is not to say that there were none.
        if (before.Decisions is null || after.Decisions is null)
        {
            return [];
        }

        return from decision in plan.Decisions!
            from row in decision.Value
            where row.Period is not { } period || overlap.Holds(period - shift)
            let about = new Difference
            {
                Name = decision.Key,
                From = row.From ?? row.Port,
                To = row.To,
                Type = row.Type,
            }
            select (about, row.Value);
    }
}
